<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0">
  <modelVersion>4.0.0</modelVersion>
  <parent>
    <groupId>org.tesserafem</groupId>
    <artifactId>tessera</artifactId>
    <version>0.1.0</version>
  </parent>
  <artifactId>dd-cluster</artifactId>
  <description>The Communicator, on threads and on Hazelcast members</description>
  <properties>
    <!-- These tests mostly start JVMs, which inherit the flags and are quicker without the second compiler. -->
    <test.jvm.flags>-Xmx2g -XX:+UseParallelGC -XX:TieredStopAtLevel=1</test.jvm.flags>
  </properties>
  <dependencies>
    <dependency>
      <groupId>org.tesserafem</groupId>
      <artifactId>base</artifactId>
      <version>${project.version}</version>
    </dependency>
    <dependency>
      <groupId>com.hazelcast</groupId>
      <artifactId>hazelcast</artifactId>
    </dependency>
  </dependencies>
</project>

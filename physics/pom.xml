<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0">
  <modelVersion>4.0.0</modelVersion>
  <parent>
    <groupId>org.tesserafem</groupId>
    <artifactId>tessera</artifactId>
    <version>0.1.0</version>
  </parent>
  <artifactId>physics</artifactId>
  <description>Weak forms and their derived quantities</description>
  <dependencies>
    <dependency>
      <groupId>org.tesserafem</groupId>
      <artifactId>fem-assembly</artifactId>
      <version>${project.version}</version>
    </dependency>
  </dependencies>
</project>

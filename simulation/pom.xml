<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0">
  <modelVersion>4.0.0</modelVersion>
  <parent>
    <groupId>org.tesserafem</groupId>
    <artifactId>tessera</artifactId>
    <version>0.1.0</version>
  </parent>
  <artifactId>simulation</artifactId>
  <description>The Java API: a problem, its analyses and its results</description>
  <dependencies>
    <dependency>
      <groupId>org.tesserafem</groupId>
      <artifactId>physics</artifactId>
      <version>${project.version}</version>
    </dependency>
    <dependency>
      <groupId>org.tesserafem</groupId>
      <artifactId>krylov</artifactId>
      <version>${project.version}</version>
    </dependency>
  </dependencies>
</project>

<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0">
  <modelVersion>4.0.0</modelVersion>
  <parent>
    <groupId>org.hres</groupId>
    <artifactId>hres</artifactId>
    <version>1.0.0</version>
    <relativePath>../../pom.xml</relativePath>
  </parent>
  <artifactId>hres-fmi-exporter</artifactId>
  <description>Build tooling that turns a component into native .fmu files.</description>

  <dependencies>
    <dependency>
      <groupId>org.hres</groupId>
      <artifactId>hres-fmi-component</artifactId>
      <version>${project.version}</version>
    </dependency>
  </dependencies>
</project>

<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0" xmlns:xsi="http://www.w3.org/2001/XMLSchema-instance"
         xsi:schemaLocation="http://maven.apache.org/POM/4.0.0 https://maven.apache.org/xsd/maven-4.0.0.xsd">
  <modelVersion>4.0.0</modelVersion>

  <parent>
    <groupId>io.sheetmill</groupId>
    <artifactId>sheetmill-parent</artifactId>
    <version>0.1.0</version>
  </parent>

  <artifactId>sheetmill-benchmarks</artifactId>
  <description>JMH benchmarks, and the plain baselines that they are divided by.</description>

  <dependencies>
    <dependency>
      <groupId>io.sheetmill</groupId>
      <artifactId>sheetmill</artifactId>
      <version>${project.version}</version>
    </dependency>
    <dependency>
      <groupId>org.openjdk.jmh</groupId>
      <artifactId>jmh-core</artifactId>
      <version>${jmh.version}</version>
    </dependency>
  </dependencies>
</project>

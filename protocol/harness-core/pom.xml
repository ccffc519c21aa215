<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0" xmlns:xsi="http://www.w3.org/2001/XMLSchema-instance"
         xsi:schemaLocation="http://maven.apache.org/POM/4.0.0 https://maven.apache.org/xsd/maven-4.0.0.xsd">
  <modelVersion>4.0.0</modelVersion>

  <parent>
    <groupId>dev.hexpulse</groupId>
    <artifactId>hexpulse-parent</artifactId>
    <version>1.0.0</version>
    <relativePath>../../pom.xml</relativePath>
  </parent>

  <artifactId>hexpulse-harness-core</artifactId>
  <name>Hexpulse harness core</name>
  <description>Matches, tournaments and replays of any game, without the commands.</description>

  <dependencies>
    <dependency>
      <groupId>dev.hexpulse</groupId>
      <artifactId>hexpulse-gametree</artifactId>
      <version>${project.version}</version>
    </dependency>
    <dependency>
      <groupId>dev.hexpulse</groupId>
      <artifactId>hexpulse-hexgrid</artifactId>
      <version>${project.version}</version>
    </dependency>
    <dependency>
      <groupId>dev.hexpulse</groupId>
      <artifactId>hexpulse-json</artifactId>
      <version>${project.version}</version>
    </dependency>
    <dependency>
      <groupId>org.hipparchus</groupId>
      <artifactId>hipparchus-stat</artifactId>
      <version>4.1</version>
      <scope>test</scope>
    </dependency>
  </dependencies>
</project>

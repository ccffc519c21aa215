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

  <artifactId>hexpulse-pathfinding</artifactId>
  <name>Hexpulse pathfinding</name>
  <description>Weighted routes, distance fields, blockers and squad planning on any grid.</description>

  <properties>
    <bench.skip>false</bench.skip>
  </properties>

  <dependencies>
    <dependency>
      <groupId>dev.hexpulse</groupId>
      <artifactId>hexpulse-hexgrid</artifactId>
      <version>${project.version}</version>
    </dependency>
    <dependency>
      <groupId>org.jgrapht</groupId>
      <artifactId>jgrapht-core</artifactId>
      <version>1.5.3</version>
      <scope>test</scope>
    </dependency>
    <dependency>
      <groupId>tools.jackson.core</groupId>
      <artifactId>jackson-databind</artifactId>
      <version>${jackson.version}</version>
      <scope>test</scope>
    </dependency>
  </dependencies>

  <profiles>
    <profile>
      <id>bench</id>
      <dependencies>
        <dependency>
          <groupId>com.badlogicgames.gdx</groupId>
          <artifactId>gdx-ai</artifactId>
          <version>1.8.2</version>
          <scope>test</scope>
        </dependency>
        <dependency>
          <!-- With the gdx that it asks for, gdx-ai returns routes that are not the cheapest. -->
          <groupId>com.badlogicgames.gdx</groupId>
          <artifactId>gdx</artifactId>
          <version>1.14.0</version>
          <scope>test</scope>
        </dependency>
      </dependencies>
    </profile>
  </profiles>
</project>

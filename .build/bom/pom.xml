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

  <artifactId>hexpulse-bom</artifactId>
  <packaging>pom</packaging>
  <name>Hexpulse BOM</name>
  <description>One version for all artifacts of Hexpulse.</description>

  <dependencyManagement>
    <dependencies>
      <dependency>
        <groupId>dev.hexpulse</groupId>
        <artifactId>hexpulse-hexgrid</artifactId>
        <version>${project.version}</version>
      </dependency>
      <dependency>
        <groupId>dev.hexpulse</groupId>
        <artifactId>hexpulse-pathfinding</artifactId>
        <version>${project.version}</version>
      </dependency>
      <dependency>
        <groupId>dev.hexpulse</groupId>
        <artifactId>hexpulse-transport</artifactId>
        <version>${project.version}</version>
      </dependency>
      <dependency>
        <groupId>dev.hexpulse</groupId>
        <artifactId>hexpulse-json</artifactId>
        <version>${project.version}</version>
      </dependency>
      <dependency>
        <groupId>dev.hexpulse</groupId>
        <artifactId>hexpulse-records</artifactId>
        <version>${project.version}</version>
      </dependency>
      <dependency>
        <groupId>dev.hexpulse</groupId>
        <artifactId>hexpulse-harness-core</artifactId>
        <version>${project.version}</version>
      </dependency>
      <dependency>
        <groupId>dev.hexpulse</groupId>
        <artifactId>hexpulse-harness</artifactId>
        <version>${project.version}</version>
      </dependency>
      <dependency>
        <groupId>dev.hexpulse</groupId>
        <artifactId>hexpulse-bundler</artifactId>
        <version>${project.version}</version>
      </dependency>
      <dependency>
        <groupId>dev.hexpulse</groupId>
        <artifactId>hexpulse-protocol</artifactId>
        <version>${project.version}</version>
      </dependency>
      <dependency>
        <groupId>dev.hexpulse</groupId>
        <artifactId>hexpulse-jackson</artifactId>
        <version>${project.version}</version>
      </dependency>
      <dependency>
        <groupId>dev.hexpulse</groupId>
        <artifactId>hexpulse-client</artifactId>
        <version>${project.version}</version>
      </dependency>
      <dependency>
        <groupId>dev.hexpulse</groupId>
        <artifactId>hexpulse-simulator</artifactId>
        <version>${project.version}</version>
      </dependency>
      <dependency>
        <groupId>dev.hexpulse</groupId>
        <artifactId>hexpulse-cli</artifactId>
        <version>${project.version}</version>
      </dependency>
    </dependencies>
  </dependencyManagement>

  <build>
    <plugins>
      <!-- Publishes the list above, and nothing that the parents add. -->
      <plugin>
        <groupId>org.codehaus.mojo</groupId>
        <artifactId>flatten-maven-plugin</artifactId>
        <configuration>
          <updatePomFile>true</updatePomFile>
          <pomElements>
            <dependencyManagement>interpolate</dependencyManagement>
            <dependencies>remove</dependencies>
          </pomElements>
        </configuration>
      </plugin>
    </plugins>
  </build>
</project>

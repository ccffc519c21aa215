<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0" xmlns:xsi="http://www.w3.org/2001/XMLSchema-instance"
         xsi:schemaLocation="http://maven.apache.org/POM/4.0.0 https://maven.apache.org/xsd/maven-4.0.0.xsd">
  <modelVersion>4.0.0</modelVersion>

  <parent>
    <groupId>dev.hexpulse</groupId>
    <artifactId>hexpulse-examples</artifactId>
    <version>1.0.0</version>
  </parent>

  <artifactId>hexpulse-example-hex</artifactId>
  <name>Hexpulse example: Hex</name>
  <description>The game of Hex in one class, played by the ready searches.</description>

  <properties>
    <game>hex</game>
    <runnable.main>dev.hexpulse.examples.hex.HexGame</runnable.main>
  </properties>

  <dependencies>
    <dependency>
      <groupId>dev.hexpulse</groupId>
      <artifactId>hexpulse-harness</artifactId>
      <version>${project.version}</version>
    </dependency>
  </dependencies>

  <build>
    <plugins>
      <plugin>
        <artifactId>maven-shade-plugin</artifactId>
      </plugin>
    </plugins>
  </build>
</project>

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

  <artifactId>hexpulse-gametree</artifactId>
  <name>Hexpulse game-tree search</name>
  <description>MCTS, alpha-beta, beam search and plan evolution for any turn-based game.</description>

  <properties>
    <bench.skip>false</bench.skip>
  </properties>
</project>

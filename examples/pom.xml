<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0" xmlns:xsi="http://www.w3.org/2001/XMLSchema-instance"
         xsi:schemaLocation="http://maven.apache.org/POM/4.0.0 https://maven.apache.org/xsd/maven-4.0.0.xsd">
  <modelVersion>4.0.0</modelVersion>

  <parent>
    <groupId>dev.hexpulse</groupId>
    <artifactId>hexpulse-parent</artifactId>
    <version>1.0.0</version>
  </parent>

  <artifactId>hexpulse-examples</artifactId>
  <packaging>pom</packaging>
  <name>Hexpulse examples</name>
  <description>Bots that use the public API alone. Each builds a runnable jar, and none is published.</description>

  <properties>
    <unpublished>true</unpublished>
    <maven.install.skip>true</maven.install.skip>
    <maven.deploy.skip>true</maven.deploy.skip>
    <runnable.name>${game}</runnable.name>
    <runnable.main>dev.hexpulse.examples.${game}.Main</runnable.main>
  </properties>
</project>

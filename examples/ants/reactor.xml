<?xml version="1.0" encoding="UTF-8"?>
<!-- Builds the example within Hexpulse, with all its checks. A copy needs only pom.xml. -->
<project xmlns="http://maven.apache.org/POM/4.0.0" xmlns:xsi="http://www.w3.org/2001/XMLSchema-instance"
         xsi:schemaLocation="http://maven.apache.org/POM/4.0.0 https://maven.apache.org/xsd/maven-4.0.0.xsd">
  <modelVersion>4.0.0</modelVersion>

  <parent>
    <groupId>dev.hexpulse</groupId>
    <artifactId>hexpulse-examples</artifactId>
    <version>1.0.0</version>
  </parent>

  <artifactId>hexpulse-example-ants</artifactId>
  <name>Hexpulse example: Ants</name>
  <description>CodinGame's Spring Challenge 2023, as a model of a live hex contest.</description>

  <properties>
    <game>ants</game>
  </properties>

  <dependencies>
    <dependency>
      <groupId>dev.hexpulse</groupId>
      <artifactId>hexpulse-pathfinding</artifactId>
      <version>${project.version}</version>
    </dependency>
    <dependency>
      <groupId>dev.hexpulse</groupId>
      <artifactId>hexpulse-harness</artifactId>
      <version>${project.version}</version>
    </dependency>
    <dependency>
      <groupId>dev.hexpulse</groupId>
      <artifactId>hexpulse-transport</artifactId>
      <version>${project.version}</version>
    </dependency>
    <dependency>
      <groupId>dev.hexpulse</groupId>
      <artifactId>hexpulse-bundler</artifactId>
      <version>${project.version}</version>
      <scope>provided</scope>
    </dependency>
  </dependencies>

  <build>
    <plugins>
      <plugin>
        <artifactId>maven-shade-plugin</artifactId>
      </plugin>
      <!-- Writes target/Player.java, the file to paste. -->
      <plugin>
        <groupId>org.codehaus.mojo</groupId>
        <artifactId>exec-maven-plugin</artifactId>
        <executions>
          <execution>
            <id>bundle</id>
            <phase>package</phase>
            <goals>
              <goal>exec</goal>
            </goals>
            <configuration>
              <executable>${java.home}/bin/java</executable>
              <classpathScope>compile</classpathScope>
              <commandlineArgs>-XX:TieredStopAtLevel=1 -cp %classpath dev.hexpulse.bundler.Bundler src/main/java --main Player --out target/Player.java</commandlineArgs>
            </configuration>
          </execution>
        </executions>
      </plugin>
    </plugins>
  </build>
</project>

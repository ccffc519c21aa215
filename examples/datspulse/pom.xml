<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0" xmlns:xsi="http://www.w3.org/2001/XMLSchema-instance"
         xsi:schemaLocation="http://maven.apache.org/POM/4.0.0 https://maven.apache.org/xsd/maven-4.0.0.xsd">
  <modelVersion>4.0.0</modelVersion>

  <parent>
    <groupId>dev.hexpulse</groupId>
    <artifactId>hexpulse-examples</artifactId>
    <version>1.0.0</version>
  </parent>

  <artifactId>hexpulse-example-datspulse</artifactId>
  <name>Hexpulse example: DatsPulse</name>
  <description>Example bots for DatsPulse.</description>

  <dependencies>
    <dependency>
      <groupId>dev.hexpulse</groupId>
      <artifactId>hexpulse-cli</artifactId>
      <version>${project.version}</version>
    </dependency>
    <!-- The tests of the manual and of the exported API need every library. -->
    <dependency>
      <groupId>dev.hexpulse</groupId>
      <artifactId>hexpulse-bundler</artifactId>
      <version>${project.version}</version>
      <scope>test</scope>
    </dependency>
    <dependency>
      <groupId>dev.hexpulse</groupId>
      <artifactId>hexpulse-jackson</artifactId>
      <version>${project.version}</version>
      <scope>test</scope>
    </dependency>
    <dependency>
      <groupId>dev.hexpulse</groupId>
      <artifactId>hexpulse-records</artifactId>
      <version>${project.version}</version>
      <scope>test</scope>
    </dependency>
  </dependencies>

  <properties>
    <bench.skip>false</bench.skip>
    <game>datspulse</game>
  </properties>

  <build>
    <plugins>
      <plugin>
        <artifactId>maven-shade-plugin</artifactId>
      </plugin>
    </plugins>
  </build>

  <profiles>
    <profile>
      <id>demo</id>
      <build>
        <plugins>
          <plugin>
            <groupId>org.codehaus.mojo</groupId>
            <artifactId>exec-maven-plugin</artifactId>
            <executions>
              <execution>
                <phase>package</phase>
                <goals>
                  <goal>exec</goal>
                </goals>
                <configuration>
                  <executable>${java.home}/bin/java</executable>
                  <inheritIo>true</inheritIo>
                  <arguments>
                    <argument>-jar</argument>
                    <argument>${project.build.directory}/datspulse.jar</argument>
                    <argument>simulate</argument>
                    <argument>--bots=colony,raider,forager,raider,forager,barebones,wanderer</argument>
                    <argument>--turns=300</argument>
                    <argument>--page=${project.build.directory}/round.html</argument>
                  </arguments>
                </configuration>
              </execution>
            </executions>
          </plugin>
        </plugins>
      </build>
    </profile>
  </profiles>
</project>

<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0" xmlns:xsi="http://www.w3.org/2001/XMLSchema-instance"
         xsi:schemaLocation="http://maven.apache.org/POM/4.0.0 https://maven.apache.org/xsd/maven-4.0.0.xsd">
  <modelVersion>4.0.0</modelVersion>

  <parent>
    <groupId>dev.hexpulse</groupId>
    <artifactId>hexpulse-parent</artifactId>
    <version>1.0.0</version>
    <relativePath>../../../pom.xml</relativePath>
  </parent>

  <artifactId>hexpulse-cli</artifactId>
  <name>Hexpulse command line</name>
  <description>The launcher that gives any DatsPulse bot its commands, and the viewer.</description>

  <properties>
    <bench.skip>false</bench.skip>
    <browser.skip>false</browser.skip>
  </properties>

  <dependencies>
    <dependency>
      <groupId>dev.hexpulse</groupId>
      <artifactId>hexpulse-simulator</artifactId>
      <version>${project.version}</version>
    </dependency>
    <dependency>
      <groupId>dev.hexpulse</groupId>
      <artifactId>hexpulse-harness</artifactId>
      <version>${project.version}</version>
    </dependency>
    <dependency>
      <groupId>org.seleniumhq.selenium</groupId>
      <artifactId>selenium-chrome-driver</artifactId>
      <version>4.53.0</version>
      <scope>test</scope>
    </dependency>
  </dependencies>

  <profiles>
    <profile>
      <!-- One Javadoc site for all libraries. It is built here, since this one depends on the others. -->
      <id>release</id>
      <dependencies>
        <dependency>
          <groupId>org.immutables</groupId>
          <artifactId>value-annotations</artifactId>
          <version>${immutables.version}</version>
          <scope>provided</scope>
        </dependency>
      </dependencies>
      <build>
        <plugins>
          <plugin>
            <artifactId>maven-resources-plugin</artifactId>
            <executions>
              <execution>
                <id>pictures</id>
                <phase>prepare-package</phase>
                <goals>
                  <goal>copy-resources</goal>
                </goals>
                <configuration>
                  <outputDirectory>${hexpulse.root}/target/site/apidocs/images</outputDirectory>
                  <resources>
                    <resource>
                      <directory>${hexpulse.root}/docs/images</directory>
                      <includes>
                        <include>*.svg</include>
                      </includes>
                    </resource>
                  </resources>
                </configuration>
              </execution>
            </executions>
          </plugin>
          <plugin>
            <groupId>org.codehaus.mojo</groupId>
            <artifactId>exec-maven-plugin</artifactId>
            <executions>
              <execution>
                <id>site</id>
                <phase>package</phase>
                <goals>
                  <goal>exec</goal>
                </goals>
                <configuration>
                  <executable>${java.home}/bin/javadoc</executable>
                  <classpathScope>compile</classpathScope>
                  <arguments>
                    <argument>--module-path</argument>
                    <modulepath/>
                    <argument>--module-source-path=dev.hexpulse.hexgrid=${hexpulse.root}/hexgrid/src/main/java</argument>
                    <argument>--module-source-path=dev.hexpulse.pathfinding=${hexpulse.root}/pathfinding/src/main/java</argument>
                    <argument>--module-source-path=dev.hexpulse.transport=${hexpulse.root}/protocol/transport/src/main/java</argument>
                    <argument>--module-source-path=dev.hexpulse.harness.core=${hexpulse.root}/protocol/harness-core/src/main/java</argument>
                    <argument>--module-source-path=dev.hexpulse.harness=${hexpulse.root}/protocol/harness/src/main/java</argument>
                    <argument>--module-source-path=dev.hexpulse.protocol=${hexpulse.root}/protocol/datspulse/model/src/main/java${path.separator}${hexpulse.root}/protocol/datspulse/model/target/generated-sources/annotations</argument>
                    <argument>--module-source-path=dev.hexpulse.client=${hexpulse.root}/protocol/datspulse/client/src/main/java</argument>
                    <argument>--module-source-path=dev.hexpulse.simulator=${hexpulse.root}/protocol/datspulse/simulator/src/main/java</argument>
                    <argument>--module-source-path=dev.hexpulse.cli=${hexpulse.root}/protocol/datspulse/cli/src/main/java</argument>
                    <argument>--module=dev.hexpulse.hexgrid,dev.hexpulse.pathfinding,dev.hexpulse.transport,dev.hexpulse.harness.core,dev.hexpulse.harness,dev.hexpulse.protocol,dev.hexpulse.client,dev.hexpulse.simulator,dev.hexpulse.cli</argument>
                    <argument>-d</argument>
                    <argument>${hexpulse.root}/target/site/apidocs</argument>
                    <argument>-overview</argument>
                    <argument>${hexpulse.root}/.build/javadoc/overview.html</argument>
                    <argument>-doctitle</argument>
                    <argument>Hexpulse ${project.version}</argument>
                    <argument>-windowtitle</argument>
                    <argument>Hexpulse ${project.version}</argument>
                    <argument>-encoding</argument>
                    <argument>UTF-8</argument>
                    <argument>-Xdoclint:${doclint}</argument>
                    <argument>-Werror</argument>
                    <argument>-notimestamp</argument>
                    <argument>-quiet</argument>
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

<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0" xmlns:xsi="http://www.w3.org/2001/XMLSchema-instance"
         xsi:schemaLocation="http://maven.apache.org/POM/4.0.0 https://maven.apache.org/xsd/maven-4.0.0.xsd"
         child.project.url.inherit.append.path="false">
  <modelVersion>4.0.0</modelVersion>

  <parent>
    <groupId>dev.hexpulse</groupId>
    <artifactId>hexpulse-checks</artifactId>
    <version>1.0.0</version>
    <relativePath>.build/checks/pom.xml</relativePath>
  </parent>

  <artifactId>hexpulse-parent</artifactId>
  <version>1.0.0</version>
  <packaging>pom</packaging>

  <name>Hexpulse</name>
  <description>A Java SDK for bots in hex-grid, turn-based games.</description>
  <url>${owner.url}</url>
  <licenses>
    <license>
      <name>Apache-2.0</name>
      <url>https://www.apache.org/licenses/LICENSE-2.0.txt</url>
    </license>
  </licenses>
  <developers>
    <developer>
      <name>${owner.name}</name>
      <email>${owner.email}</email>
    </developer>
  </developers>
  <scm child.scm.url.inherit.append.path="false" child.scm.connection.inherit.append.path="false"
       child.scm.developerConnection.inherit.append.path="false">
    <url>${owner.url}</url>
    <connection>scm:git:${owner.scm}</connection>
    <developerConnection>scm:git:${owner.scm}</developerConnection>
  </scm>

  <modules>
    <module>hexgrid</module>
    <module>pathfinding</module>
    <module>protocol/transport</module>
    <module>protocol/json</module>
    <module>protocol/records</module>
    <module>protocol/harness-core</module>
    <module>protocol/harness</module>
    <module>protocol/bundler</module>
    <module>protocol/datspulse/model</module>
    <module>protocol/datspulse/client</module>
    <module>protocol/datspulse/simulator</module>
    <module>protocol/datspulse/cli</module>
    <module>examples</module>
    <module>examples/snake3d</module>
    <module>examples/aic21</module>
    <module>examples/codetroopers</module>
    <module>examples/jellybean</module>
    <module>examples/skirmish</module>
    <module>examples/ants/reactor.xml</module>
    <module>examples/datspulse</module>
  </modules>

  <properties>
    <!-- Only the owner can supply these; see docs/releasing.md. The publish profile refuses to run without them. -->
    <owner.name>UNSET</owner.name>
    <owner.email>UNSET</owner.email>
    <owner.url>UNSET</owner.url>
    <owner.scm>UNSET</owner.scm>

    <!-- The examples switch this on, and with it everything off that only the libraries need. -->
    <unpublished>false</unpublished>
    <!-- Checkstyle demands a comment on all that is public; tags that would only repeat a name are left out. -->
    <doclint>all,-missing</doclint>
  </properties>

  <build>
    <pluginManagement>
      <plugins>
        <plugin>
          <artifactId>maven-clean-plugin</artifactId>
          <version>3.5.0</version>
        </plugin>
        <plugin>
          <artifactId>maven-install-plugin</artifactId>
          <version>3.2.0</version>
        </plugin>
        <plugin>
          <artifactId>maven-deploy-plugin</artifactId>
          <version>3.2.0</version>
        </plugin>
        <!-- A module that names this plugin also builds a jar that runs by itself. -->
        <plugin>
          <artifactId>maven-shade-plugin</artifactId>
          <executions>
            <execution>
              <goals>
                <goal>shade</goal>
              </goals>
              <configuration>
                <outputFile>${project.build.directory}/${runnable.name}.jar</outputFile>
                <createDependencyReducedPom>false</createDependencyReducedPom>
                <filters>
                  <filter>
                    <artifact>*:*</artifact>
                    <excludes>
                      <exclude>**/module-info.class</exclude>
                      <exclude>META-INF/MANIFEST.MF</exclude>
                    </excludes>
                  </filter>
                </filters>
                <transformers>
                  <transformer implementation="org.apache.maven.plugins.shade.resource.ServicesResourceTransformer"/>
                  <transformer implementation="org.apache.maven.plugins.shade.resource.AppendingTransformer">
                    <resource>META-INF/LICENSE</resource>
                  </transformer>
                  <transformer implementation="org.apache.maven.plugins.shade.resource.AppendingTransformer">
                    <resource>META-INF/NOTICE</resource>
                  </transformer>
                  <transformer implementation="org.apache.maven.plugins.shade.resource.ManifestResourceTransformer">
                    <mainClass>${runnable.main}</mainClass>
                  </transformer>
                </transformers>
              </configuration>
            </execution>
          </executions>
        </plugin>
      </plugins>
    </pluginManagement>

    <plugins>
      <!-- A published POM stands alone, so neither this one nor its parent is published. -->
      <plugin>
        <groupId>org.codehaus.mojo</groupId>
        <artifactId>flatten-maven-plugin</artifactId>
        <version>1.8.0</version>
        <executions>
          <execution>
            <phase>process-resources</phase>
            <goals>
              <goal>flatten</goal>
            </goals>
            <configuration>
              <flattenMode>ossrh</flattenMode>
              <outputDirectory>${project.build.directory}</outputDirectory>
              <flattenedPomFilename>${project.artifactId}-${project.version}.pom</flattenedPomFilename>
            </configuration>
          </execution>
        </executions>
      </plugin>
      <plugin>
        <artifactId>maven-install-plugin</artifactId>
        <inherited>false</inherited>
        <configuration>
          <skip>true</skip>
        </configuration>
      </plugin>
      <plugin>
        <artifactId>maven-deploy-plugin</artifactId>
        <inherited>false</inherited>
        <configuration>
          <skip>true</skip>
        </configuration>
      </plugin>
    </plugins>
  </build>

  <profiles>
    <profile>
      <!-- Sources and Javadoc jars. The site is built by protocol/datspulse/cli, which comes after all other libraries. -->
      <id>release</id>
      <build>
        <plugins>
          <plugin>
            <artifactId>maven-source-plugin</artifactId>
            <version>3.4.0</version>
            <executions>
              <execution>
                <goals>
                  <goal>jar-no-fork</goal>
                </goals>
                <configuration>
                  <skipSource>${unpublished}</skipSource>
                </configuration>
              </execution>
            </executions>
          </plugin>
          <plugin>
            <artifactId>maven-javadoc-plugin</artifactId>
            <version>3.12.0</version>
            <executions>
              <execution>
                <goals>
                  <goal>jar</goal>
                </goals>
                <configuration>
                  <skip>${unpublished}</skip>
                  <doclint>${doclint}</doclint>
                  <failOnWarnings>true</failOnWarnings>
                  <notimestamp>true</notimestamp>
                  <detectOfflineLinks>false</detectOfflineLinks>
                  <quiet>true</quiet>
                  <locale>en</locale>
                  <bottom>Licensed under Apache-2.0.</bottom>
                </configuration>
              </execution>
            </executions>
          </plugin>
        </plugins>
      </build>
    </profile>

    <profile>
      <!-- With release: signs, and hands a bundle to Maven Central. -->
      <id>publish</id>
      <build>
        <plugins>
          <plugin>
            <artifactId>maven-enforcer-plugin</artifactId>
            <executions>
              <execution>
                <id>owner</id>
                <goals>
                  <goal>enforce</goal>
                </goals>
                <configuration>
                  <rules>
                    <requireProperty>
                      <property>owner.name</property>
                      <regex>(?!UNSET$).+</regex>
                      <regexMessage>Set -Downer.name; see docs/releasing.md.</regexMessage>
                    </requireProperty>
                    <requireProperty>
                      <property>owner.email</property>
                      <regex>(?!UNSET$).+</regex>
                      <regexMessage>Set -Downer.email; see docs/releasing.md.</regexMessage>
                    </requireProperty>
                    <requireProperty>
                      <property>owner.url</property>
                      <regex>(?!UNSET$).+</regex>
                      <regexMessage>Set -Downer.url; see docs/releasing.md.</regexMessage>
                    </requireProperty>
                    <requireProperty>
                      <property>owner.scm</property>
                      <regex>(?!UNSET$).+</regex>
                      <regexMessage>Set -Downer.scm; see docs/releasing.md.</regexMessage>
                    </requireProperty>
                  </rules>
                </configuration>
              </execution>
            </executions>
          </plugin>
          <plugin>
            <artifactId>maven-gpg-plugin</artifactId>
            <version>3.2.8</version>
            <executions>
              <execution>
                <goals>
                  <goal>sign</goal>
                </goals>
                <configuration>
                  <skip>${unpublished}</skip>
                </configuration>
              </execution>
            </executions>
          </plugin>
          <plugin>
            <groupId>org.sonatype.central</groupId>
            <artifactId>central-publishing-maven-plugin</artifactId>
            <version>0.12.0</version>
            <extensions>true</extensions>
            <configuration>
              <excludeArtifacts>
                <artifact>hexpulse-parent</artifact>
              </excludeArtifacts>
            </configuration>
          </plugin>
        </plugins>
      </build>
    </profile>
  </profiles>
</project>

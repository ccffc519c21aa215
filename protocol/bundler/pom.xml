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

  <artifactId>hexpulse-bundler</artifactId>
  <name>Hexpulse bundler</name>
  <description>Makes one source file of a bot and what it uses of the SDK, for contests that take no jars.</description>

  <properties>
    <runnable.name>bundler</runnable.name>
    <runnable.main>dev.hexpulse.bundler.Bundler</runnable.main>
    <!-- The tests mostly run the compiler, which is done before the optimizing JIT would pay off. -->
    <argLine>-XX:TieredStopAtLevel=1 -XX:+UseSerialGC</argLine>
  </properties>

  <dependencies>
    <dependency>
      <groupId>info.picocli</groupId>
      <artifactId>picocli</artifactId>
      <version>${picocli.version}</version>
    </dependency>
  </dependencies>

  <build>
    <!-- The sources that a bot may use. -->
    <resources>
      <resource>
        <directory>../../hexgrid/src/main/java</directory>
        <targetPath>META-INF/hexpulse/sdk</targetPath>
        <includes>
          <include>dev/**</include>
        </includes>
      </resource>
      <resource>
        <directory>../../pathfinding/routes/src/main/java</directory>
        <targetPath>META-INF/hexpulse/sdk</targetPath>
        <includes>
          <include>dev/**</include>
        </includes>
      </resource>
      <resource>
        <directory>../../pathfinding/gametree/src/main/java</directory>
        <targetPath>META-INF/hexpulse/sdk</targetPath>
        <includes>
          <include>dev/**</include>
        </includes>
      </resource>
      <resource>
        <directory>../transport/src/main/java</directory>
        <targetPath>META-INF/hexpulse/sdk</targetPath>
        <includes>
          <include>dev/**</include>
        </includes>
      </resource>
      <resource>
        <directory>../harness-core/src/main/java</directory>
        <targetPath>META-INF/hexpulse/sdk</targetPath>
        <includes>
          <include>dev/hexpulse/harness/game/*</include>
          <include>dev/hexpulse/harness/internal/knobs/*</include>
          <include>dev/hexpulse/harness/picture/Canvas.java</include>
          <include>dev/hexpulse/harness/picture/DebugDraw.java</include>
          <include>dev/hexpulse/harness/picture/DrawingLineWriter.java</include>
          <include>dev/hexpulse/harness/picture/Glyph.java</include>
          <include>dev/hexpulse/harness/picture/Look.java</include>
          <include>dev/hexpulse/harness/picture/MoveLayers.java</include>
          <include>dev/hexpulse/harness/picture/Overlay.java</include>
          <include>dev/hexpulse/harness/picture/Picture.java</include>
          <include>dev/hexpulse/harness/picture/Piece.java</include>
          <include>dev/hexpulse/harness/picture/PrintedPicture.java</include>
          <include>dev/hexpulse/harness/picture/package-info.java</include>
          <include>dev/hexpulse/harness/wire/*</include>
        </includes>
      </resource>
    </resources>
    <plugins>
      <plugin>
        <artifactId>maven-shade-plugin</artifactId>
      </plugin>
    </plugins>
  </build>
</project>

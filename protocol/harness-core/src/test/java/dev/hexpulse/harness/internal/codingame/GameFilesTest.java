package dev.hexpulse.harness.internal.codingame;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.hexpulse.harness.internal.match.TeamCount;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import java.util.zip.ZipEntry;
import java.util.zip.ZipOutputStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class GameFilesTest {
    @TempDir
    Path project;

    private Path write(String name, String text) throws IOException {
        Path file = project.resolve(name);
        Files.createDirectories(file.getParent());
        return Files.writeString(file, text);
    }

    /** Puts a library into the project's own repository. */
    private Path install(String artifact, String version, String pom, String content) throws IOException {
        String name = "repo/g/" + artifact + "/" + version + "/" + artifact + "-" + version;
        write(name + ".pom", "<project>" + pom + "</project>");
        Path jar = project.resolve(name + ".jar");
        try (ZipOutputStream zip = new ZipOutputStream(Files.newOutputStream(jar))) {
            zip.putNextEntry(new ZipEntry(content));
        }
        return jar;
    }

    private static String needs(String... dependencies) {
        return Stream.of(dependencies)
                .map(each -> each.replaceFirst(
                        "(\\w+):([^<]*)", "<groupId>g</groupId><artifactId>$1</artifactId><version>$2</version>"))
                .collect(Collectors.joining(
                        "</dependency><dependency>", "<dependencies><dependency>", "</dependency></dependencies>"));
    }

    private void build() throws IOException {
        write(".mvn/maven.config", "-Dmaven.repo.local=repo");
        write("target/classes/com/codingame/game/Referee.class", "");
        write(
                "pom.xml",
                "<project><properties><engine>4</engine></properties>"
                        + needs("core:${engine}", "junit:1<scope>test</scope>", "view:1") + "</project>");
    }

    @Test
    void aProjectGetsTheJarsThatMavenWouldChoose() throws IOException {
        build();
        String manages = "<dependencyManagement>" + needs("guice:${project.version}") + "</dependencyManagement>";
        install("parent", "4", manages, "x");
        Path core = install(
                "core",
                "4",
                "<parent><groupId>g</groupId><artifactId>parent</artifactId><version>4</version></parent>"
                        + needs(
                                "guice:<exclusions><exclusion><groupId>g</groupId><artifactId>junit</artifactId>"
                                        + "</exclusion></exclusions>",
                                "guava:2"),
                "com/codingame/gameengine/core/GameManager.class");
        Path guice = install("guice", "4", needs("guava:1", "junit:1", "extra:1<optional>true</optional>"), "x");
        Path guava = install("guava", "2", "", "x");
        for (String unused : List.of("guava", "junit", "extra")) {
            install(unused, "1", "", "x");
        }
        Path classes = project.resolve("target/classes");
        assertThat(GameFiles.find(project.toString()).classPath()).containsExactly(classes, core, guice, guava);
        assertThat(GameFiles.find(classes.toString()).classPath()).containsExactly(classes, core, guice, guava);
    }

    @Test
    void anEngineThatWasNeverDownloadedIsNamed() throws IOException {
        build();
        assertThatThrownBy(() -> GameFiles.find(project.toString())).hasMessageContaining("repository lacks g:core:4");
        write("pom.xml", "<project>");
        assertThatThrownBy(() -> GameFiles.find(project.toString())).hasMessageContaining("cannot be read as XML");
    }

    @Test
    void theFullRulesAreTheHighestLevelThatIsNamedAnywhere() throws IOException {
        write("src/test/java/Main.java", "runner.setLeagueLevel(3);");
        assertThat(GameConfig.read(project)).isEqualTo(GameConfig.UNKNOWN);
        write("config/level2/Boss.py", "");
        assertThat(GameConfig.read(project).topLeague()).isEqualTo(3);
        write("config/statement_en.html.tpl", "<!-- LEAGUES level1 level2 level3 level4 -->");
        assertThat(GameConfig.read(project).topLeague()).isEqualTo(4);
        write("config/level5/Boss.py", "");
        write("config/config.ini", "\uFEFFmin_players=2\r\n# max_players=8\r\nmax_players = 4");
        assertThat(GameConfig.read(project)).isEqualTo(new GameConfig(5, new TeamCount(2, 2, 4, List.of()), true));
    }
}

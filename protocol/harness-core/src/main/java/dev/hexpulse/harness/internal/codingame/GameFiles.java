package dev.hexpulse.harness.internal.codingame;

import dev.hexpulse.harness.internal.process.ClassPath;
import dev.hexpulse.harness.internal.usage.UsageException;
import java.io.File;
import java.io.IOException;
import java.net.URL;
import java.net.URLClassLoader;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.Stream;

/**
 * The code of a game on CodinGame's engine, and what its project says about it.
 *
 * @param classPath folders and jars that exist, with the game and the engine
 */
public record GameFiles(List<Path> classPath, GameConfig config) {
    private static final String REFEREE = "com/codingame/game/Referee.class";
    private static final String ENGINE = "com/codingame/gameengine/core/GameManager.class";

    /**
     * Finds a game from a class path, a jar, or the folder of a Maven project that has been built. It runs nothing, and
     * does not use the network.
     *
     * @throws IOException with the cause and the cure, if the game or the engine is missing
     */
    public static GameFiles find(String path) throws IOException {
        UsageException.require(!path.isBlank(), "--codingame needs a class path, a jar, or a Maven project's folder");
        List<Path> classPath = new ArrayList<>();
        for (String entry : ClassPath.split(path)) {
            classPath.addAll(expand(entry));
        }
        Path game = holderOf(REFEREE, classPath)
                .orElseThrow(() -> new IOException(path + ": the class com.codingame.game.Referee is missing; give"
                        + " --codingame the folder with the game's pom.xml after mvn compile, or its class path"));
        Optional<Path> project = projectOf(game);
        List<String> missing = List.of();
        if (project.isPresent() && holderOf(ENGINE, classPath).isEmpty()) {
            // The jars that Maven has copied are exact. Without them, the POM leads to the same ones.
            classPath.addAll(jarsIn(project.get().resolve("target/dependency")));
            if (holderOf(ENGINE, classPath).isEmpty()) {
                MavenDependencies maven = MavenDependencies.of(project.get());
                classPath.addAll(maven.jars());
                missing = maven.missing();
            }
            if (holderOf(ENGINE, classPath).isEmpty()) {
                holderOf(ENGINE, jarsIn(project.get().resolve("target"))).ifPresent(classPath::add);
            }
        }
        if (holderOf(ENGINE, classPath).isEmpty()) {
            throw new IOException(path + ": the engine's class com.codingame.gameengine.core.GameManager is missing"
                    + (missing.isEmpty() ? "" : ", and Maven's local repository lacks " + missing.get(0))
                    + "; add the engine's jars, or run mvn dependency:copy-dependencies in the game's project");
        }
        return new GameFiles(
                classPath.stream().distinct().toList(),
                project.isPresent() ? GameConfig.read(project.get()) : GameConfig.UNKNOWN);
    }

    private static List<Path> expand(String entry) throws IOException {
        File file = new File(entry.replaceFirst("\\*$", "."));
        if (!file.exists()) {
            throw new IOException(entry + ": there is no such file or folder; check the path of --codingame");
        }
        Path path = file.toPath().toAbsolutePath().normalize();
        if (entry.endsWith("*")) {
            return jarsIn(path);
        }
        Path folder = path.endsWith("pom.xml") ? Objects.requireNonNull(path.getParent()) : path;
        if (!Files.isRegularFile(folder.resolve("pom.xml")) || Files.exists(folder.resolve(REFEREE))) {
            return List.of(path);
        }
        List<Path> built = new ArrayList<>(List.of(folder.resolve("target/classes")));
        built.addAll(jarsIn(folder.resolve("target")));
        return holderOf(REFEREE, built)
                .or(() -> built.stream().filter(Files::exists).findFirst())
                .stream()
                .toList();
    }

    /** Finds the project that a class folder or a jar was built in. */
    private static Optional<Path> projectOf(Path game) {
        return Stream.iterate(game, Objects::nonNull, Path::getParent)
                .limit(3)
                .filter(folder -> Files.isRegularFile(folder.resolve("pom.xml"))
                        || Files.isRegularFile(folder.resolve("config/config.ini")))
                .findFirst();
    }

    private static List<Path> jarsIn(Path folder) throws IOException {
        if (!Files.isDirectory(folder)) {
            return List.of();
        }
        try (Stream<Path> files = Files.list(folder)) {
            return files.filter(file -> file.toString().matches("(?is).*\\.jar"))
                    .sorted()
                    .toList();
        }
    }

    /** It asks a class loader, since a jar's manifest may name further jars. No class is loaded. */
    private static Optional<Path> holderOf(String classFile, List<Path> classPath) throws IOException {
        for (Path entry : classPath) {
            try (URLClassLoader loader =
                    new URLClassLoader(new URL[] {entry.toUri().toURL()}, null)) {
                if (loader.findResource(classFile) != null) {
                    return Optional.of(entry);
                }
            }
        }
        return Optional.empty();
    }
}

package dev.hexpulse.harness;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.lang.reflect.Method;
import java.net.URL;
import java.net.URLClassLoader;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.regex.Pattern;
import java.util.spi.ToolProvider;

/** Builds jars of a small game, whose class Game has the methods harness and main, and plays tournaments on them. */
final class GameJars {
    private GameJars() {}

    private static void run(String tool, String... arguments) {
        assertThat(ToolProvider.findFirst(tool).orElseThrow().run(System.out, System.err, arguments))
                .isZero();
    }

    static Path compile(Path folder, String name, String packageName, String classes, String resource)
            throws IOException {
        Path out = Files.createDirectory(folder.resolve(name));
        String header = packageName.isEmpty() ? "" : "package " + packageName + ";";
        Path sources = Files.createDirectory(folder.resolve(name + "-src"));
        var publicTypes = Pattern.compile("(?m)^public \\w+ (\\w+).*$");
        for (var type : publicTypes.matcher(classes).results().toList()) {
            Files.writeString(sources.resolve(type.group(1) + ".java"), header + type.group());
        }
        Path game = Files.writeString(
                sources.resolve("Game.java"),
                header + publicTypes.matcher(classes).replaceAll(""));
        run("javac", "-proc:none", "-sourcepath", sources.toString(), "-d", out.toString(), game.toString());
        Files.writeString(out.resolve("weight.txt"), resource);
        Path jar = folder.resolve(name + ".jar");
        run("jar", "cfe", jar.toString(), mainClass(packageName), "-C", out.toString(), ".");
        return jar;
    }

    private static String mainClass(String packageName) {
        return packageName.isEmpty() ? "Game" : packageName + ".Game";
    }

    static Run tournament(Path today, String packageName, String... botsAndFlags) throws Exception {
        ClassLoader before = Thread.currentThread().getContextClassLoader();
        try (var loader = new URLClassLoader(new URL[] {today.toUri().toURL()}, before)) {
            Thread.currentThread().setContextClassLoader(loader);
            Method factory = loader.loadClass(mainClass(packageName)).getDeclaredMethod("harness");
            factory.setAccessible(true);
            Harness<?, ?> harness = (Harness<?, ?>) factory.invoke(null);
            return Run.of(harness::execute, "tournament --seeds 1 --json --think-ms 60000 --bots", botsAndFlags);
        } finally {
            Thread.currentThread().setContextClassLoader(before);
        }
    }

    static List<Integer> scores(Run run) {
        return Pattern.compile("\"score\":\\{\"value\":(\\d+)")
                .matcher(run.succeeded())
                .results()
                .map(score -> Integer.valueOf(score.group(1)))
                .toList();
    }
}

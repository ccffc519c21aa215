package dev.hexpulse.testing;

import java.io.File;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;

/** Programs that tests start. */
public final class Programs {
    private Programs() {}

    /**
     * Tells whether one is on the path. CI installs them all, so there a missing one fails the test instead of skipping
     * it.
     */
    public static boolean has(String name) {
        boolean found = Stream.of(System.getenv("PATH").split(File.pathSeparator, -1))
                .anyMatch(folder -> new File(folder, name).canExecute());
        return found || Boolean.getBoolean("hexpulse.requirePrograms");
    }

    /** Like {@link #java}, as one command with further arguments, for {@code --bot}. */
    public static String command(Class<?> main, String arguments) {
        return "\"" + String.join("\" \"", java(main)) + "\" " + arguments;
    }

    /** Returns the words that start a class of the tests in a JVM of its own, which is tuned to start quickly. */
    public static List<String> java(Class<?> main, String... options) {
        List<String> words = new ArrayList<>(List.of(
                Path.of(System.getProperty("java.home"), "bin", "java").toString(),
                "-XX:TieredStopAtLevel=1",
                "-XX:+UseSerialGC"));
        words.addAll(List.of(options));
        words.addAll(List.of("-cp", System.getProperty("java.class.path"), main.getName()));
        return words;
    }
}

package dev.hexpulse.harness.internal.process;

import java.io.File;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.Pattern;

/** Reads class paths and paths as either Unix or Windows writes them, on any system. */
public final class ClassPath {
    private static final Pattern DRIVE = Pattern.compile("(\\\\\\\\\\?\\\\)?[A-Za-z]:[/\\\\]");

    private ClassPath() {}

    /**
     * Splits at semicolons, or if there is none at colons other than that of a drive, as in {@code C:\bots}. Double
     * quotes keep an entry together, and are dropped. An empty entry is the working folder, as it is for Java.
     */
    public static List<String> split(String text) {
        if (!text.isEmpty() && new File(text).exists()) {
            return List.of(text);
        }
        char separator = text.replaceAll("\"[^\"]*\"", "").contains(";") ? ';' : ':';
        List<String> entries = new ArrayList<>();
        StringBuilder entry = new StringBuilder();
        boolean isQuoted = false;
        for (int i = 0; i < text.length(); i++) {
            char c = text.charAt(i);
            if (c == '"') {
                isQuoted = !isQuoted;
            } else if (c != separator || isQuoted || isDrive(entry.toString(), text.substring(i))) {
                entry.append(c);
            } else {
                entries.add(entry.toString());
                entry.setLength(0);
            }
        }
        entries.add(entry.toString());
        return entries.stream().map(path -> path.isEmpty() ? "." : local(path)).toList();
    }

    /** On Unix, {@code a:/lib} is the folder {@code a} and another one, if that folder exists. */
    private static boolean isDrive(String entry, String rest) {
        return DRIVE.matcher(entry + rest.substring(0, Math.min(2, rest.length())))
                        .matches()
                && (File.separatorChar == '\\' || !new File(entry).exists());
    }

    /** Turns backslashes into slashes, if only that makes the path lead to a file on this system. */
    public static String local(String path) {
        String slashed = path.replace('\\', '/');
        return !exists(path) && exists(slashed) ? slashed : path;
    }

    private static boolean exists(String entry) {
        return new File(entry.replaceFirst("\\*$", ".")).exists();
    }
}

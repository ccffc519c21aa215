package dev.hexpulse.cli;

import dev.hexpulse.json.internal.Excerpt;
import dev.hexpulse.protocol.Rules;
import dev.hexpulse.simulator.tournament.Setback;
import java.io.File;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/** Writes the command that plays one round of a tournament again. */
record ReplayCommandLine(
        Rules rules, @Nullable Path rulesFile, @Nullable Integer thinkMillis) {
    private static final Pattern PLAIN = Pattern.compile("[\\w@%+=:,./-]+");

    String of(Setback round) {
        List<String> words = new ArrayList<>(program());
        words.addAll(List.of(
                "simulate",
                "--bots",
                String.join(",", round.bots()),
                "--seed",
                Long.toString(round.seed()),
                "--map",
                round.map().name().toLowerCase(Locale.ROOT)));
        if (rulesFile != null
                || !rules.toBuilder().turns(Rules.FINALS.turns()).build().equals(Rules.FINALS)) {
            words.addAll(List.of("--rules", rulesFile == null ? "YOUR-RULES.json" : rulesFile.toString()));
        }
        if (rulesFile != null || rules.turns() != Rules.FINALS.turns()) {
            words.addAll(List.of("--turns", Integer.toString(rules.turns())));
        }
        if (thinkMillis != null) {
            words.addAll(List.of("--think-ms", thinkMillis.toString()));
        }
        words.addAll(List.of("--page", "seed-" + round.seed() + ".html"));
        return words.stream().map(ReplayCommandLine::quoted).collect(Collectors.joining(" "));
    }

    /** Returns how this program was started, as far as the JVM tells. */
    private static List<String> program() {
        String command = System.getProperty("sun.java.command", "");
        String classPath = System.getProperty("java.class.path", "");
        String main = command.replaceAll(" .*", "");
        if (classPath.isEmpty()) {
            return List.of("java", "-p", System.getProperty("jdk.module.path", "."), "-m", main);
        }
        return command.startsWith(classPath)
                ? List.of("java", "-jar", classPath)
                : List.of("java", "-cp", classPath, main);
    }

    private static String quoted(String word) {
        String printable = Excerpt.of(word, Integer.MAX_VALUE);
        if (File.separatorChar == '\\') {
            return PLAIN.matcher(word.replace('\\', '/')).matches() && !word.contains(",")
                    ? word
                    : '"' + printable.replace("\"", "\\\"") + '"';
        } else if (!printable.equals(word)) {
            // Only in these quotes does a shell turn escapes back into the characters that a terminal would act on.
            return "$'" + Excerpt.of(word.replace("\\", "\\\\").replace("'", "\\'"), Integer.MAX_VALUE) + "'";
        }
        return PLAIN.matcher(word).matches() ? word : "'" + word.replace("'", "'\\''") + "'";
    }
}

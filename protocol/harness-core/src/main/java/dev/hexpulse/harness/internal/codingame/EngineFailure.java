package dev.hexpulse.harness.internal.codingame;

import dev.hexpulse.harness.internal.referee.RefereeRound;
import dev.hexpulse.harness.internal.referee.RelayedSeats;
import dev.hexpulse.json.internal.Excerpt;
import java.io.IOException;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;

/**
 * Turns an exception in a referee's JVM into one line.
 *
 * @param trace the lines of its stack trace
 */
record EngineFailure(List<String> trace) {
    private static final String CAUSE = "Caused by: ";
    private static final Pattern MISSING =
            Pattern.compile("(?:ClassNotFoundException|NoClassDefFoundError): ([\\w$./]+)$", Pattern.MULTILINE);

    /** A referee that cannot be loaded fails on every seed, so that ends the run. */
    IOException toException(RefereeRound round, RelayedSeats seats) {
        String text = String.join("\n", trace);
        Matcher missing = MISSING.matcher(text);
        String problem;
        if (missing.find()) {
            problem = "lacks the class " + missing.group(1).replace('/', '.')
                    + "; add its jar to --codingame, or run mvn dependency:copy-dependencies in the game's project";
        } else if (text.contains("UnsupportedClassVersionError")) {
            problem = "was compiled for a newer Java than " + Runtime.version().feature()
                    + "; run Hexpulse on that Java, or compile the game again";
        } else if (text.contains("NoSuchMethodError") || text.contains("NoSuchMethodException")) {
            problem = "does not fit its engine or a library (" + rootCause() + "); use the versions of its pom.xml";
        } else {
            return round.failure("failed " + seats.when() + ": " + rootCause());
        }
        return seats.turn() == 0 ? new IOException("the referee " + problem) : round.failure(problem);
    }

    private String rootCause() {
        int root = IntStream.range(0, trace.size())
                .filter(line -> trace.get(line).startsWith(CAUSE))
                .max()
                .orElse(0);
        String place = trace.stream()
                .skip(root)
                .map(String::strip)
                .filter(line -> line.startsWith("at ") && !line.startsWith("at java."))
                .findFirst()
                .map(line -> ", " + line)
                .orElse("");
        return trace.isEmpty() ? "" : Excerpt.of(trace.get(root).replace(CAUSE, ""), 300) + Excerpt.of(place, 200);
    }
}

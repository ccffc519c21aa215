package dev.hexpulse.harness.internal.knobs;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.File;
import java.io.FileOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.io.UncheckedIOException;
import java.net.URI;
import java.util.HashMap;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * The two variables through which the harness sets and finds the knobs of a program. Each is a system property, or else
 * a variable of the environment. A contest sets neither.
 */
public final class KnobVariables {
    /** Holds values, as in {@code guards=6,caution=0.3}. */
    public static final String VALUES = "HEXPULSE_KNOBS";

    /** Holds the URI of a file, to which the program adds a line for each knob that it reads. */
    public static final String LIST = "HEXPULSE_KNOB_LIST";

    /** A knob in a search's inner loop is listed only so often. */
    private static final int MAX_LINES_OF_A_KNOB = 50;

    private static final Map<String, Double> GIVEN = parse(variable(VALUES));
    private static final @Nullable String LIST_FILE = variable(LIST);
    private static final Map<String, Integer> READS = new HashMap<>();

    private KnobVariables() {}

    private static @Nullable String variable(String name) {
        return System.getProperty(name, System.getenv(name));
    }

    private static Map<String, Double> parse(@Nullable String text) {
        Map<String, Double> values = new HashMap<>();
        for (String setting : text == null ? new String[0] : text.split(",", -1)) {
            int equals = setting.indexOf('=');
            if (equals > 0) {
                values.put(setting.substring(0, equals), Double.valueOf(setting.substring(equals + 1)));
            }
        }
        return values;
    }

    /** Returns the value that this process was given for a knob, or else its default. */
    static double value(String name, double defaultValue) {
        Double given = GIVEN.get(name);
        return given == null ? defaultValue : given;
    }

    /** Counts one read of a knob, and tells whether it belongs in the list. */
    static boolean isToBeListed(String name) {
        if (LIST_FILE == null) {
            return false;
        }
        synchronized (READS) {
            int reads = READS.getOrDefault(name, 0);
            READS.put(name, Math.min(MAX_LINES_OF_A_KNOB, reads + 1));
            return reads < MAX_LINES_OF_A_KNOB;
        }
    }

    /** Appends in one write, since all seats of a round share the file. */
    static void list(String line) {
        try (OutputStream out = new FileOutputStream(new File(URI.create(LIST_FILE)), true)) {
            out.write(line.concat("\n").getBytes(UTF_8));
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }
}

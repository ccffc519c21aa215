package dev.hexpulse.harness.internal.drawing;

import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.regex.Pattern;

/**
 * Tells a program's drawings from the rest of its standard error.
 *
 * <p>Drawings are often larger than the 4,096 bytes that CodinGame's engine reads in a turn. So whoever asks for them
 * with {@link #ASK} must read the program's standard error itself, and give a referee only {@link #text}. Only that
 * text counts towards a contest's limit, since a program draws nothing there.
 */
public final class DrawingLines {
    /** The variables of the environment that ask a program to draw. */
    public static final Map<String, String> ASK = Map.of("HEXPULSE_DRAW", "1");

    /** The start of a drawing line. */
    public static final String PREFIX = "#draw ";

    /** {@code DebugDraw} starts with {@code #draw begin}, which may follow a line that the bot has not ended. */
    private static final Pattern LINE = Pattern.compile("(?md)#draw begin\\r?\\n|^#draw ([^\\r\\n]*+)\\r?\\n?");

    private DrawingLines() {}

    /** Returns what a program has printed, without its drawing lines. */
    public static String text(String printed) {
        return printed.contains(PREFIX) ? LINE.matcher(printed).replaceAll("") : printed;
    }

    /** Returns the drawing lines, without their prefix and line end. */
    static List<String> in(String printed) {
        return printed.contains(PREFIX)
                ? LINE.matcher(printed)
                        .results()
                        .map(line -> line.group(1))
                        .filter(Objects::nonNull)
                        .toList()
                : List.of();
    }
}

package dev.hexpulse.harness.internal.codingame.worker;

import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/** A message to or from CodinGame's engine: a line such as {@code [[SCORES] 2]}, and then so many lines. */
public record EngineMessage(String name, List<String> lines) {
    /** Starts a round. */
    public static final String INIT = "INIT";

    /** The referee threw an exception. The lines are its stack trace. */
    public static final String FAIL = "FAIL";

    /** From the worker, not the engine: the seat on the one line has been deactivated. */
    public static final String INACTIVE = "HEXPULSE_INACTIVE";

    /** From the worker: the round is over. The one line is {@code true} if this JVM can play another. */
    public static final String DONE = "HEXPULSE_DONE";

    private static final Pattern HEADER = Pattern.compile("\\[\\[(\\w+)] ?(\\d{1,7})]");

    /** Gives line after line, and throws at their end. */
    @FunctionalInterface
    public interface LineSource {
        /** Returns the next line, without its end. */
        String next() throws IOException, InterruptedException;
    }

    /** Makes a message with a line for each value. */
    public static EngineMessage of(String name, Object... values) {
        return new EngineMessage(name, Stream.of(values).map(String::valueOf).toList());
    }

    /** Reads the next message. It skips other lines before it, such as those of the JVM or of a debugger. */
    public static EngineMessage read(LineSource source) throws IOException, InterruptedException {
        Matcher header = HEADER.matcher(source.next());
        while (!header.matches()) {
            header = HEADER.matcher(source.next());
        }
        List<String> lines = new ArrayList<>();
        for (int left = Integer.parseInt(header.group(2)); left > 0; left--) {
            lines.add(source.next());
        }
        return new EngineMessage(header.group(1), lines);
    }

    /** Returns the lines, each with a line feed. */
    public String body() {
        return lines.isEmpty() ? "" : String.join("\n", lines) + "\n";
    }

    /** Returns the message as it is sent. */
    @Override
    public String toString() {
        return "[[" + name + "] " + lines.size() + "]\n" + body();
    }
}

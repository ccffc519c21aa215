package dev.hexpulse.harness.internal.invocation;

import java.util.regex.Pattern;
import java.util.stream.Stream;

/** Says where in a user's code something happened, without a whole stack trace. */
public final class StackFrames {
    private static final Pattern JDK = Pattern.compile("(java|javax|jdk|sun)\\..*");

    private StackFrames() {}

    /** Names the innermost frame that is not the JDK's, to go at the end of a sentence; empty if there is none. */
    public static String innermost(StackTraceElement[] stack) {
        return Stream.of(stack)
                .filter(frame -> !JDK.matcher(frame.getClassName()).matches())
                .findFirst()
                .map(frame -> ", at " + frame)
                .orElse("");
    }
}

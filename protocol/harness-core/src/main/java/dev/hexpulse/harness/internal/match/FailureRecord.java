package dev.hexpulse.harness.internal.match;

import dev.hexpulse.harness.result.TeamOutcome;

/** A team's first crash or time-out in a round. */
public record FailureRecord(int turn, String cause) implements TeamOutcome.Failure {
    static final String TIMED_OUT = "timed out";
    static final String CRASHED = "crashed";
    static final String NEVER_ANSWERED = "never answered (its output may not be flushed)";

    /** Shares equal causes, since a results file may hold the same one many thousand times. */
    public FailureRecord {
        cause = cause.intern();
    }

    /** Tells whether a cause says that the bot gave no answer in time. */
    public static boolean isTimeout(String cause) {
        return cause.startsWith(TIMED_OUT) || cause.equals(NEVER_ANSWERED);
    }
}

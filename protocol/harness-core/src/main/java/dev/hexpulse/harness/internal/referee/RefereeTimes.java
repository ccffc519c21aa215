package dev.hexpulse.harness.internal.referee;

import dev.hexpulse.harness.internal.match.BotVariant;
import dev.hexpulse.json.internal.JsonOutput;
import java.time.Duration;

/**
 * The time limits on a contest's referee.
 *
 * @param round for one whole round, before it is stretched
 * @param factor by which all limits are stretched
 */
public record RefereeTimes(Duration round, double factor) {
    /** Longer than any round, and short enough that sums of nanoseconds do not overflow. */
    private static final double MAX_NANOS = 1e18;

    /** Returns a limit times the factor. */
    public Duration stretched(Duration limit) {
        return Duration.ofNanos((long) Math.min(MAX_NANOS, (limit.getSeconds() * 1e9 + limit.getNano()) * factor));
    }

    /** Adds the factor to the rules of a results file, unless it is 1. */
    public void writeTo(JsonOutput rules) {
        if (factor != 1) {
            rules.name("timeFactor").raw(BotVariant.text(factor));
        }
    }
}

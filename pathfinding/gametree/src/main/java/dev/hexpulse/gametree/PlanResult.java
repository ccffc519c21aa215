package dev.hexpulse.gametree;

import java.time.Duration;
import java.util.Locale;

/**
 * The best plan that {@link Annealing} found. It is immutable if the plan is.
 *
 * @param <P> your type for a plan
 */
public final class PlanResult<P> {
    private final P plan;
    private final double value;
    private final long steps;
    private final long nanos;

    PlanResult(P plan, double value, long steps, long nanos) {
        this.plan = plan;
        this.value = value;
        this.steps = steps;
        this.nanos = nanos;
    }

    /** Returns the plan. Later searches do not change it. */
    public P plan() {
        return plan;
    }

    /** Returns what the evaluation gave for the plan. */
    public double value() {
        return value;
    }

    /** Counts the plans that were tried after the first. */
    public long steps() {
        return steps;
    }

    /** Returns the time that the search took, which differs from run to run. */
    public Duration elapsed() {
        return Duration.ofNanos(nanos);
    }

    /** Returns one line for a log, with the value, the steps and the steps a second. */
    @Override
    public String toString() {
        return String.format(Locale.ROOT, "value %.3f; ", value) + MoveResult.speed(steps, nanos);
    }
}

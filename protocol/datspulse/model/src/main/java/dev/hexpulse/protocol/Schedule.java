package dev.hexpulse.protocol;

import java.time.Instant;
import java.util.List;
import java.util.Optional;
import org.immutables.value.Value;

/** The reply to {@code GET /api/rounds}: the rounds of the contest, past and to come. */
@Value.Immutable
public abstract class Schedule {
    Schedule() {}

    /** Makes a schedule, with the rounds in the order given. */
    public static Schedule of(String eventId, List<Round> rounds, Instant now) {
        return ImmutableSchedule.of(eventId, rounds, now);
    }

    /** Returns the organiser's name for the contest; empty if the reply has none. */
    @Value.Parameter
    public abstract String eventId();

    /** Returns the rounds as the server lists them, which can be newest first. */
    @Value.Parameter
    public abstract List<Round> rounds();

    /** Returns the current time on the server. Compare the rounds' times with this, not with your machine's clock. */
    @Value.Parameter
    public abstract Instant now();

    /** Returns the round that is running, if any. */
    public final Optional<Round> active() {
        return rounds().stream().filter(Round::isActive).findFirst();
    }
}

package dev.hexpulse.protocol;

import java.time.Duration;
import java.time.Instant;
import org.immutables.value.Value;

/** One entry of the {@link Schedule}. */
@Value.Immutable
public abstract class Round {
    Round() {}

    /** Returns a builder. You must set everything except {@code repeat}. */
    public static Builder builder() {
        return ImmutableRound.builder().repeat(0);
    }

    /** Returns the name that {@link Registration#realm()} also gives. */
    public abstract String name();

    /** Returns when the round opens, by the server's clock. */
    public abstract Instant startAt();

    /** Returns when the round closes, by the server's clock. */
    public abstract Instant endAt();

    /** Returns the round's length, as the server reports it. */
    public abstract Duration duration();

    /** Returns the server's word for the state, such as {@code active} or {@code finished}. */
    public abstract String status();

    /** Returns the server's {@code repeat} number. It is not documented, and only 0 was seen. */
    public abstract int repeat();

    /** Tells whether the {@link #status()} says that the round is running. */
    public final boolean isActive() {
        return status().equals("active");
    }

    /** A builder for a {@link Round}. */
    public interface Builder {
        /** Sets {@link Round#name()}. */
        Builder name(String name);

        /** Sets {@link Round#startAt()}. */
        Builder startAt(Instant startAt);

        /** Sets {@link Round#endAt()}. */
        Builder endAt(Instant endAt);

        /** Sets {@link Round#duration()}. */
        Builder duration(Duration duration);

        /** Sets {@link Round#status()}. */
        Builder status(String status);

        /** Sets {@link Round#repeat()}; 0 by default. */
        Builder repeat(int repeat);

        /** Makes the round, or throws an {@link IllegalStateException} that names what is missing. */
        Round build();
    }
}

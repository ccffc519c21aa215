package dev.hexpulse.protocol;

import java.time.Duration;
import org.immutables.value.Value;

/** The reply to {@code POST /api/register}. */
@Value.Immutable
public abstract class Registration {
    Registration() {}

    /** Returns a builder. You must set the realm and the time until the lobby ends. */
    public static Builder builder() {
        return ImmutableRegistration.builder().name("").nextTurnIn(Duration.ZERO);
    }

    /** Returns the name of the round, such as {@code antprotocol-final-3}. */
    public abstract String realm();

    /** Returns the team's name as the server knows it. */
    public abstract String name();

    /** Returns the time until the round starts, negative once it has. The protocol sends whole seconds. */
    public abstract Duration lobbyEndsIn();

    /** Returns the time until the next turn; its JSON key is {@code nextTurn}. */
    public abstract Duration nextTurnIn();

    /** A builder for a {@link Registration}. */
    public interface Builder {
        /** Sets {@link Registration#realm()}. */
        Builder realm(String realm);

        /** Sets {@link Registration#name()}; empty by default. */
        Builder name(String name);

        /** Sets {@link Registration#lobbyEndsIn()}. */
        Builder lobbyEndsIn(Duration lobbyEndsIn);

        /** Sets {@link Registration#nextTurnIn()}; zero by default. */
        Builder nextTurnIn(Duration nextTurnIn);

        /** Makes the registration, or throws an {@link IllegalStateException} that names what is missing. */
        Registration build();
    }
}

package dev.hexpulse.harness.wire;

import java.io.IOException;

/**
 * The referee's side of a contest's network protocol, so that bots for the real contest play here unchanged. Several
 * threads call it at once.
 *
 * @param <V> what a seat sees
 * @param <A> what it answers
 */
@FunctionalInterface
public interface Host<V, A> {
    /**
     * Opens the connection for one seat and calls the invitation, without waiting for the bot. A failure ends the
     * command.
     */
    Guest<V, A> seat(Invitation invitation) throws IOException;
}

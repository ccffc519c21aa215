package dev.hexpulse.harness.wire;

import java.io.IOException;

/**
 * The referee's end of a contest's own wire, on which bots play unchanged. Several threads call it at once.
 *
 * @param <V> what a seat sees
 * @param <A> what it answers
 */
@FunctionalInterface
public interface Host<V, A> {
    /**
     * Opens one seat's end of the wire and sends the invitation, without waiting for the bot. A failure ends the
     * command.
     */
    Guest<V, A> seat(Invitation invitation) throws IOException;
}

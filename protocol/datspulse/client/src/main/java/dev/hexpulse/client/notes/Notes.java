package dev.hexpulse.client.notes;

/**
 * The intents and drawings of a bot on one turn. Get them from a {@code Player} and pass them to a {@code Recorder};
 * the viewer then shows them. They are immutable, and have no methods for reading. Do not implement this interface.
 */
public interface Notes {}

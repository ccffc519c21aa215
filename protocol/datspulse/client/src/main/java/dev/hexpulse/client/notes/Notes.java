package dev.hexpulse.client.notes;

/**
 * What a bot meant on one turn, and what it drew, on its way from a player to a recorder. It is immutable, and has
 * nothing to read: the viewer shows it. It is not for implementing.
 */
public interface Notes {}

package dev.hexpulse.harness.internal.referee;

/**
 * How much of a bot's output a referee takes in one turn.
 *
 * @param errorBytes 0 for all
 */
public record OutputLimits(int answerBytes, int errorBytes) {}

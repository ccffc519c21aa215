package dev.hexpulse.harness.internal.report;

import java.util.List;

/**
 * A round that is worth watching.
 *
 * @param bots that of each team
 * @param lead the score of the bot's best team, less that of the best team of any other bot
 */
public record WorstRound(long seed, String map, List<String> bots, long lead) {}

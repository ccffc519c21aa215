package dev.hexpulse.harness.result;

import java.time.Duration;
import java.util.List;
import java.util.function.ToDoubleFunction;
import java.util.function.ToLongFunction;

/** How one bot did in a whole tournament. It is immutable. */
public interface BotSummary {
    /** Returns the name under which the bot was entered. */
    String bot();

    /** Counts the rounds in which it played. Each is a win, a draw or a loss. */
    int rounds();

    /** Counts the rounds in which it had the first place, and no other bot did. */
    int wins();

    /** Counts the rounds in which it shared the first place with another bot. */
    int draws();

    /** Returns the rounds in which it did not have the first place. The one in which it trailed most comes first. */
    List<MatchOutcome> lostRounds();

    /** Returns the rounds in which it crashed or timed out, by seed. These count as a win, a draw or a loss too. */
    List<MatchOutcome> failedRounds();

    /** Returns its share of the seats in its rounds, from 0 to 1. That is the win rate that luck alone would give. */
    double seatShare();

    /** Returns the share of its rounds that it won, from 0 to 1. Teams that share the first place share the win. */
    ConfidenceInterval winRate();

    /** Returns the mean of a number over its teams, as in {@code mean(TeamOutcome::score)}. */
    ConfidenceInterval mean(ToDoubleFunction<TeamOutcome> measure);

    /** Returns the sum of a number over its teams, as in {@code total(TeamOutcome::crashes)}. */
    long total(ToLongFunction<TeamOutcome> count);

    /** Returns each of its teams in each round, in the order of the seeds. */
    List<TeamOutcome> teams();

    /**
     * Returns the median of {@link TeamOutcome#thinkTimeP99} over its rounds. A mean would mislead, since the first
     * rounds of a JVM are slow.
     */
    Duration typicalThinkTime();

    /** Returns, for each seed, the round with its lowest {@linkplain MatchOutcome#lead lead}. The worst comes first. */
    List<MatchOutcome> worstRounds();
}

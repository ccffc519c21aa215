package dev.hexpulse.harness.result;

import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Optional;

/**
 * What a tournament showed. The rounds of one seed share a map, so each seed is one observation. A group of bots counts
 * on a seed only when it has played that seed in all its line-ups. It is immutable.
 */
public interface TournamentResult {
    /** Returns the game's name, which is empty if the results do not tell it. */
    String game();

    /** Returns the rounds that count, as one list for each seed. */
    List<List<MatchOutcome>> seeds();

    /** Counts the rounds in {@link #seeds}. */
    int rounds();

    /**
     * Returns the transcript of one of these rounds. It is empty unless this run kept its rounds in a folder, and that
     * folder has the round, from this run or an earlier one.
     */
    default Optional<Path> keptFile(MatchOutcome round) {
        return Optional.empty();
    }

    /** Returns the number of teams in each round. */
    int teams();

    /** Counts the stored rounds that are left out because other line-ups of their seed are missing. */
    int unfinishedRounds();

    /** Counts the rounds that this run was asked for and could not play. The first warning says why. */
    int unplayedRounds();

    /** Returns sentences that a reader of the figures must know, such as why rounds are missing. */
    List<String> warnings();

    /** Returns the game's settings as the results file stores them, as one JSON object. */
    String rules();

    /** Returns how to show each of the game's own numbers that these rounds have. */
    List<FigureStyle> figures();

    /** Returns one summary for each bot that has a round, in the order in which the bots were entered. */
    List<BotSummary> bots();

    /** Returns the summary of one bot, or throws {@link IllegalArgumentException} if no bot has that name. */
    BotSummary bot(String name);

    /**
     * Returns one comparison for each pair that has met: the first bot with each later one, and so on. A gauntlet has
     * only the pairs with its bot.
     */
    List<PairComparison> comparisons();

    /** Returns the comparison of two bots in either order, or throws {@link IllegalArgumentException}. */
    PairComparison comparison(String one, String other);

    /**
     * Returns the Elo rating of every bot in the results files, entered in this run or not. The best comes first. The
     * mean is 0. It is empty if no two bots have met.
     */
    Map<String, ConfidenceInterval> ratings();
}

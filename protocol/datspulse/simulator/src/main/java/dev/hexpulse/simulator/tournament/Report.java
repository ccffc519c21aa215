package dev.hexpulse.simulator.tournament;

import dev.hexpulse.client.internal.FileExceptionTranslator;
import dev.hexpulse.harness.result.TournamentResult;
import dev.hexpulse.harness.run.TournamentRunner;
import dev.hexpulse.protocol.DatsPulseJson;
import dev.hexpulse.protocol.Rules;
import dev.hexpulse.protocol.UnreadableFileException;
import dev.hexpulse.simulator.match.DatsPulseGame;
import java.io.IOException;
import java.nio.file.Path;
import java.util.List;

/**
 * What a tournament showed. Rounds that share a seed share a map, so each seed counts as one observation, and only once
 * all its rounds have been played. It is immutable.
 */
public final class Report {
    private final TournamentResult result;

    Report(TournamentResult result) {
        this.result = result;
    }

    /**
     * Merges results files without playing or changing anything. A round that is in several counts once.
     *
     * @throws UnreadableFileException if one is no results file, or was made with other bots or settings than the first
     * @throws IllegalArgumentException if no file is given
     */
    public static Report read(List<Path> files) throws IOException {
        return new Report(FileExceptionTranslator.translating(
                () -> TournamentRunner.read(DatsPulseGame.definition(Rules.FINALS), files)));
    }

    /** Counts the seeds that the figures rest on. */
    public int seeds() {
        return result.seeds().size();
    }

    /** Counts the rounds of those seeds. */
    public int rounds() {
        return result.rounds();
    }

    /** Counts the rounds that were left out, since the rest of their seed is still to be played. */
    public int unfinishedRounds() {
        return result.unfinishedRounds();
    }

    /** Counts the rounds that this run was asked for and could not play. They are neither stored nor counted. */
    public int unplayedRounds() {
        return result.unplayedRounds();
    }

    /** Returns sentences that a reader of the figures must know: why rounds are missing, or that SDKs are mixed. */
    public List<String> warnings() {
        return result.warnings();
    }

    /** Returns the number of teams in each round. */
    public int teams() {
        return result.teams();
    }

    /** Returns the rules that every round was played by. */
    public Rules rules() {
        return DatsPulseJson.read(result.rules(), Rules.class);
    }

    /** Returns one for each name, in the order entered. */
    public List<Summary> bots() {
        return result.bots().stream().map(Summary::new).toList();
    }

    /** Returns one for each pair of bots: the first with each later one, then the second, and so on. */
    public List<Comparison> comparisons() {
        return result.comparisons().stream().map(Comparison::new).toList();
    }
}

package dev.hexpulse.simulator.tournament;

import dev.hexpulse.client.internal.FileFaultTranslator;
import dev.hexpulse.harness.internal.report.TournamentStatistics;
import dev.hexpulse.protocol.Rules;
import dev.hexpulse.protocol.UnreadableFileException;
import dev.hexpulse.simulator.tournament.internal.AntSport;
import java.io.IOException;
import java.nio.file.Path;
import java.util.List;

/**
 * What a tournament showed. Rounds that share a seed share a map, so each seed counts as one observation, and only once
 * all its rounds have been played. It is immutable.
 */
public final class Report {
    private final TournamentStatistics findings;

    Report(TournamentStatistics findings) {
        this.findings = findings;
    }

    /**
     * Merges results files without playing or changing anything. A round that is in several counts once.
     *
     * @throws UnreadableFileException if one is no results file, or was made with other bots or settings than the first
     * @throws IllegalArgumentException if no file is given
     */
    public static Report read(List<Path> files) throws IOException {
        if (files.isEmpty()) {
            throw new IllegalArgumentException("a report needs at least one results file");
        }
        return new Report(FileFaultTranslator.translating(
                () -> TournamentStatistics.read(files, AntSport.DIALECT, new AntSport(Rules.FINALS).sdk())));
    }

    /** Counts the seeds that the figures rest on. */
    public int seeds() {
        return findings.seeds().size();
    }

    /** Counts the rounds of those seeds. */
    public int rounds() {
        return findings.rounds();
    }

    /** Counts the rounds that were left out, since the rest of their seed is still to be played. */
    public int unfinishedRounds() {
        return findings.unfinished();
    }

    /** Counts the rounds that this run was asked for and could not play. They are neither stored nor counted. */
    public int unplayedRounds() {
        return findings.unplayed();
    }

    /** Returns sentences that a reader of the figures must know: why rounds are missing, or that SDKs are mixed. */
    public List<String> warnings() {
        return findings.warnings();
    }

    /** Returns the number of teams in each round. */
    public int teams() {
        return findings.setup().teams();
    }

    /** Returns the rules that every round was played by. */
    public Rules rules() {
        return AntSport.rulesOf(findings.setup());
    }

    /** Returns one for each name, in the order entered. */
    public List<Summary> bots() {
        return findings.bots().stream().map(Summary::new).toList();
    }

    /** Returns one for each pair of bots: the first with each later one, then the second, and so on. */
    public List<Comparison> comparisons() {
        return findings.duels().stream().map(Comparison::new).toList();
    }
}

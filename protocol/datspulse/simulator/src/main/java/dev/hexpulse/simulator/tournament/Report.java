package dev.hexpulse.simulator.tournament;

import dev.hexpulse.client.internal.FileFaults;
import dev.hexpulse.json.internal.files.FileFault;
import dev.hexpulse.protocol.Rules;
import dev.hexpulse.protocol.UnreadableFileException;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collection;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/**
 * What a tournament showed. Rounds that share a seed share a map, so each seed counts as one observation, and only once
 * all its rounds have been played. It is immutable.
 */
public final class Report {
    private final Setup setup;
    private final List<List<Outcome>> seeds;
    private final int leftOut;

    private final int unplayed;
    private final List<String> warnings;

    Report(Setup setup, Collection<Outcome> rounds, int unplayed, List<String> warnings) {
        this.setup = setup;
        this.unplayed = unplayed;
        seeds = rounds.stream()
                .sorted(Comparator.comparing(Outcome::key, Outcome.Key.ORDER))
                .collect(Collectors.groupingBy(round -> round.key().seed(), TreeMap::new, Collectors.toList()))
                .values()
                .stream()
                .filter(seed -> seed.size() == setup.rotations())
                .toList();
        leftOut = rounds.size() - seeds.size() * setup.rotations();
        this.warnings = Stream.concat(warnings.stream(), sdkWarning().stream()).toList();
    }

    private Optional<String> sdkWarning() {
        Map<String, Long> counts = seeds.stream()
                .flatMap(List::stream)
                .collect(Collectors.groupingBy(Outcome::sdk, Collectors.counting()));
        long here = counts.getOrDefault(Outcome.THIS_SDK, 0L);
        if (counts.size() > 1) {
            return Optional.of(
                    "These rounds were played on " + counts.size() + " builds of the SDK that may play differently, "
                            + here + " of them on this one. For one build's verdict, start a new results file.");
        }
        return here == rounds()
                ? Optional.empty()
                : Optional.of("These rounds were played on another build of the SDK, so this one may not repeat them.");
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
        Ledger ledger = new Ledger(null);
        for (Path file : files) {
            try {
                ledger.read(file);
            } catch (FileFault fault) {
                throw FileFaults.translated(fault);
            }
        }
        return ledger.report(0, List.of())
                .orElseThrow(() -> new UnreadableFileException(files.get(0), "it holds no rounds yet"));
    }

    /** Counts the seeds that the figures rest on. */
    public int seeds() {
        return seeds.size();
    }

    /** Counts the rounds of those seeds. */
    public int rounds() {
        return seeds.size() * setup.rotations();
    }

    /** Counts the rounds that were left out, since the rest of their seed is still to be played. */
    public int unfinishedRounds() {
        return leftOut;
    }

    /** Counts the rounds that this run was asked for and could not play. They are neither stored nor counted. */
    public int unplayedRounds() {
        return unplayed;
    }

    /** Returns sentences that a reader of the figures must know: why rounds are missing, or that SDKs are mixed. */
    public List<String> warnings() {
        return warnings;
    }

    /** Returns the number of teams in each round. */
    public int teams() {
        return setup.teams();
    }

    /** Returns the rules that every round was played by. */
    public Rules rules() {
        return setup.rules();
    }

    /** Returns one for each name, in the order entered. */
    public List<Summary> bots() {
        return setup.distinctBots().stream()
                .map(bot -> new Summary(bot, setup, seeds))
                .toList();
    }

    /** Returns one for each pair of bots: the first with each later one, then the second, and so on. */
    public List<Comparison> comparisons() {
        List<Summary> bots = bots();
        double pairs = bots.size() * (bots.size() - 1) / 2.0;
        List<Comparison> comparisons = new ArrayList<>();
        for (int one = 0; one < bots.size(); one++) {
            for (int other = one + 1; other < bots.size(); other++) {
                comparisons.add(new Comparison(bots.get(one), bots.get(other), Statistics.ERROR_RATE / pairs));
            }
        }
        return Collections.unmodifiableList(comparisons);
    }
}

package dev.hexpulse.harness.internal.report;

import dev.hexpulse.harness.internal.match.RoundRecord;
import dev.hexpulse.harness.internal.results.GameResultsInfo;
import dev.hexpulse.harness.internal.results.ResultStore;
import dev.hexpulse.harness.internal.results.TournamentSetup;
import dev.hexpulse.harness.internal.statistics.Statistics;
import dev.hexpulse.harness.internal.usage.UsageException;
import dev.hexpulse.harness.internal.usage.Wording;
import dev.hexpulse.harness.result.BotSummary;
import dev.hexpulse.harness.result.ConfidenceInterval;
import dev.hexpulse.harness.result.FigureStyle;
import dev.hexpulse.harness.result.MatchOutcome;
import dev.hexpulse.harness.result.PairComparison;
import dev.hexpulse.harness.result.TournamentResult;
import dev.hexpulse.json.internal.Excerpt;
import dev.hexpulse.json.internal.files.InvalidFileException;
import java.io.IOException;
import java.nio.file.Path;
import java.time.Duration;
import java.util.AbstractList;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Computes a tournament's result from its stored rounds. */
public final class TournamentStatistics implements TournamentResult {
    /**
     * What one run adds to the stored rounds.
     *
     * @param bots the bots to report on
     * @param gauntlet the bot whose pairs are compared; null for all pairs
     * @param warnings sentences about the run, of which the first says why rounds were not played
     * @param sdk the hash of the build that could play these rounds again; null if there is none
     * @param decision null unless a sequential test was to stop the run
     * @param keptFiles finds the transcript of a round
     */
    public record Run(
            List<String> bots,
            @Nullable String gauntlet,
            int unplayed,
            List<String> warnings,
            @Nullable String sdk,
            @Nullable EarlyStopping decision,
            Function<MatchOutcome, Optional<Path>> keptFiles) {}

    private final TournamentSetup setup;
    private final GameResultsInfo info;
    private final List<List<RoundRecord>> seeds;
    private final int unfinished;
    private final int unplayed;
    private final Function<MatchOutcome, Optional<Path>> keptFiles;
    private final List<String> warnings;
    private final Map<String, BotStatistics> bots;
    private final List<PairComparison> comparisons;
    private final Map<String, ConfidenceInterval> ratings;

    /** Sums up a store that has a setup. */
    public TournamentStatistics(ResultStore store, GameResultsInfo info, Run run) {
        this.info = info;
        keptFiles = run.keptFiles();
        setup = store.setup().orElseThrow();
        Set<String> named = Set.copyOf(run.bots());
        ResultStore.CompleteRounds complete = store.complete(named::containsAll);
        EarlyStopping decision = run.decision();
        seeds = decision == null ? complete.seeds() : decision.seeds();
        unfinished = decision == null ? complete.unfinished() : 0;
        unplayed = run.unplayed();
        warnings = warnings(store, complete, seeds, run);
        bots = BotStatistics.of(run.bots(), seeds);
        comparisons = compare(run);
        List<List<RoundRecord>> ofOtherBots = named.containsAll(store.bots())
                ? List.of()
                : store.complete(names -> !named.containsAll(names)).seeds();
        ratings = LeagueRatings.of(
                store.bots(),
                Stream.concat(seeds.stream(), ofOtherBots.stream())
                        .flatMap(List::stream)
                        .toList());
    }

    /** Merges results files without playing or changing anything. */
    public static TournamentStatistics read(List<Path> files, GameResultsInfo info, @Nullable String sdk)
            throws IOException {
        UsageException.require(!files.isEmpty(), "a report needs at least one results file");
        ResultStore store = new ResultStore(null, info);
        for (Path file : files) {
            store.read(file);
        }
        if (store.isEmpty()) {
            throw new InvalidFileException(files.get(0), "it holds no rounds yet");
        }
        return new TournamentStatistics(
                store, info, new Run(store.bots(), null, 0, List.of(), sdk, null, round -> Optional.empty()));
    }

    private static List<String> warnings(
            ResultStore store, ResultStore.CompleteRounds complete, List<List<RoundRecord>> seeds, Run run) {
        List<String> warnings = new ArrayList<>(run.warnings());
        Duration searchTime = store.setup().orElseThrow().searchTime();
        if (!searchTime.isZero()) {
            warnings.add("Searches ran on the clock (--search-ms " + searchTime.toMillis()
                    + "), so these results depend on the machine, and a round may end differently"
                    + " when it is played again.");
        }
        if (store.neverPlayed() > 0) {
            warnings.add(Wording.count(store.neverPlayed(), "stored round")
                    + " did not count, since a bot had timed out earlier and was never called.");
        }
        store.uncheckedBots()
                .forEach(bot -> warnings.add("An older results file does not say which build of " + Excerpt.of(bot)
                        + " played its rounds. If you have rebuilt it since, enter it under a new name."));
        if (complete.unbalanced() > 0) {
            warnings.add("In " + Wording.count(complete.unbalanced(), "stored round")
                    + " of an older file each bot always had the same neighbours,"
                    + " which can look like skill. With up to four bots in a round, play those seeds"
                    + " again to add the missing"
                    + " line-ups; with more, start a new results file.");
        }
        Map<String, Long> builds = seeds.stream()
                .flatMap(List::stream)
                .collect(Collectors.groupingBy(RoundRecord::sdk, Collectors.counting()));
        String sdk = run.sdk();
        if (builds.size() > 1) {
            warnings.add("These rounds were played on " + builds.size() + " builds of the SDK that may play differently"
                    + (sdk == null ? "" : ", " + builds.getOrDefault(sdk, 0L) + " of them on this one")
                    + ". For one build's verdict, start a new results file.");
        } else if (sdk != null && !builds.isEmpty() && !builds.containsKey(sdk)) {
            warnings.add("These rounds were played on another build of the SDK,"
                    + " so they may end differently on this one.");
        }
        return List.copyOf(warnings);
    }

    /** Returns the first bot with each later one, and so on; in a gauntlet only the pairs that have its bot. */
    static List<List<String>> pairs(List<String> bots, @Nullable String gauntlet) {
        List<List<String>> pairs = new ArrayList<>();
        for (int first = 0; first < bots.size(); first++) {
            for (String second : bots.subList(first + 1, bots.size())) {
                pairs.add(List.of(bots.get(first), second));
            }
        }
        pairs.removeIf(pair -> gauntlet != null && !pair.contains(gauntlet));
        return pairs;
    }

    /** The pairs share the error rate (Bonferroni's correction). */
    private List<PairComparison> compare(Run run) {
        List<PairMeetings> met = pairs(run.bots(), run.gauntlet()).stream()
                .map(pair -> PairMeetings.of(
                        pair.get(0),
                        pair.get(1),
                        setup.teams() == 1
                                ? seeds
                                : Objects.requireNonNull(bots.get(pair.get(0))).seeds()))
                .filter(meetings -> !meetings.seeds().isEmpty())
                .toList();
        EarlyStopping decision = run.decision();
        return met.stream()
                .<PairComparison>map(pair -> PairStatistics.of(
                        pair,
                        Statistics.ERROR_RATE / met.size(),
                        decision == null ? null : decision.answer(List.of(pair.one(), pair.other()))))
                .toList();
    }

    @Override
    public Optional<Path> keptFile(MatchOutcome round) {
        return keptFiles.apply(round);
    }

    @Override
    public String game() {
        return !info.title().isEmpty()
                ? info.title()
                : setup.game().equals(GameResultsInfo.REFEREE) ? "the contest's own referee" : setup.game();
    }

    @Override
    public List<List<MatchOutcome>> seeds() {
        return new AbstractList<>() {
            @Override
            public List<MatchOutcome> get(int index) {
                return Collections.unmodifiableList(seeds.get(index));
            }

            @Override
            public int size() {
                return seeds.size();
            }
        };
    }

    @Override
    public int rounds() {
        return seeds.stream().mapToInt(List::size).sum();
    }

    @Override
    public int teams() {
        return setup.teams();
    }

    @Override
    public int unfinishedRounds() {
        return unfinished;
    }

    @Override
    public int unplayedRounds() {
        return unplayed;
    }

    @Override
    public List<String> warnings() {
        return warnings;
    }

    @Override
    public String rules() {
        return setup.rulesJson();
    }

    @Override
    public List<FigureStyle> figures() {
        return info.figuresOf(seeds.stream().flatMap(List::stream).flatMap(round -> round.teams().stream()));
    }

    @Override
    public List<BotSummary> bots() {
        return bots.values().stream()
                .filter(bot -> seeds.isEmpty() || !bot.seeds().isEmpty())
                .map(BotSummary.class::cast)
                .toList();
    }

    @Override
    public BotSummary bot(String name) {
        BotSummary bot = bots.get(name);
        if (bot == null) {
            throw new UsageException("there is no bot '" + name + "'; choose from " + String.join(", ", bots.keySet()));
        }
        return bot;
    }

    @Override
    public List<PairComparison> comparisons() {
        return comparisons;
    }

    @Override
    public PairComparison comparison(String one, String other) {
        List<String> names = List.of(bot(one).bot(), bot(other).bot());
        return comparisons.stream()
                .filter(pair -> names.contains(pair.ahead()) && names.contains(pair.behind()))
                .findFirst()
                .orElseThrow(() -> new UsageException(one + " and " + other + " were not compared in this tournament"));
    }

    @Override
    public Map<String, ConfidenceInterval> ratings() {
        return ratings;
    }
}

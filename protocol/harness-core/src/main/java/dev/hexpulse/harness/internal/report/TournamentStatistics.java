package dev.hexpulse.harness.internal.report;

import dev.hexpulse.harness.internal.match.RoundRecord;
import dev.hexpulse.harness.internal.results.GameResultsInfo;
import dev.hexpulse.harness.internal.results.ResultStore;
import dev.hexpulse.harness.internal.results.TournamentSetup;
import dev.hexpulse.harness.internal.statistics.Ratings;
import dev.hexpulse.harness.internal.statistics.Statistics;
import dev.hexpulse.harness.internal.usage.UsageException;
import dev.hexpulse.harness.result.BotSummary;
import dev.hexpulse.harness.result.ConfidenceInterval;
import dev.hexpulse.harness.result.FigureStyle;
import dev.hexpulse.harness.result.MatchOutcome;
import dev.hexpulse.harness.result.PairComparison;
import dev.hexpulse.harness.result.TournamentResult;
import dev.hexpulse.json.internal.files.InvalidFileException;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * Computes a tournament's result from its rounds.
 *
 * @param records the rounds of each seed that counts
 * @param decision null unless a sequential test was to stop the run
 */
public record TournamentStatistics(
        TournamentSetup setup,
        GameResultsInfo info,
        List<List<RoundRecord>> records,
        int unfinishedRounds,
        int unplayedRounds,
        List<String> warnings,
        @Nullable EarlyStopping decision)
        implements TournamentResult {
    /**
     * Sums up a store that has a setup.
     *
     * @param reasons why rounds were not played
     * @param sdk the hash of the build that could play these rounds again; null if there is none
     */
    public static TournamentStatistics of(
            ResultStore store,
            GameResultsInfo info,
            int unplayed,
            List<String> reasons,
            @Nullable String sdk,
            @Nullable EarlyStopping decision) {
        TournamentSetup setup = store.setup().orElseThrow();
        List<List<RoundRecord>> whole = store.wholeSeeds();
        List<List<RoundRecord>> seeds = decision == null ? whole : decision.seeds();
        List<String> warnings = new ArrayList<>(reasons);
        if (store.storedUnplayed() > 0) {
            warnings.add(store.storedUnplayed()
                    + " stored rounds are not counted, since a bot had timed out earlier and was"
                    + " never called in them.");
        }
        Map<String, Long> builds = seeds.stream()
                .flatMap(List::stream)
                .collect(Collectors.groupingBy(RoundRecord::sdk, Collectors.counting()));
        if (builds.size() > 1) {
            warnings.add("These rounds were played on " + builds.size() + " builds of the SDK that may play differently"
                    + (sdk == null ? "" : ", " + builds.getOrDefault(sdk, 0L) + " of them on this one")
                    + ". For one build's verdict, start a new results file.");
        } else if (sdk != null && !builds.isEmpty() && !builds.containsKey(sdk)) {
            warnings.add(
                    "These rounds were played on another build of the SDK, so they may end differently on this one.");
        }
        int unfinished = decision == null ? store.size() - whole.size() * setup.rotations() : 0;
        return new TournamentStatistics(setup, info, seeds, unfinished, unplayed, List.copyOf(warnings), decision);
    }

    /** Merges results files without playing or changing anything. */
    public static TournamentStatistics read(List<Path> files, GameResultsInfo info, @Nullable String sdk)
            throws IOException {
        UsageException.require(!files.isEmpty(), "a report needs at least one results file");
        ResultStore store = new ResultStore(null, info);
        for (Path file : files) {
            store.read(file);
        }
        if (store.size() == 0 && store.storedUnplayed() == 0) {
            throw new InvalidFileException(files.get(0), "it holds no rounds yet");
        }
        return of(store, info, 0, List.of(), sdk, null);
    }

    @Override
    public List<List<MatchOutcome>> seeds() {
        return records.stream().map(Collections::<MatchOutcome>unmodifiableList).toList();
    }

    @Override
    public int rounds() {
        return records.size() * setup.rotations();
    }

    @Override
    public int teams() {
        return setup.teams();
    }

    @Override
    public String rules() {
        return setup.rulesJson();
    }

    @Override
    public List<FigureStyle> figures() {
        return info.figuresOf(bots().stream().flatMap(bot -> bot.teams().stream()));
    }

    @Override
    public List<BotSummary> bots() {
        return setup.distinctBots().stream().<BotSummary>map(this::bot).toList();
    }

    @Override
    public BotSummary bot(String name) {
        UsageException.require(
                setup.bots().contains(name), "there is no bot '" + name + "'; choose from " + setup.distinctBots());
        return new BotStatistics(name, setup, records);
    }

    @Override
    public PairComparison comparison(String one, String other) {
        UsageException.require(!bot(one).bot().equals(bot(other).bot()), "a comparison needs two different bots");
        return comparisons().stream()
                .filter(pair -> Set.of(pair.ahead(), pair.behind()).equals(Set.of(one, other)))
                .findFirst()
                .orElseThrow();
    }

    @Override
    public List<PairComparison> comparisons() {
        List<BotStatistics> bots = setup.distinctBots().stream()
                .map(bot -> new BotStatistics(bot, setup, records))
                .toList();
        double pairs = bots.size() * (bots.size() - 1) / 2.0;
        List<PairComparison> comparisons = new ArrayList<>();
        for (int i = 0; i < bots.size(); i++) {
            BotStatistics one = bots.get(i);
            for (BotStatistics other : bots.subList(i + 1, bots.size())) {
                comparisons.add(PairStatistics.of(
                        one,
                        other,
                        Statistics.ERROR_RATE / pairs,
                        decision == null ? null : decision.answer(one.bot(), other.bot())));
            }
        }
        return comparisons;
    }

    @Override
    public Map<String, ConfidenceInterval> ratings() {
        List<String> bots = setup.distinctBots();
        Map<String, ConfidenceInterval> best = new LinkedHashMap<>();
        if (bots.size() > 1 && setup.teams() > 1 && !records.isEmpty()) {
            List<double[][]> groups = Stream.generate(() -> new double[bots.size()][bots.size()])
                    .limit(Math.min(records.size(), Ratings.MAX_GROUPS))
                    .toList();
            for (int seed = 0; seed < records.size(); seed++) {
                double[][] wins = groups.get(seed % groups.size());
                records.get(seed).forEach(round -> count(round, bots, wins));
            }
            List<ConfidenceInterval> ratings = Ratings.of(groups);
            IntStream.range(0, bots.size())
                    .boxed()
                    .sorted(Comparator.comparingDouble(bot -> -ratings.get(bot).value()))
                    .forEach(bot -> best.put(bots.get(bot), ratings.get(bot)));
        }
        return best;
    }

    private static void count(RoundRecord round, List<String> bots, double[][] wins) {
        int[] present = round.teams().stream()
                .mapToInt(team -> bots.indexOf(team.bot()))
                .distinct()
                .toArray();
        for (int bot : present) {
            for (int other : present) {
                wins[bot][other] += bot == other
                        ? 0
                        : round.headToHead(bots.get(bot), bots.get(other)).orElseThrow();
            }
        }
    }
}

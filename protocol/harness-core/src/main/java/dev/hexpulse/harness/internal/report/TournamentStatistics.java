package dev.hexpulse.harness.internal.report;

import dev.hexpulse.harness.internal.results.GameResultsInfo;
import dev.hexpulse.harness.internal.results.ResultStore;
import dev.hexpulse.harness.internal.results.RoundRecord;
import dev.hexpulse.harness.internal.results.TournamentSetup;
import dev.hexpulse.harness.internal.statistics.Interval;
import dev.hexpulse.harness.internal.statistics.Ratings;
import dev.hexpulse.harness.internal.statistics.Statistics;
import dev.hexpulse.json.internal.files.FileFault;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * What a tournament showed.
 *
 * @param seeds the rounds of each seed that counts
 * @param unfinished the rounds that are left out, since the rest of their seed is missing
 * @param unplayed the rounds that this run was asked for and could not play
 * @param warnings sentences that a reader of the figures must know
 * @param decision null unless the run was to stop once it had an answer
 */
public record TournamentStatistics(
        TournamentSetup setup,
        List<List<RoundRecord>> seeds,
        int unfinished,
        int unplayed,
        List<String> warnings,
        @Nullable EarlyStopping decision) {

    /**
     * Sums up a ledger that has a setup.
     *
     * @param reasons why rounds were not played
     * @param sdk the hash of the build that could play these rounds again; null if there is none
     */
    public static TournamentStatistics of(
            ResultStore ledger,
            int unplayed,
            List<String> reasons,
            @Nullable String sdk,
            @Nullable EarlyStopping decision) {
        TournamentSetup setup = ledger.setup().orElseThrow();
        List<List<RoundRecord>> whole = ledger.wholeSeeds();
        List<List<RoundRecord>> seeds = decision == null ? whole : decision.seeds();
        List<String> warnings = new ArrayList<>(reasons);
        if (ledger.storedUnplayed() > 0) {
            warnings.add(ledger.storedUnplayed()
                    + " stored rounds are not counted, since a bot was benched and never played in them.");
        }
        Map<String, Long> builds = seeds.stream()
                .flatMap(List::stream)
                .collect(Collectors.groupingBy(RoundRecord::sdk, Collectors.counting()));
        if (builds.size() > 1) {
            warnings.add("These rounds were played on " + builds.size() + " builds of the SDK that may play differently"
                    + (sdk == null ? "" : ", " + builds.getOrDefault(sdk, 0L) + " of them on this one")
                    + ". For one build's verdict, start a new results file.");
        } else if (sdk != null && !builds.isEmpty() && !builds.containsKey(sdk)) {
            warnings.add("These rounds were played on another build of the SDK, so this one may not repeat them.");
        }
        int unfinished = decision == null ? ledger.size() - whole.size() * setup.rotations() : 0;
        return new TournamentStatistics(setup, seeds, unfinished, unplayed, List.copyOf(warnings), decision);
    }

    /** Merges results files without playing or changing anything. */
    public static TournamentStatistics read(List<Path> files, GameResultsInfo dialect, @Nullable String sdk)
            throws IOException {
        ResultStore ledger = new ResultStore(null, dialect);
        for (Path file : files) {
            ledger.read(file);
        }
        if (ledger.size() == 0 && ledger.storedUnplayed() == 0) {
            throw new FileFault(files.get(0), "it holds no rounds yet");
        }
        return of(ledger, 0, List.of(), sdk, null);
    }

    /** Counts the rounds that the figures rest on. */
    public int rounds() {
        return seeds.size() * setup.rotations();
    }

    /** Returns one for each name, in the order entered. */
    public List<BotStatistics> bots() {
        return setup.distinctBots().stream()
                .map(bot -> new BotStatistics(bot, setup, seeds))
                .toList();
    }

    /** Returns one for each pair: the first bot with each later one, and so on. Their intervals hold together. */
    public List<PairStatistics> duels() {
        List<BotStatistics> bots = bots();
        double pairs = bots.size() * (bots.size() - 1) / 2.0;
        List<PairStatistics> duels = new ArrayList<>();
        for (int i = 0; i < bots.size(); i++) {
            BotStatistics one = bots.get(i);
            for (BotStatistics other : bots.subList(i + 1, bots.size())) {
                duels.add(PairStatistics.of(
                        one,
                        other,
                        Statistics.ERROR_RATE / pairs,
                        decision == null ? null : decision.answer(one.bot(), other.bot())));
            }
        }
        return duels;
    }

    /** Returns each bot's Elo rating, the best first; none for fewer than so many bots, or if they never meet. */
    public Map<String, Interval> ratings(int leastBots) {
        List<String> bots = setup.distinctBots();
        Map<String, Interval> best = new LinkedHashMap<>();
        if (bots.size() >= leastBots && setup.teams() > 1 && !seeds.isEmpty()) {
            List<double[][]> groups = Stream.generate(() -> new double[bots.size()][bots.size()])
                    .limit(Math.min(seeds.size(), Ratings.MAX_GROUPS))
                    .toList();
            for (int seed = 0; seed < seeds.size(); seed++) {
                double[][] wins = groups.get(seed % groups.size());
                seeds.get(seed).forEach(round -> count(round, bots, wins));
            }
            List<Interval> ratings = Ratings.of(groups);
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

package dev.hexpulse.harness.internal.report;

import dev.hexpulse.harness.internal.match.RoundRecord;
import dev.hexpulse.harness.internal.statistics.SequentialTest;
import dev.hexpulse.harness.internal.statistics.Statistics;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.DoubleStream;
import org.jspecify.annotations.Nullable;

/** Decides when a tournament can stop, by a sequential test for each pair of bots. The pairs share the error rate. */
public final class EarlyStopping {
    private final Map<List<String>, SequentialTest> tests = new LinkedHashMap<>();
    private final List<List<RoundRecord>> seeds = new ArrayList<>();

    /**
     * Two bots count as level if each gets the better place in half of their meetings, plus or minus {@code margin}.
     */
    public EarlyStopping(List<String> bots, @Nullable String gauntlet, double margin) {
        List<List<String>> pairs = TournamentStatistics.pairs(bots, gauntlet);
        pairs.forEach(pair -> tests.put(pair, new SequentialTest(margin, Statistics.ERROR_RATE / pairs.size())));
    }

    /** Takes the next seed. The order must not depend on how the rounds went, nor on how long they took. */
    public void add(List<RoundRecord> seed) {
        seeds.add(seed);
        tests.forEach((pair, test) -> DoubleStream.of(
                        PairMeetings.of(pair.get(0), pair.get(1), List.of(seed)).sharesBySeed())
                .forEach(test::add));
    }

    /** Tells whether every pair has its answer. */
    public boolean isMade() {
        return tests.values().stream().noneMatch(test -> test.answer() == SequentialTest.Answer.OPEN);
    }

    List<List<RoundRecord>> seeds() {
        return seeds;
    }

    SequentialTest.Answer answer(List<String> pair) {
        return Objects.requireNonNull(tests.get(pair)).answer();
    }
}

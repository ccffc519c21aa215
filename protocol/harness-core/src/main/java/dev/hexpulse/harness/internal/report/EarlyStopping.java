package dev.hexpulse.harness.internal.report;

import dev.hexpulse.harness.internal.results.RoundRecord;
import dev.hexpulse.harness.internal.statistics.SequentialTest;
import dev.hexpulse.harness.internal.statistics.Statistics;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;

/** A sequential test for each pair of bots, fed one whole seed after another. The pairs share the error rate. */
public final class EarlyStopping {
    private final Map<List<String>, SequentialTest> tests = new LinkedHashMap<>();
    private final List<List<RoundRecord>> seeds = new ArrayList<>();
    private final double margin;

    /** Takes how far from a half a bot's share of meetings may be, and still count as level. */
    public EarlyStopping(List<String> bots, double margin) {
        this.margin = margin;
        double pairs = bots.size() * (bots.size() - 1) / 2.0;
        for (int one = 0; one < bots.size(); one++) {
            for (String other : bots.subList(one + 1, bots.size())) {
                tests.put(List.of(bots.get(one), other), new SequentialTest(margin, Statistics.ERROR_RATE / pairs));
            }
        }
    }

    /** Takes the next seed. The order must not depend on how the rounds went, nor on how long they took. */
    public void add(List<RoundRecord> seed) {
        seeds.add(seed);
        tests.forEach((pair, test) -> test.add(PairStatistics.share(seed, pair.get(0), pair.get(1))));
    }

    /** Tells whether every pair has its answer. */
    public boolean isMade() {
        return tests.values().stream().noneMatch(test -> test.answer() == SequentialTest.Answer.OPEN);
    }

    /** Returns the margin that it was given. */
    public double margin() {
        return margin;
    }

    List<List<RoundRecord>> seeds() {
        return seeds;
    }

    SequentialTest.Answer answer(String one, String other) {
        return Objects.requireNonNull(tests.get(List.of(one, other))).answer();
    }
}

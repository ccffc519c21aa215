package dev.hexpulse.harness.internal.tuning;

import dev.hexpulse.harness.internal.knobs.KnobContext;
import dev.hexpulse.harness.internal.match.BotVariant;
import dev.hexpulse.harness.internal.match.RoundRecord;
import dev.hexpulse.harness.internal.tournament.MatchExecutor;
import dev.hexpulse.harness.result.TeamOutcome;
import java.io.IOException;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.IntPredicate;
import java.util.function.IntToDoubleFunction;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;

/**
 * What is to be tuned, and against whom.
 *
 * @param bots the one to tune, and then its opponents; without any it plays itself
 * @param trials those of the search, each of two rounds on a seed of its own
 * @param checks those of the match against the starting values, on the seeds that follow
 * @param countsWins whether places count, and not scores
 * @param knobList what a program has said about its knobs, if no knob was named; otherwise empty
 */
public record TuningPlan(
        MatchExecutor executor,
        List<String> bots,
        List<KnobContext.Range> knobs,
        int trials,
        int checks,
        long firstSeed,
        boolean countsWins,
        List<KnobDeclaration> knobList) {
    /** Returns the tuned bot with these values. */
    public BotVariant variant(List<Double> values) {
        Map<String, Double> settings = new LinkedHashMap<>();
        IntStream.range(0, knobs.size())
                .forEach(at -> settings.put(knobs.get(at).name(), values.get(at)));
        return new BotVariant(bots.get(0), settings);
    }

    /** Returns the values that the search starts from. */
    public List<Double> start() {
        return knobs.stream().map(KnobContext.Range::start).toList();
    }

    /**
     * Plays two rounds on one seed, in which the two settings swap their seats. Opponents and seats change from trial
     * to trial.
     */
    Trial play(int trial, List<Double> first, List<Double> second) throws IOException, InterruptedException {
        int teams = executor.setup().teams();
        double lead = 0;
        int faults = 0;
        for (int round = 0; round < 2; round++) {
            List<BotVariant> pair =
                    round == 0 ? List.of(variant(first), variant(second)) : List.of(variant(second), variant(first));
            int own = bots.size() == 1 ? 0 : trial % teams;
            List<BotVariant> lineUp = IntStream.range(0, teams)
                    .mapToObj(seat -> bots.size() == 1
                            ? pair.get(seat % 2)
                            : seat == own ? pair.get(0) : opponent(trial, (seat - own + teams) % teams - 1))
                    .toList();
            List<TeamOutcome> standings = executor.play(new RoundRecord.Key(firstSeed + trial, round), lineUp);
            IntPredicate isOurs = seat -> bots.size() == 1 ? seat % 2 == 0 : seat == own;
            lead += (round == 0 ? 1 : -1) * lead(standings, isOurs);
            faults += IntStream.range(0, teams)
                    .filter(seat -> bots.size() == 1 || seat == own)
                    .map(seat ->
                            standings.get(seat).crashes() + standings.get(seat).overruns())
                    .sum();
        }
        // Against itself, each round has shown the whole difference.
        return new Trial(first, second, bots.size() == 1 && teams > 1 ? lead / 2 : lead, faults);
    }

    private BotVariant opponent(int trial, int place) {
        return BotVariant.of(bots.get(1 + (trial / executor.setup().teams() + place) % (bots.size() - 1)));
    }

    /** Against itself the other side's mean is the mark, and against a field the best opponent. */
    private double lead(List<TeamOutcome> standings, IntPredicate isOurs) {
        IntToDoubleFunction merit = seat ->
                countsWins ? -standings.get(seat).place() : standings.get(seat).exactScore();
        double ours = IntStream.range(0, standings.size())
                .filter(isOurs)
                .mapToDouble(merit)
                .average()
                .orElseThrow();
        DoubleStream others =
                IntStream.range(0, standings.size()).filter(isOurs.negate()).mapToDouble(merit);
        double lead = ours - (bots.size() == 1 ? others.average() : others.max()).orElse(0);
        return countsWins ? 50 * Math.signum(lead) : lead;
    }
}

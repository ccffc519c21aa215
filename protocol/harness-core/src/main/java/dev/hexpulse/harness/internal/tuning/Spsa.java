package dev.hexpulse.harness.internal.tuning;

import dev.hexpulse.harness.internal.knobs.KnobContext;
import java.math.BigDecimal;
import java.math.RoundingMode;
import java.util.ArrayList;
import java.util.List;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * Simultaneous perturbation stochastic approximation, or SPSA (Spall, 1992). Each trial changes all knobs at once, in a
 * random direction and in the opposite one. The current estimate then moves towards the side that did better. A trial
 * costs two rounds, however many knobs there are.
 *
 * <p>Unlike the paper's version it needs no constants from the user: knobs are scaled to their ranges, leads are scaled
 * to their own spread, and the result is the mean of the later estimates (Polyak-Ruppert averaging).
 */
public final class Spsa {
    /**
     * The perturbation at the start and at the end, as shares of a range. A wide one finds a far peak, and a narrow one
     * a lopsided peak's top.
     */
    private static final double FIRST_PERTURBATION = 0.25;

    private static final double LAST_PERTURBATION = 0.18;

    /**
     * Over the square root of the number of trials, this is the first step. So pure noise moves a knob equally far on
     * any budget.
     */
    private static final double STEP_SCALE = 0.45;

    /** An extreme round counts for no more than this many usual ones. */
    private static final double LARGEST_LEAD = 2.5;

    private static final int TRIALS_IN_SPREAD = 100;

    private final List<KnobContext.Range> knobs;
    private final int trials;

    /** The centre before each trial, and after the last; from 0 to 1 for each knob. */
    private final List<double[]> path = new ArrayList<>();

    private double meanSquare;
    private int leads;

    /** Starts a search of so many trials. */
    public Spsa(List<KnobContext.Range> knobs, int trials) {
        this.knobs = knobs;
        this.trials = trials;
        path.add(knobs.stream()
                .mapToDouble(knob -> (knob.start() - knob.low()) / width(knob))
                .toArray());
    }

    private static double width(KnobContext.Range knob) {
        return knob.high() - knob.low();
    }

    /** Counts the trials that it has learnt from. */
    public int trialsDone() {
        return path.size() - 1;
    }

    /**
     * Returns the two settings of a trial, around the centre as it was after so many others. They depend on nothing
     * else.
     */
    public List<List<Double>> propose(int trial, int after) {
        SplittableRandom random = new SplittableRandom(trial);
        List<Double> first = new ArrayList<>();
        List<Double> second = new ArrayList<>();
        for (int at = 0; at < knobs.size(); at++) {
            KnobContext.Range knob = knobs.get(at);
            double centre = path.get(after)[at];
            double usual =
                    FIRST_PERTURBATION + (LAST_PERTURBATION - FIRST_PERTURBATION) * Math.min(1, 2.0 * trial / trials);
            // Near an end the perturbation shrinks, since one that is cut off on one side would mislead.
            double perturbation = Math.max(
                    Math.max(usual / 3, knob.isWhole() ? 0.5 / width(knob) : 0),
                    Math.min(usual, Math.min(centre, 1 - centre)));
            double signed = random.nextBoolean() ? perturbation : -perturbation;
            double rounding = knob.isWhole() ? (random.nextDouble() - 0.5) / width(knob) : 0;
            first.add(value(knob, centre + signed + rounding));
            second.add(value(knob, centre - signed + rounding));
        }
        return List.of(first, second);
    }

    /** Keeps to the range, and to about a thousandth of it. */
    private static double value(KnobContext.Range knob, double share) {
        int decimals = knob.isWhole() ? 0 : 3 - (int) Math.floor(Math.log10(width(knob)));
        double rounded = BigDecimal.valueOf(knob.low() + share * width(knob))
                .setScale(decimals, RoundingMode.HALF_UP)
                .doubleValue();
        return Math.max(knob.low(), Math.min(knob.high(), rounded));
    }

    /** Takes the next trial; null for one that has no result. */
    public void learn(@Nullable Trial trial) {
        double[] centre = path.get(trialsDone()).clone();
        if (trial != null && trial.lead() != 0) {
            meanSquare += (trial.lead() * trial.lead() - meanSquare) / Math.min(++leads, TRIALS_IN_SPREAD);
            double lead = Math.max(-LARGEST_LEAD, Math.min(LARGEST_LEAD, trial.lead() / Math.sqrt(meanSquare)));
            double step = STEP_SCALE / Math.sqrt(trials + 4.0 * trialsDone());
            for (int at = 0; at < centre.length; at++) {
                centre[at] = Math.max(
                        0,
                        Math.min(
                                1,
                                centre[at]
                                        + step
                                                * lead
                                                * Math.signum(trial.first().get(at)
                                                        - trial.second().get(at))));
            }
        }
        path.add(centre);
    }

    /** Returns the best values so far. */
    public List<Double> best() {
        List<double[]> later = path.subList(trialsDone() / 2, path.size());
        return IntStream.range(0, knobs.size())
                .mapToObj(at -> value(
                        knobs.get(at),
                        later.stream()
                                .mapToDouble(centre -> centre[at])
                                .average()
                                .orElseThrow()))
                .toList();
    }

    /** Returns where a knob's centre has been, from 0 at its low end to 1 at its high one. */
    public double[] path(int knob) {
        return path.stream().mapToDouble(centre -> centre[knob]).toArray();
    }
}

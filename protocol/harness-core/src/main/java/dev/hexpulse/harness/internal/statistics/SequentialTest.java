package dev.hexpulse.harness.internal.statistics;

import java.util.stream.DoubleStream;

/**
 * A sequential test by betting (Waudby-Smith and Ramdas, 2024). It decides between two bots as soon as the seeds allow,
 * and its error rates hold although it is asked after every seed.
 *
 * <p>Each claim to be refuted, such as "the first wins at most half", is bet against with a part of one unit of money
 * on every seed. If the claim is true the bets are fair at best, so by Ville's inequality the money ever reaches 1/p
 * with probability p at most. Unlike Wald's test, that needs no model of how the rounds of a seed depend on each other.
 */
public final class SequentialTest {
    /** What the seeds have shown. */
    public enum Answer {
        /** Nothing yet. */
        OPEN,
        /** The first bot finishes ahead more often. */
        FIRST,
        /** The second does. */
        SECOND,
        /** Each one's share is within the margin of a half. */
        LEVEL
    }

    /** The money is split among bettors who each risk so much of theirs, since the best share depends on the gap. */
    private static final double[] STAKES = {0.06, 0.12, 0.25, 0.5, 0.9};

    /** Bets that the mean of numbers from 0 to 1 is above a bound. */
    private static final class Bet {
        private final double bound;
        private final double goal;
        private final double[] money =
                DoubleStream.of(STAKES).map(stake -> 1.0 / STAKES.length).toArray();
        private boolean won;

        Bet(double bound, double errorRate) {
            this.bound = bound;
            goal = 1 / errorRate;
        }

        boolean settle(double value) {
            double sum = 0;
            for (int i = 0; i < money.length && !won; i++) {
                money[i] *= 1 + STAKES[i] * (value / bound - 1);
                sum += money[i];
            }
            won |= sum >= goal;
            return won;
        }
    }

    private final Bet firstBetter;
    private final Bet secondBetter;
    private final Bet firstNotFarBehind;
    private final Bet secondNotFarBehind;
    private Answer answer = Answer.OPEN;

    /**
     * Starts a test.
     *
     * @param margin how far from a half a share may be, and still count as level
     * @param errorRate bounds both the chance that equal bots are told apart, and that bots past the margin are called
     *     level
     */
    public SequentialTest(double margin, double errorRate) {
        firstBetter = new Bet(0.5, errorRate / 2);
        secondBetter = new Bet(0.5, errorRate / 2);
        firstNotFarBehind = new Bet(0.5 - margin, errorRate);
        secondNotFarBehind = new Bet(0.5 - margin, errorRate);
    }

    /**
     * Takes the share of one seed's meetings in which the first bot finished ahead, a draw being half. An answer is
     * final.
     */
    public void add(double share) {
        if (answer == Answer.OPEN) {
            boolean firstIsClose = firstNotFarBehind.settle(share);
            boolean secondIsClose = secondNotFarBehind.settle(1 - share);
            if (firstBetter.settle(share)) {
                answer = Answer.FIRST;
            } else if (secondBetter.settle(1 - share)) {
                answer = Answer.SECOND;
            } else if (firstIsClose && secondIsClose) {
                answer = Answer.LEVEL;
            }
        }
    }

    /** Returns the answer so far. */
    public Answer answer() {
        return answer;
    }
}

package dev.hexpulse.gametree;

import java.util.random.RandomGenerator;

/** The rule by which simulated annealing accepts a worse plan. The temperature falls linearly to 0 over the budget. */
record Temperature(double initial) {
    /** Accepts only plans that are no worse, which is hill climbing. */
    static final Temperature ZERO = new Temperature(0);

    Temperature {
        if (!(initial >= 0 && initial < Double.POSITIVE_INFINITY)) {
            throw new IllegalArgumentException("the temperature must be finite and 0 or more, but is " + initial);
        }
    }

    boolean accepts(double value, double current, BudgetMeter meter, RandomGenerator random) {
        // Unlike Math, StrictMath gives the same bits on every machine.
        return value >= current
                || (initial > 0
                        && random.nextDouble()
                                < StrictMath.exp((value - current) / (initial * (1 - meter.progress()))));
    }
}

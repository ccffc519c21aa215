package dev.hexpulse.gametree;

/** Checks the numbers that the user's code gives to a search, since a wrong one would only make the search weak. */
final class GameChecks {
    /** A game that takes more moves than this is taken to have no end. */
    static final int MAX_MOVES = 1_000_000;

    private GameChecks() {}

    static double value(double value) {
        if (Double.isNaN(value)) {
            throw new IllegalStateException("the evaluation returned NaN");
        }
        return value;
    }

    static double result(String source, double result) {
        if (!(result >= 0 && result <= 1)) {
            throw new IllegalStateException(source + " must be from 0 to 1, but is " + result);
        }
        return result;
    }

    /** Checks an argument of a {@code with} method. */
    static void within(Number min, Number max, Number value, String name) {
        if (!(value.doubleValue() >= min.doubleValue() && value.doubleValue() <= max.doubleValue())) {
            throw new IllegalArgumentException(name + " must be from " + min + " to " + max + ", but is " + value);
        }
    }
}

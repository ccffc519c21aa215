package dev.hexpulse.gametree;

/** Checks the numbers that the user's code gives to a search, since a wrong one would only make the search weak. */
final class GameChecks {
    private GameChecks() {}

    static double value(double value) {
        if (Double.isNaN(value)) {
            throw new IllegalStateException("the evaluation returned NaN");
        }
        return value;
    }

    static double result(double result) {
        if (!(result >= 0 && result <= 1)) {
            throw new IllegalStateException("result(player) must be from 0 to 1, but is " + result);
        }
        return result;
    }

    static double weight(String method, double weight) {
        if (!(weight >= 0 && weight < Double.POSITIVE_INFINITY)) {
            throw new IllegalStateException(method + " must be finite and not negative, but is " + weight);
        }
        return weight;
    }

    /** Checks an argument of a {@code with} method. */
    static long atLeast(long min, long value, String name) {
        if (value < min) {
            throw new IllegalArgumentException(name + " must be at least " + min + ", but is " + value);
        }
        return value;
    }
}

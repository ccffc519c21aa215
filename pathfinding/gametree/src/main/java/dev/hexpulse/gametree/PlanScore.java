package dev.hexpulse.gametree;

/**
 * How good the end of a plan is. The result comes first, and a game that goes on counts as 0.5. The evaluator decides
 * between equal results.
 */
final class PlanScore {
    static final double UNFINISHED = 0.5;

    double result;
    double value;

    /** Makes it worse than any real score. */
    void clear() {
        set(-1, 0);
    }

    void set(double result, double value) {
        this.result = result;
        this.value = value;
    }

    boolean isWorseThan(double otherResult, double otherValue) {
        return result < otherResult || (result == otherResult && value < otherValue);
    }

    static double resultOf(GameState<?> state, int player) {
        return state.isOver() ? GameChecks.result("result(player)", state.result(player)) : UNFINISHED;
    }
}

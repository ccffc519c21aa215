package dev.hexpulse.pathfinding;

/**
 * Sums of costs stop at {@link #TOO_LARGE}, so a search stays correct and only an answer that needs one is an error.
 */
final class Sums {
    static final int TOO_LARGE = Integer.MAX_VALUE - 1;

    private Sums() {}

    static int add(int a, long b) {
        return (int) Math.min(TOO_LARGE, a + b);
    }

    static int require(int sum, Object cell) {
        if (sum == TOO_LARGE) {
            throw new ArithmeticException("the sum of costs at " + cell
                    + " overflows the limit of 2,147,483,645; use smaller costs, or CostMap.IMPASSABLE for walls");
        }
        return sum;
    }
}

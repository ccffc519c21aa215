package dev.hexpulse.pathfinding.internal.costs;

/**
 * Sums of costs stop at {@link #TOO_LARGE}, so a search stays correct and only an answer that needs one is an error.
 */
public final class CostMath {
    /** The cost of what cannot be entered or reached. */
    public static final int IMPASSABLE = Integer.MAX_VALUE;

    /** Stands for any sum that does not fit. */
    public static final int TOO_LARGE = Integer.MAX_VALUE - 1;

    private CostMath() {}

    /** Takes numbers of 0 or more. */
    public static int add(int a, long b) {
        long sum = a + b;
        return sum < TOO_LARGE ? (int) sum : TOO_LARGE;
    }

    /** Refuses a sum that did not fit. */
    public static int require(int sum, Object cell) {
        if (sum == TOO_LARGE) {
            throw new ArithmeticException("the sum of costs at " + cell
                    + " overflows the limit of 2,147,483,645; use smaller costs, or CostMap.IMPASSABLE for walls");
        }
        return sum;
    }

    /** Refuses a negative cost. */
    public static int requireCost(int cost, Object cell) {
        if (cost < 0) {
            throw new IllegalArgumentException("a cost cannot be negative, but is " + cost + " at " + cell
                    + "; for a cell that cannot be entered, use CostMap.IMPASSABLE");
        }
        return cost;
    }
}

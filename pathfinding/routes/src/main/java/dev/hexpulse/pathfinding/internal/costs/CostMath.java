package dev.hexpulse.pathfinding.internal.costs;

/**
 * Saturating arithmetic for costs. A sum stops at {@link #TOO_LARGE}, so a search stays correct, and an overflow is an
 * error only if it is part of the result.
 */
public final class CostMath {
    /** The cost of what cannot be entered or reached. */
    public static final int IMPASSABLE = Integer.MAX_VALUE;

    /** Stands for any sum that does not fit. */
    public static final int TOO_LARGE = Integer.MAX_VALUE - 1;

    private CostMath() {}

    /** Adds two numbers of 0 or more, and returns at most {@link #TOO_LARGE}. */
    public static int add(int a, long b) {
        long sum = a + b;
        return sum < TOO_LARGE ? (int) sum : TOO_LARGE;
    }

    /** Returns the sum, or throws {@link ArithmeticException} if it has overflowed. */
    public static int require(int sum, Object cell) {
        if (sum == TOO_LARGE) {
            throw new ArithmeticException("the sum of costs at " + cell
                    + " overflows the limit of 2,147,483,645; use smaller costs, or CostMap.IMPASSABLE for walls");
        }
        return sum;
    }

    /** Returns the cost, or throws {@link IllegalArgumentException} if it is negative. */
    public static int requireCost(int cost, Object cell) {
        if (cost < 0) {
            throw new IllegalArgumentException("a cost cannot be negative, but is " + cost + " at " + cell
                    + "; for a cell that cannot be entered, use CostMap.IMPASSABLE");
        }
        return cost;
    }
}

package dev.hexpulse.pathfinding.assignment;

import dev.hexpulse.pathfinding.CostMap;
import java.util.Arrays;

/**
 * The Hungarian method, with capacities. Units are placed one by one, each along the cheapest chain of moves that ends
 * at a target with room. Prices on the full targets keep every move's net cost non-negative, so Dijkstra finds that
 * chain. One more target, with endless room and a cost above any sum of real ones, takes the units that are left over.
 */
final class Hungarian {
    private static final long NEVER = Long.MAX_VALUE;

    private final int[][] costs;
    private final int nowhere;
    private final long costOfNowhere;
    private final int[] room;
    private final long[] prices;
    private final int[] targetOf;
    private final long[] distance;
    private final int[] reachedBy;
    private final boolean[] done;

    Hungarian(int[][] costs, int[] capacities) {
        this.costs = costs;
        nowhere = capacities.length;
        costOfNowhere = (costs.length + 1L) * Integer.MAX_VALUE;
        room = Arrays.copyOf(capacities, nowhere + 1);
        room[nowhere] = costs.length;
        prices = new long[nowhere + 1];
        distance = new long[nowhere + 1];
        reachedBy = new int[nowhere + 1];
        done = new boolean[nowhere + 1];
        targetOf = new int[costs.length];
    }

    /** Returns each unit's target; one past the last for none. */
    int[] solve() {
        for (int unit = 0; unit < costs.length; unit++) {
            int target = findRoom(unit);
            room[target]--;
            for (int mover = reachedBy[target]; mover != unit; mover = reachedBy[target]) {
                int vacated = targetOf[mover];
                targetOf[mover] = target;
                target = vacated;
            }
            targetOf[unit] = target;
        }
        return targetOf;
    }

    private int findRoom(int unit) {
        Arrays.fill(distance, NEVER);
        Arrays.fill(done, false);
        offerMoves(unit, 0);
        int target = nearest();
        for (; room[target] == 0; target = nearest()) {
            done[target] = true;
            for (int other = 0; other < unit; other++) {
                if (targetOf[other] == target) {
                    offerMoves(other, distance[target] - pricedCost(other, target));
                }
            }
        }
        for (int full = 0; full < nowhere; full++) {
            prices[full] += done[full] ? distance[target] - distance[full] : 0;
        }
        return target;
    }

    private void offerMoves(int unit, long soFar) {
        for (int target = 0; target <= nowhere; target++) {
            boolean allowed = target == nowhere || costs[unit][target] != CostMap.IMPASSABLE;
            if (allowed && !done[target] && soFar + pricedCost(unit, target) < distance[target]) {
                distance[target] = soFar + pricedCost(unit, target);
                reachedBy[target] = unit;
            }
        }
    }

    private long pricedCost(int unit, int target) {
        return target == nowhere ? costOfNowhere : costs[unit][target] + prices[target];
    }

    private int nearest() {
        int nearest = nowhere;
        for (int target = 0; target < nowhere; target++) {
            if (!done[target] && distance[target] < distance[nearest]) {
                nearest = target;
            }
        }
        return nearest;
    }
}

package dev.hexpulse.pathfinding.assignment;

import dev.hexpulse.pathfinding.CostMap;
import java.util.Arrays;

/**
 * The Hungarian method, with quantities on both sides. Sources are placed one by one, each along the cheapest chains of
 * moves that end at a target with room. Prices on the full targets keep every move's net cost non-negative, so Dijkstra
 * finds each chain. One more target, with endless room and a cost above any sum of real ones, takes what is left over.
 */
final class Hungarian {
    private static final long NEVER = Long.MAX_VALUE;

    private final int[][] costs;
    private final int nowhere;
    private final long costOfNowhere;
    private final int[] room;
    private final long[] prices;

    /** By target and then by source. */
    private final int[][] sent;

    // By target: the chain's cost, the source that its last move takes from, and the target which that leaves.
    private final long[] distance;
    private final int[] mover;
    private final int[] vacated;
    private final boolean[] done;

    Hungarian(int[][] costs, int[] capacities) {
        this.costs = costs;
        nowhere = capacities.length;
        costOfNowhere = (costs.length + 1L) * Integer.MAX_VALUE;
        room = Arrays.copyOf(capacities, nowhere + 1);
        prices = new long[nowhere + 1];
        distance = new long[nowhere + 1];
        mover = new int[nowhere + 1];
        vacated = new int[nowhere + 1];
        done = new boolean[nowhere + 1];
        sent = new int[nowhere + 1][costs.length];
    }

    /** Returns the amounts by target and then by source. */
    int[][] solve(int[] supplies) {
        for (int source = 0; source < costs.length; source++) {
            for (int left = supplies[source]; left > 0; ) {
                room[nowhere] = Integer.MAX_VALUE;
                int last = findRoom(source);
                int amount = Math.min(left, room[last]);
                for (int target = last; vacated[target] >= 0; target = vacated[target]) {
                    amount = Math.min(amount, sent[vacated[target]][mover[target]]);
                }
                for (int target = last; target >= 0; target = vacated[target]) {
                    sent[target][mover[target]] += amount;
                    if (vacated[target] >= 0) {
                        sent[vacated[target]][mover[target]] -= amount;
                    }
                }
                room[last] -= amount;
                left -= amount;
            }
        }
        return sent;
    }

    private int findRoom(int source) {
        Arrays.fill(distance, NEVER);
        Arrays.fill(done, false);
        offerMoves(source, -1, 0);
        int target = nearest();
        for (; room[target] == 0; target = nearest()) {
            done[target] = true;
            for (int other = 0; other < source; other++) {
                if (sent[target][other] > 0) {
                    offerMoves(other, target, distance[target] - pricedCost(other, target));
                }
            }
        }
        for (int full = 0; full < nowhere; full++) {
            prices[full] += done[full] ? distance[target] - distance[full] : 0;
        }
        return target;
    }

    private void offerMoves(int source, int from, long soFar) {
        for (int target = 0; target <= nowhere; target++) {
            boolean allowed = target == nowhere || costs[source][target] != CostMap.IMPASSABLE;
            if (allowed && !done[target] && soFar + pricedCost(source, target) < distance[target]) {
                distance[target] = soFar + pricedCost(source, target);
                mover[target] = source;
                vacated[target] = from;
            }
        }
    }

    private long pricedCost(int source, int target) {
        return target == nowhere ? costOfNowhere : costs[source][target] + prices[target];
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

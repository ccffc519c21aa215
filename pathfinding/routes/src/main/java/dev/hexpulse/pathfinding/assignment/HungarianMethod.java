package dev.hexpulse.pathfinding.assignment;

import dev.hexpulse.pathfinding.CostMap;
import java.util.Arrays;

/**
 * The Hungarian method (Kuhn, "The Hungarian Method for the Assignment Problem", 1955), in its form with shortest
 * augmenting paths, and extended to supplies and capacities.
 *
 * <p>It places the sources one by one, each along the cheapest augmenting paths that end at a target with capacity
 * left. Potentials on the full targets keep all reduced costs non-negative, so Dijkstra's algorithm finds each path. A
 * dummy target, with unlimited capacity and a cost above any sum of real costs, takes what is left over.
 *
 * <p>With n sources of supply 1 and m targets, there are n paths, and each takes O(m(n + m)) time. Larger supplies can
 * need several paths per source.
 */
final class HungarianMethod {
    private static final long INFINITY = Long.MAX_VALUE;

    private final int[][] costs;
    private final int dummy;
    private final long dummyCost;
    private final int[] capacityLeft;
    private final long[] potentials;

    /** By target and then by source. */
    private final int[][] sent;

    // By target: the cost of the augmenting path, the source that its last edge moves, and the target that this source
    // leaves.
    private final long[] distance;
    private final int[] movedSource;
    private final int[] previousTarget;
    private final boolean[] done;

    HungarianMethod(int[][] costs, int[] capacities) {
        this.costs = costs;
        dummy = capacities.length;
        dummyCost = (costs.length + 1L) * Integer.MAX_VALUE;
        capacityLeft = Arrays.copyOf(capacities, dummy + 1);
        potentials = new long[dummy + 1];
        distance = new long[dummy + 1];
        movedSource = new int[dummy + 1];
        previousTarget = new int[dummy + 1];
        done = new boolean[dummy + 1];
        sent = new int[dummy + 1][costs.length];
    }

    /** Returns the amounts by target and then by source. */
    int[][] solve(int[] supplies) {
        for (int source = 0; source < costs.length; source++) {
            for (int left = supplies[source]; left > 0; ) {
                capacityLeft[dummy] = Integer.MAX_VALUE;
                int last = findAugmentingPath(source);
                int amount = Math.min(left, capacityLeft[last]);
                for (int target = last; previousTarget[target] >= 0; target = previousTarget[target]) {
                    amount = Math.min(amount, sent[previousTarget[target]][movedSource[target]]);
                }
                for (int target = last; target >= 0; target = previousTarget[target]) {
                    sent[target][movedSource[target]] += amount;
                    if (previousTarget[target] >= 0) {
                        sent[previousTarget[target]][movedSource[target]] -= amount;
                    }
                }
                capacityLeft[last] -= amount;
                left -= amount;
            }
        }
        return sent;
    }

    private int findAugmentingPath(int source) {
        Arrays.fill(distance, INFINITY);
        Arrays.fill(done, false);
        relaxEdges(source, -1, 0);
        int target = nearest();
        for (; capacityLeft[target] == 0; target = nearest()) {
            done[target] = true;
            for (int other = 0; other < source; other++) {
                if (sent[target][other] > 0) {
                    relaxEdges(other, target, distance[target] - reducedCost(other, target));
                }
            }
        }
        for (int full = 0; full < dummy; full++) {
            potentials[full] += done[full] ? distance[target] - distance[full] : 0;
        }
        return target;
    }

    private void relaxEdges(int source, int from, long soFar) {
        for (int target = 0; target <= dummy; target++) {
            boolean allowed = target == dummy || costs[source][target] != CostMap.IMPASSABLE;
            if (allowed && !done[target] && soFar + reducedCost(source, target) < distance[target]) {
                distance[target] = soFar + reducedCost(source, target);
                movedSource[target] = source;
                previousTarget[target] = from;
            }
        }
    }

    private long reducedCost(int source, int target) {
        return target == dummy ? dummyCost : costs[source][target] + potentials[target];
    }

    private int nearest() {
        int nearest = dummy;
        for (int target = 0; target < dummy; target++) {
            if (!done[target] && distance[target] < distance[nearest]) {
                nearest = target;
            }
        }
        return nearest;
    }
}

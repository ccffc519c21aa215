package dev.hexpulse.hexgrid.memory;

import java.util.ArrayDeque;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Deque;
import java.util.List;

/**
 * Finds a maximum bipartite matching with augmenting paths, known as Kuhn's algorithm (Kuhn, "The Hungarian Method for
 * the Assignment Problem", 1955). Each path is found by breadth-first search. With L left vertices, R right vertices
 * and E edges it takes O(L (R + E)) time.
 *
 * <p>{@link UnitMemory} matches units to earlier sightings with it. A greedy choice of the nearest sighting is not
 * enough: when units walk in a line, each would take the sighting of the unit ahead, and the last sighting would remain
 * as a unit that does not exist.
 */
final class BipartiteMatching {
    private static final int NONE = -1;

    private BipartiteMatching() {}

    /**
     * Returns the right vertices that are matched.
     *
     * @param adjacency for each left vertex, the right vertices that it can be matched to, the preferred one first
     */
    static BitSet maximum(List<int[]> adjacency, int rightCount) {
        int[] leftOf = new int[rightCount];
        int[] rightOf = new int[adjacency.size()];
        int[] parent = new int[rightCount];
        Arrays.fill(leftOf, NONE);
        Arrays.fill(rightOf, NONE);
        BitSet matched = new BitSet();
        for (int start = 0; start < adjacency.size(); start++) {
            int right = findAugmentingPath(start, adjacency, leftOf, parent);
            if (right != NONE) {
                matched.set(right);
            }
            while (right != NONE) {
                int left = parent[right];
                int previous = rightOf[left];
                leftOf[right] = left;
                rightOf[left] = right;
                right = previous;
            }
        }
        return matched;
    }

    private static int findAugmentingPath(int start, List<int[]> adjacency, int[] leftOf, int[] parent) {
        Arrays.fill(parent, NONE);
        Deque<Integer> queue = new ArrayDeque<>(List.of(start));
        while (!queue.isEmpty()) {
            int left = queue.removeFirst();
            for (int right : adjacency.get(left)) {
                if (parent[right] == NONE) {
                    parent[right] = left;
                    if (leftOf[right] == NONE) {
                        return right;
                    }
                    queue.addLast(leftOf[right]);
                }
            }
        }
        return NONE;
    }
}

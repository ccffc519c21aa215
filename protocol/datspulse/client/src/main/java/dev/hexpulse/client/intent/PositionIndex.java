package dev.hexpulse.client.intent;

import dev.hexpulse.hexgrid.Hex;
import java.util.Arrays;
import java.util.List;
import java.util.function.Function;

/**
 * Finds the things of a list that are near a hex. If the list is sorted by row, as the world's lists are, a query uses
 * binary search and then scans only the rows within its radius: O(log n + k) for k things in those rows. Otherwise a
 * query is O(n).
 */
final class PositionIndex {
    /** Receives a thing's index in the list and its distance, and returns the radius for the rest of the query. */
    @FunctionalInterface
    interface Visitor {
        int visit(int index, int distance);
    }

    /** Tests a thing, given its index in the list and its distance. */
    @FunctionalInterface
    interface Test {
        boolean test(int index, int distance);
    }

    private final int[] q;
    private final int[] r;
    private final boolean isSorted;

    <T> PositionIndex(List<T> things, Function<? super T, Hex> position) {
        q = new int[things.size()];
        r = new int[q.length];
        boolean sorted = true;
        for (int i = 0; i < q.length; i++) {
            Hex hex = position.apply(things.get(i));
            q[i] = hex.q();
            r[i] = hex.r();
            sorted &= i == 0 || r[i - 1] <= r[i];
        }
        isSorted = sorted;
    }

    /** Visits the things within a radius, which the visitor may reduce. The nearest rows come first. */
    void around(Hex center, int radius, Visitor visitor) {
        int found = isSorted ? Arrays.binarySearch(r, center.r()) : 0;
        int down = found < 0 ? -found - 1 : found;
        int up = down - 1;
        int reach = radius;
        while (up >= 0 || down < r.length) {
            int index = up < 0 || (down < r.length && r[down] - center.r() <= center.r() - r[up]) ? down++ : up--;
            int dq = q[index] - center.q();
            int dr = r[index] - center.r();
            int distance = Math.max(Math.abs(dq + dr), Math.max(Math.abs(dq), Math.abs(dr)));
            if (distance <= reach) {
                reach = visitor.visit(index, distance);
            } else if (isSorted && Math.abs(dr) > reach) {
                return;
            }
        }
    }

    /** Returns the distance to the nearest thing, or {@link Integer#MAX_VALUE} if the list is empty. */
    int distanceToNearest(Hex center) {
        int[] nearest = {Integer.MAX_VALUE};
        around(center, Integer.MAX_VALUE, (index, distance) -> {
            nearest[0] = distance;
            return distance - 1;
        });
        return nearest[0];
    }

    boolean any(Hex center, int radius, Test test) {
        boolean[] found = {false};
        around(center, radius, (index, distance) -> {
            found[0] = test.test(index, distance);
            return found[0] ? -1 : radius;
        });
        return found[0];
    }

    /** Sets the flags of the things within a radius. */
    void mark(Hex center, int radius, boolean[] flags) {
        around(center, radius, (index, distance) -> {
            flags[index] = true;
            return radius;
        });
    }
}

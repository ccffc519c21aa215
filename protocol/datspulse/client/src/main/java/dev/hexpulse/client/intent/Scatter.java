package dev.hexpulse.client.intent;

import dev.hexpulse.hexgrid.Hex;
import java.util.Arrays;
import java.util.List;
import java.util.function.Function;

/**
 * Where the things of a list lie. If they are sorted by row, as the world's are, near ones are found without the
 * others.
 */
final class Scatter {
    /** Is told of things by their place in the list, and says how far away any more may be. */
    @FunctionalInterface
    interface Visitor {
        int visit(int place, int distance);
    }

    /** Judges a thing by its place in the list and its distance. */
    @FunctionalInterface
    interface Test {
        boolean test(int place, int distance);
    }

    private final int[] q;
    private final int[] r;
    private final boolean isSorted;

    <T> Scatter(List<T> things, Function<? super T, Hex> position) {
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

    /** Visits what lies within a radius, which the visitor may narrow. Near rows come first. */
    void around(Hex center, int radius, Visitor visitor) {
        int found = isSorted ? Arrays.binarySearch(r, center.r()) : 0;
        int down = found < 0 ? -found - 1 : found;
        int up = down - 1;
        int reach = radius;
        while (up >= 0 || down < r.length) {
            int place = up < 0 || (down < r.length && r[down] - center.r() <= center.r() - r[up]) ? down++ : up--;
            int dq = q[place] - center.q();
            int dr = r[place] - center.r();
            int distance = Math.max(Math.abs(dq + dr), Math.max(Math.abs(dq), Math.abs(dr)));
            if (distance <= reach) {
                reach = visitor.visit(place, distance);
            } else if (isSorted && Math.abs(dr) > reach) {
                return;
            }
        }
    }

    /** Returns {@link Integer#MAX_VALUE} if there is nothing. */
    int distanceToNearest(Hex center) {
        int[] nearest = {Integer.MAX_VALUE};
        around(center, Integer.MAX_VALUE, (place, distance) -> {
            nearest[0] = distance;
            return distance - 1;
        });
        return nearest[0];
    }

    boolean any(Hex center, int radius, Test test) {
        boolean[] found = {false};
        around(center, radius, (place, distance) -> {
            found[0] = test.test(place, distance);
            return found[0] ? -1 : radius;
        });
        return found[0];
    }

    /** Sets the flags of the things within a radius. */
    void mark(Hex center, int radius, boolean[] flags) {
        around(center, radius, (place, distance) -> {
            flags[place] = true;
            return radius;
        });
    }
}

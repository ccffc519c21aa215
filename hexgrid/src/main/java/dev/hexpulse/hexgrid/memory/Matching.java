package dev.hexpulse.hexgrid.memory;

import java.util.ArrayDeque;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Deque;
import java.util.List;

/**
 * Pairs as many seekers as possible with one candidate each, by augmenting paths. Taking the nearest greedily is not
 * enough: in a marching column each unit would claim the old place of the one ahead, and leave a ghost at the back.
 */
final class Matching {
    private static final int FREE = -1;

    private Matching() {}

    /** Takes each seeker's candidates, best first, and returns the candidates that are taken. */
    static BitSet largest(List<int[]> options, int candidates) {
        int[] holder = new int[candidates];
        int[] held = new int[options.size()];
        int[] reachedBy = new int[candidates];
        Arrays.fill(holder, FREE);
        Arrays.fill(held, FREE);
        BitSet taken = new BitSet();
        for (int seeker = 0; seeker < options.size(); seeker++) {
            int candidate = findFree(seeker, options, holder, reachedBy);
            if (candidate != FREE) {
                taken.set(candidate);
            }
            while (candidate != FREE) {
                int mover = reachedBy[candidate];
                int released = held[mover];
                holder[candidate] = mover;
                held[mover] = candidate;
                candidate = released;
            }
        }
        return taken;
    }

    private static int findFree(int seeker, List<int[]> options, int[] holder, int[] reachedBy) {
        Arrays.fill(reachedBy, FREE);
        Deque<Integer> movers = new ArrayDeque<>(List.of(seeker));
        while (!movers.isEmpty()) {
            int mover = movers.removeFirst();
            for (int candidate : options.get(mover)) {
                if (reachedBy[candidate] == FREE) {
                    reachedBy[candidate] = mover;
                    if (holder[candidate] == FREE) {
                        return candidate;
                    }
                    movers.addLast(holder[candidate]);
                }
            }
        }
        return FREE;
    }
}

package dev.hexpulse.simulator;

import java.util.ArrayList;
import java.util.Collection;
import java.util.Collections;
import java.util.List;
import java.util.UUID;

/**
 * The referee's random number generator: SplitMix64 (Steele, Lea and Flood, "Fast splittable pseudorandom number
 * generators", 2014), with a fixed increment and without splitting. Each number takes O(1) time. We do not use the
 * JDK's generators, because {@link Game#copy()} must copy the generator's state.
 */
final class SplitMix64 {
    private long state;

    SplitMix64(long seed) {
        state = seed;
    }

    SplitMix64 copy() {
        return new SplitMix64(state);
    }

    long nextLong() {
        state += 0x9E3779B97F4A7C15L;
        long z = (state ^ (state >>> 30)) * 0xBF58476D1CE4E5B9L;
        z = (z ^ (z >>> 27)) * 0x94D049BB133111EBL;
        return z ^ (z >>> 31);
    }

    /** Returns a number from 0 (inclusive) to the bound (exclusive). */
    int nextInt(int bound) {
        return (int) ((nextLong() >>> 1) % bound);
    }

    /**
     * Returns a shuffled copy, by the Fisher-Yates shuffle (R. Durstenfeld, "Algorithm 235: Random permutation", 1964),
     * in O(n) time.
     */
    <T> List<T> shuffled(Collection<T> items) {
        List<T> list = new ArrayList<>(items);
        for (int i = list.size() - 1; i > 0; i--) {
            Collections.swap(list, i, nextInt(i + 1));
        }
        return list;
    }

    /** Returns a version 4 UUID, as the real server's ids are. */
    String uuid() {
        return new UUID((nextLong() & ~0xF000L) | 0x4000L, (nextLong() >>> 2) | Long.MIN_VALUE).toString();
    }
}

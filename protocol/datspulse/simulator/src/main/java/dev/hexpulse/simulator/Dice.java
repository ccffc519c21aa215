package dev.hexpulse.simulator;

import java.util.ArrayList;
import java.util.Collection;
import java.util.Collections;
import java.util.List;
import java.util.UUID;

/** The referee's random numbers: SplitMix64, because the JDK's generators cannot be copied for a look-ahead. */
final class Dice {
    private long state;

    Dice(long seed) {
        state = seed;
    }

    Dice copy() {
        return new Dice(state);
    }

    long nextLong() {
        state += 0x9E3779B97F4A7C15L;
        long z = (state ^ (state >>> 30)) * 0xBF58476D1CE4E5B9L;
        z = (z ^ (z >>> 27)) * 0x94D049BB133111EBL;
        return z ^ (z >>> 31);
    }

    /** Returns a number from 0 up to, but without, the bound. */
    int below(int bound) {
        return (int) ((nextLong() >>> 1) % bound);
    }

    <T> List<T> shuffled(Collection<T> items) {
        List<T> list = new ArrayList<>(items);
        for (int i = list.size() - 1; i > 0; i--) {
            Collections.swap(list, i, below(i + 1));
        }
        return list;
    }

    /** Returns a version 4 UUID, as the real server's ids are. */
    String uuid() {
        return new UUID((nextLong() & ~0xF000L) | 0x4000L, (nextLong() >>> 2) | Long.MIN_VALUE).toString();
    }
}

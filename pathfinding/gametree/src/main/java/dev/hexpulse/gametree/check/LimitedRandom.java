package dev.hexpulse.gametree.check;

import java.util.Random;
import java.util.random.RandomGenerator;

/** Seeded random numbers that stop a {@code randomMove} which draws again and again and never finds a move. */
final class LimitedRandom implements RandomGenerator {
    private static final int LIMIT = 2_000_000;

    private final Random numbers;
    private int count;

    LimitedRandom(long seed) {
        // Random gives nearly the same first number for seeds that are close.
        numbers = new Random(seed * 0x9E3779B97F4A7C15L);
    }

    void restartCount() {
        count = 0;
    }

    @Override
    public long nextLong() {
        if (++count > LIMIT) {
            throw new IllegalStateException("no move after " + LIMIT + " random numbers");
        }
        return numbers.nextLong();
    }
}

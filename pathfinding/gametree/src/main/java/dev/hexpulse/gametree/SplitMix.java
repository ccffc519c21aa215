package dev.hexpulse.gametree;

import java.util.random.RandomGenerator;

/**
 * The SplitMix64 generator (Steele, Lea and Flood, 2014). The JDK does not promise the same numbers in every version,
 * so the methods that searches use are written out.
 */
final class SplitMix implements RandomGenerator {
    private long state;

    SplitMix(long seed) {
        reset(seed);
    }

    /** Returns a number in which every bit depends on every bit of the argument. */
    static long mix(long value) {
        long mixed = (value ^ value >>> 30) * 0xBF58476D1CE4E5B9L;
        mixed = (mixed ^ mixed >>> 27) * 0x94D049BB133111EBL;
        return mixed ^ mixed >>> 31;
    }

    void reset(long seed) {
        state = mix(seed);
    }

    @Override
    public long nextLong() {
        state += 0x9E3779B97F4A7C15L;
        return mix(state);
    }

    /** Multiplies in place of dividing, which is faster and favours some numbers by at most bound / 2^32. */
    @Override
    public int nextInt(int bound) {
        if (bound <= 0) {
            throw new IllegalArgumentException("the bound must be above 0, but is " + bound);
        }
        return (int) (((nextLong() >>> 32) * bound) >>> 32);
    }

    @Override
    public double nextDouble() {
        return (nextLong() >>> 11) * 0x1p-53;
    }
}

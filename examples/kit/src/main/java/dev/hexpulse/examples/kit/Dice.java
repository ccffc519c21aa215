package dev.hexpulse.examples.kit;

import java.util.ArrayList;
import java.util.Collection;
import java.util.Collections;
import java.util.List;
import java.util.Random;
import java.util.SplittableRandom;

/** Seeded chance, which gives the same rolls on every machine. It is not thread-safe. */
public final class Dice {
    private final Random random;

    /** Mixes the seed first, since the first rolls of neighbouring seeds are otherwise alike. */
    public Dice(long seed) {
        random = new Random(new SplittableRandom(seed).nextLong());
    }

    /** Rolls a number from 0 up to the bound, which is left out. */
    public int below(int bound) {
        return random.nextInt(bound);
    }

    /** Comes true so many times in a hundred. */
    public boolean percent(int chance) {
        return below(100) < chance;
    }

    /** Picks from a list that is not empty. */
    public <T> T pick(List<T> things) {
        return things.get(below(things.size()));
    }

    /** Returns a new list in random order. */
    public <T> List<T> shuffled(Collection<T> things) {
        List<T> list = new ArrayList<>(things);
        Collections.shuffle(list, random);
        return list;
    }

    /** Returns dice for another player, so that its rolls do not change anyone else's. */
    public Dice split() {
        return new Dice(random.nextLong());
    }
}

package dev.hexpulse.bundler.generator;

import java.util.List;
import java.util.SplittableRandom;

/** The seeded random choices for one program. */
final class Choices {
    private final SplittableRandom random;
    private int lastId;

    Choices(long seed) {
        random = new SplittableRandom(seed);
    }

    boolean percent(int chance) {
        return random.nextInt(100) < chance;
    }

    int below(int bound) {
        return random.nextInt(bound);
    }

    <T> T of(List<T> options) {
        return options.get(below(options.size()));
    }

    String of(String... options) {
        return of(List.of(options));
    }

    String access() {
        return of("public ", "public ", "public ", "", "", "", "protected ", "private ");
    }

    /**
     * A static member is never protected. With a static import of one, the compiler of JDK 17 initializes the wrong
     * class, and that of JDK 25 crashes.
     */
    String access(boolean isStatic) {
        return isStatic ? access().replace("protected ", "") : access();
    }

    /** Returns a number that the program has nowhere else, so that its trace tells every declaration apart. */
    int id() {
        return ++lastId;
    }
}

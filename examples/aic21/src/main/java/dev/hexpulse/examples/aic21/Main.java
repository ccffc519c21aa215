package dev.hexpulse.examples.aic21;

import dev.hexpulse.examples.kit.Commands;
import dev.hexpulse.examples.kit.Dice;

/** Runs {@code simulate}, or plays one ant, as the contest's server expects when it gives no arguments. */
public final class Main {
    private Main() {}

    /** Exits with 0 for done, 1 for failed and 2 for wrong usage. */
    public static void main(String[] args) {
        // An ant has no id, so only its dice set it apart from one that was born beside it.
        System.exit(
                Commands.run("aic21", new Simulation(), new Play(System.getenv(), new Dice(System.nanoTime())), args));
    }
}

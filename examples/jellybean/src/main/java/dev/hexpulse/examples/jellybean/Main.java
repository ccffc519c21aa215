package dev.hexpulse.examples.jellybean;

import dev.hexpulse.examples.kit.Commands;

/** Runs {@code simulate} or {@code play}. */
public final class Main {
    private Main() {}

    /** Exits with 0 for done, 1 for failed and 2 for wrong usage. */
    public static void main(String[] args) {
        System.exit(Commands.run("jellybean", new Simulation(), new Play(), args));
    }
}

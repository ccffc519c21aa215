package dev.hexpulse.examples.snake3d;

import dev.hexpulse.examples.kit.Commands;

/** Runs {@code simulate} or {@code play}. */
public final class Main {
    private Main() {}

    /** Exits with 0 for done, 1 for failed and 2 for wrong usage. */
    public static void main(String[] args) {
        System.exit(Commands.run("snake3d", new Simulation(), new Play(System.getenv()), args));
    }
}

package dev.hexpulse.examples.codetroopers;

import dev.hexpulse.examples.kit.Commands;

/** Runs {@code simulate}, or plays with the official kit's three arguments: host, port and token. */
public final class Main {
    private Main() {}

    /** Exits with 0 for done, 1 for failed and 2 for wrong usage. */
    public static void main(String[] args) {
        System.exit(Commands.run("codetroopers", new Simulation(), new Play(), args));
    }
}

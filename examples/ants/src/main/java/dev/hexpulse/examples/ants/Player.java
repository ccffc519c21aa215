package dev.hexpulse.examples.ants;

import dev.hexpulse.client.transport.TurnInput;

/** The entry: the strong bot against the clock. {@code mvn package} bundles it into {@code target/Player.java}. */
public final class Player {
    /** The long first turn also lets the JVM compile all that later turns use. */
    private static final int FIRST_MILLIS = 250;

    /** The contest allows 100. The rest is kept for the JVM's pauses. */
    private static final int LATER_MILLIS = 40;

    private Player() {}

    /** Takes no argument, or a fixed number of tries in place of the clock. */
    public static void main(String[] args) {
        TurnInput in = new TurnInput(System.in);
        int mostTries = args.length > 0 ? Integer.parseInt(args[0]) : -1;
        Wire.play(
                in,
                new Strategist(tries -> mostTries >= 0
                        ? tries < mostTries
                        : in.isWithinMillis(in.turn() == 1 ? FIRST_MILLIS : LATER_MILLIS)));
    }
}

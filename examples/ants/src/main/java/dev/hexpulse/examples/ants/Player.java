package dev.hexpulse.examples.ants;

import dev.hexpulse.client.transport.TurnInput;
import dev.hexpulse.harness.game.TurnContext;

/**
 * The class to submit: the strongest bot, with a time limit. {@code mvn package} bundles it into
 * {@code target/Player.java}.
 */
public final class Player {
    /** The search time on the first turn. It is long, so that the JVM also compiles the code that later turns use. */
    private static final int FIRST_MILLIS = 250;

    /** The search time on later turns. The contest allows 100 ms; the rest is a reserve for the JVM's pauses. */
    private static final int LATER_MILLIS = 40;

    private Player() {}

    /**
     * Plays on standard input and output. An optional argument sets a fixed number of tries, which replaces the time
     * limit. A second one sets the seed.
     */
    public static void main(String[] args) {
        TurnInput in = new TurnInput(System.in);
        if (args.length == 0) {
            Protocol.play(
                    in,
                    new StrategistBot(StrategistBot.TRIES),
                    () -> TurnContext.onClock(1, in.timeLeft(FIRST_MILLIS, LATER_MILLIS)));
        } else {
            long seed = args.length > 1 ? Long.parseLong(args[1]) : 1;
            Protocol.play(in, new StrategistBot(Integer.parseInt(args[0])), () -> TurnContext.onCount(seed));
        }
    }
}

package dev.hexpulse.examples.ants;

import dev.hexpulse.client.transport.TurnInput;
import dev.hexpulse.harness.game.BudgetedStrategy;
import dev.hexpulse.harness.game.TurnContext;
import dev.hexpulse.harness.picture.DebugDraw;

/**
 * The class to submit: the strongest bot, with a time limit. {@code mvn package} bundles it into
 * {@code target/Player.java}.
 */
public final class Player {
    /** The end of the search on the first turn. The contest allows 1,000 ms. */
    private static final int FIRST_MILLIS = 250;

    /** The end of the warm-up, which uses the first turn's spare time. */
    private static final int WARM_UP_MILLIS = 600;

    /** The search time on later turns. The contest allows 100 ms; the rest is a reserve for the JVM's pauses. */
    private static final int LATER_MILLIS = 40;

    private Player() {}

    /**
     * Plays on standard input and output. An optional argument sets a fixed number of tries, which replaces the time
     * limit. A second one sets the seed.
     */
    public static void main(String[] args) {
        TurnInput in = new TurnInput(System.in);
        boolean isOnClock = args.length == 0;
        long seed = args.length > 1 ? Long.parseLong(args[1]) : 1;
        StrategistBot bot = new StrategistBot(isOnClock ? StrategistBot.TRIES : Integer.parseInt(args[0]));
        StrategistBot spare = new StrategistBot(StrategistBot.TRIES);
        BudgetedStrategy<Position, String> entry = (position, turn) -> {
            String answer = bot.actWith(position, turn);
            DebugDraw.draw(0, canvas -> {
                new Referee(position).draw(canvas);
                bot.draw(canvas);
            });
            in.warmUp(isOnClock ? WARM_UP_MILLIS : 0, () -> spare.act(position));
            return answer;
        };
        Protocol.play(
                in,
                entry,
                () -> isOnClock
                        ? TurnContext.onClock(seed, in.timeLeft(FIRST_MILLIS, LATER_MILLIS))
                        : TurnContext.onCount(seed));
    }
}

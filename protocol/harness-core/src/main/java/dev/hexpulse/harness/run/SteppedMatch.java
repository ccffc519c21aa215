package dev.hexpulse.harness.run;

import dev.hexpulse.harness.game.Actions;
import dev.hexpulse.harness.game.SelfTimedBot;
import dev.hexpulse.harness.game.Start;
import dev.hexpulse.harness.game.TurnGame;
import dev.hexpulse.harness.internal.match.MatchLoop;
import dev.hexpulse.harness.internal.match.RoundRecord;
import dev.hexpulse.harness.internal.match.SelfTimedSeat;
import dev.hexpulse.harness.result.MatchOutcome;
import java.time.Duration;
import java.util.List;
import java.util.Optional;
import java.util.function.IntFunction;

/**
 * A round that the caller plays turn by turn, as a server does that must wait for remote teams between the turns. One
 * thread at a time may call {@link #ask} and {@link #step}. Other threads may call {@link #outcome} if the game allows
 * that.
 *
 * @param <V> what a seat sees
 * @param <A> what it answers
 */
public final class SteppedMatch<V, A> {
    private final Start start;
    private final MatchLoop<V, A> loop;

    /**
     * Takes a game that has just started.
     *
     * @param teams the name of each team in the outcome
     * @param bots gives a seat's bot when the seat appears, or nothing if its actions reach the game in another way
     * @param thinkTime the limit that each bot is given on each turn
     */
    public SteppedMatch(
            TurnGame<V, A> game,
            Start start,
            List<String> teams,
            IntFunction<Optional<SelfTimedBot<V, A>>> bots,
            Optional<Duration> thinkTime) {
        this.start = start;
        loop = new MatchLoop<>(
                game,
                List.copyOf(teams),
                (seat, team) -> bots.apply(seat).map(bot -> new SelfTimedSeat<>(bot, thinkTime)));
    }

    /** Asks each bot that acts on this turn, one after another on the calling thread. */
    public Actions<A> ask() throws InterruptedException {
        return loop.ask(null);
    }

    /** Plays the turn with these actions. */
    public void step(Actions<A> actions) {
        loop.step(actions);
    }

    /** Returns how the teams stand after the turns played so far. */
    public MatchOutcome outcome() {
        return RoundRecord.single(start.seed(), start.map(), loop.turns(), loop.standings());
    }
}

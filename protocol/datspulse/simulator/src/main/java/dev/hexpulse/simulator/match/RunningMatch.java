package dev.hexpulse.simulator.match;

import dev.hexpulse.harness.game.Actions;
import dev.hexpulse.harness.run.SteppedMatch;
import dev.hexpulse.protocol.Arena;
import dev.hexpulse.protocol.LogEvent;
import dev.hexpulse.protocol.MoveRequest;
import dev.hexpulse.simulator.Game;
import java.util.List;
import java.util.concurrent.CancellationException;
import java.util.function.Consumer;

/**
 * A {@link Match} in progress. One thread calls {@link #playBots} and {@link #step}. Other threads may call the other
 * methods meanwhile, and a bot that is thinking never makes them wait.
 */
public final class RunningMatch {
    private final ColonyRound round;
    private final SteppedMatch<Arena, MoveRequest> match;
    private final Consumer<Game> observer;

    RunningMatch(ColonyRound round, SteppedMatch<Arena, MoveRequest> match, Consumer<Game> observer) {
        this.round = round;
        this.match = match;
        this.observer = observer;
    }

    /** Asks each team that has a bot, and {@linkplain #submit submits} its orders for the open turn. */
    public void playBots() {
        try {
            round.submitAll(match.ask());
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
            throw new CancellationException("the match was interrupted");
        }
    }

    /** Like {@link Game#arena}. */
    public Arena arena(int team) {
        synchronized (round) {
            return round.game.arena(team);
        }
    }

    /** Like {@link Game#submit}, and counts the orders for the result. */
    public List<String> submit(int team, MoveRequest request) {
        return round.submit(team, request);
    }

    /** Plays the turn with the orders that have been submitted, and then shows the game to the match's observer. */
    public void step() {
        synchronized (round) {
            match.step(Actions.of());
            observer.accept(round.game);
        }
    }

    /** Like {@link Game#events}. */
    public List<LogEvent> events(int team) {
        synchronized (round) {
            return round.game.events(team);
        }
    }

    /** Like {@link Game#isOver}. */
    public boolean isOver() {
        return round.isOver();
    }

    /** Returns the result after the turns played so far. */
    public MatchResult result() {
        synchronized (round) {
            return new MatchResult(match.outcome(), round.game.turn() - 1);
        }
    }
}

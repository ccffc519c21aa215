package dev.hexpulse.simulator.match;

import dev.hexpulse.client.Player;
import dev.hexpulse.protocol.Arena;
import dev.hexpulse.protocol.LogEvent;
import dev.hexpulse.protocol.MoveRequest;
import dev.hexpulse.simulator.Game;
import java.time.Duration;
import java.util.List;
import java.util.function.Consumer;
import java.util.stream.IntStream;

/**
 * A {@link Match} in progress. One thread calls {@link #playBots} and {@link #step}; any number of others may call the
 * rest meanwhile, and a bot that thinks never holds them up.
 */
public final class RunningMatch {
    private final Game game;
    private final List<Seat> seats;
    private final long seed;
    private final Consumer<Game> observer;

    RunningMatch(Game game, List<Seat> seats, long seed, Consumer<Game> observer) {
        this.game = game;
        this.seats = seats;
        this.seed = seed;
        this.observer = observer;
    }

    /** Lets each team that has a bot give its orders for the open turn. */
    public void playBots() {
        for (int team = 0; team < seats.size(); team++) {
            Player player = seats.get(team).player();
            if (player != null) {
                Arena arena = arena(team);
                long start = System.nanoTime();
                MoveRequest request = player.play(arena);
                Duration time = Duration.ofNanos(System.nanoTime() - start);
                synchronized (this) {
                    seats.get(team).noteThinking(time, player.crashes());
                    submit(team, request);
                }
            }
        }
    }

    /** Like {@link Game#arena}. */
    public synchronized Arena arena(int team) {
        return game.arena(team);
    }

    /** Like {@link Game#submit}, and counts the orders for the result. */
    public synchronized List<String> submit(int team, MoveRequest request) {
        List<String> errors = game.submit(team, request);
        seats.get(team).noteOrders(request.moves().size(), errors.size());
        return errors;
    }

    /** Like {@link Game#step}, and then shows the game to the match's observer. */
    public synchronized void step() {
        game.step();
        observer.accept(game);
    }

    /** Like {@link Game#events}. */
    public synchronized List<LogEvent> events(int team) {
        return game.events(team);
    }

    /** Like {@link Game#isOver}. */
    public synchronized boolean isOver() {
        return game.isOver();
    }

    /** Returns the result as it stands after the turns played so far. */
    public synchronized MatchResult result() {
        List<TeamResult> teams = IntStream.range(0, seats.size())
                .mapToObj(team -> seats.get(team).result(game, team))
                .toList();
        return new MatchResult(seed, game.turn() - 1, teams);
    }
}

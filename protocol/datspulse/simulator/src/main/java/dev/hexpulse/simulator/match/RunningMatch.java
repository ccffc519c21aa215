package dev.hexpulse.simulator.match;

import dev.hexpulse.client.Player;
import dev.hexpulse.client.internal.NoteRows;
import dev.hexpulse.client.notes.Notes;
import dev.hexpulse.hexgrid.Hex;
import dev.hexpulse.protocol.Arena;
import dev.hexpulse.protocol.LogEvent;
import dev.hexpulse.protocol.MoveRequest;
import dev.hexpulse.simulator.Game;
import dev.hexpulse.simulator.Snapshot;
import dev.hexpulse.simulator.internal.Happening;
import dev.hexpulse.simulator.internal.ReplayEncoder;
import java.time.Duration;
import java.util.List;
import java.util.Objects;
import java.util.concurrent.CancellationException;
import java.util.function.Consumer;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * A {@link Match} in progress. One thread calls {@link #playBots} and {@link #step}; any number of others may call the
 * rest meanwhile, and a bot that thinks never holds them up.
 */
public final class RunningMatch {
    private final Game game;
    private final List<Seat> seats;
    private final long seed;
    private final Consumer<Game> observer;
    private final @Nullable Duration thinkTime;

    private @Nullable ReplayEncoder replay;

    RunningMatch(Game game, List<Seat> seats, long seed, Consumer<Game> observer, @Nullable Duration thinkTime) {
        this.thinkTime = thinkTime;
        this.game = game;
        this.seats = seats;
        this.seed = seed;
        this.observer = observer;
    }

    synchronized void writeReplay(Consumer<String> lines, List<String> names) {
        List<Hex> spots =
                game.snapshot().teams().stream().map(Snapshot.Team::spot).toList();
        replay = new ReplayEncoder(lines, "seed " + seed, game.rules(), names, spots, false);
        seats.stream().map(Seat::player).filter(Objects::nonNull).forEach(Player::keepDrawings);
    }

    private void writeTurn() {
        if (replay != null) {
            List<Happening> happenings = IntStream.range(0, seats.size())
                    .boxed()
                    .flatMap(team -> game.events(team).stream().flatMap(event -> Happening.of(team, event)))
                    .toList();
            List<Notes> notes = seats.stream()
                    .map(Seat::player)
                    .map(player -> player == null || game.isOver() ? NoteRows.NONE : player.lastNotes())
                    .toList();
            replay.turn(game.snapshot(), happenings, notes);
        }
    }

    /** Lets each team that has a bot give its orders for the open turn. */
    public void playBots() {
        for (int team = 0; team < seats.size(); team++) {
            Player player = seats.get(team).player();
            if (seats.get(team).isBenched()) {
                synchronized (this) {
                    seats.get(team).noteBenchedTurn();
                }
            } else if (player != null) {
                Arena arena = arena(team);
                long start = System.nanoTime();
                MoveRequest request = ask(player, arena);
                Duration time = Duration.ofNanos(System.nanoTime() - start);
                synchronized (this) {
                    seats.get(team).noteThinking(time, player);
                    submit(team, request);
                }
            }
        }
    }

    private MoveRequest ask(Player player, Arena arena) {
        try {
            return thinkTime == null ? player.play(arena) : player.play(arena, thinkTime);
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
            throw new CancellationException("the match was interrupted");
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
        writeTurn();
        game.step();
        if (game.isOver()) {
            writeTurn();
        }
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

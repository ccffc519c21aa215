package dev.hexpulse.simulator.match;

import dev.hexpulse.client.Player;
import dev.hexpulse.client.internal.TurnNotes;
import dev.hexpulse.client.notes.Notes;
import dev.hexpulse.harness.game.Actions;
import dev.hexpulse.harness.game.TurnGame;
import dev.hexpulse.harness.internal.match.MatchLoop;
import dev.hexpulse.hexgrid.Hex;
import dev.hexpulse.protocol.Arena;
import dev.hexpulse.protocol.LogEvent;
import dev.hexpulse.protocol.MoveRequest;
import dev.hexpulse.simulator.Game;
import dev.hexpulse.simulator.Snapshot;
import dev.hexpulse.simulator.internal.ReplayEncoder;
import dev.hexpulse.simulator.internal.ReplayEvent;
import dev.hexpulse.simulator.match.internal.Tally;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.concurrent.CancellationException;
import java.util.function.Consumer;
import java.util.function.ObjLongConsumer;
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
    private final MatchLoop<Arena, MoveRequest> table;

    private @Nullable ReplayEncoder replay;

    /** The round as the harness sees it. Orders are filed as they come, so a step takes none. */
    private final class Colonies implements TurnGame<Arena, MoveRequest> {
        @Override
        public int seats() {
            return seats.size();
        }

        @Override
        public boolean isOver() {
            return RunningMatch.this.isOver();
        }

        @Override
        public Arena view(int seat) {
            return arena(seat);
        }

        @Override
        public void step(Actions<MoveRequest> none) {
            game.step();
        }

        @Override
        public long score(int team) {
            return game.score(team);
        }

        @Override
        public void figures(int team, ObjLongConsumer<String> figures) {
            seats.get(team).figures(game, team, figures);
        }
    }

    RunningMatch(Game game, List<String> names, List<Seat> seats, long seed, Consumer<Game> observer) {
        table = new MatchLoop<>(
                new Colonies(),
                names,
                (seat, team) -> seats.get(seat).player() == null ? Optional.empty() : Optional.of(seats.get(seat)));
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
            List<ReplayEvent> happenings = IntStream.range(0, seats.size())
                    .boxed()
                    .flatMap(team -> game.events(team).stream().flatMap(event -> ReplayEvent.of(team, event)))
                    .toList();
            List<Notes> notes = seats.stream()
                    .map(Seat::player)
                    .map(player -> player == null || game.isOver() ? TurnNotes.NONE : player.lastNotes())
                    .toList();
            replay.turn(game.snapshot(), happenings, notes);
        }
    }

    /** Lets each team that has a bot give its orders for the open turn. */
    public void playBots() {
        Actions<MoveRequest> answers = ask();
        synchronized (this) {
            for (int team = 0; team < seats.size(); team++) {
                Optional<MoveRequest> orders = answers.get(team);
                if (orders.isPresent()) {
                    seats.get(team).noteJams();
                    submit(team, orders.get());
                }
            }
        }
    }

    private Actions<MoveRequest> ask() {
        try {
            return table.ask(null);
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
        table.step(Actions.of());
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
        List<TeamResult> teams =
                table.standings().stream().<TeamResult>map(Tally::new).toList();
        return new MatchResult(seed, game.turn() - 1, teams);
    }
}

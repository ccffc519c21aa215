package dev.hexpulse.simulator.match;

import dev.hexpulse.client.Bot;
import dev.hexpulse.client.Player;
import dev.hexpulse.client.internal.TurnNotes;
import dev.hexpulse.client.notes.Notes;
import dev.hexpulse.harness.game.Actions;
import dev.hexpulse.harness.game.ReplayWriter;
import dev.hexpulse.harness.game.SelfTimedBot;
import dev.hexpulse.harness.game.TurnGame;
import dev.hexpulse.hexgrid.Hex;
import dev.hexpulse.protocol.Arena;
import dev.hexpulse.protocol.MoveRequest;
import dev.hexpulse.protocol.Rules;
import dev.hexpulse.simulator.Game;
import dev.hexpulse.simulator.Snapshot;
import dev.hexpulse.simulator.internal.ReplayEncoder;
import dev.hexpulse.simulator.internal.ReplayEvent;
import dev.hexpulse.simulator.map.MapStyle;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.ObjLongConsumer;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * One round of DatsPulse as the harness's match loop plays it. Its methods lock this object, since a server's threads
 * read views and send orders while the bots think.
 */
final class ColonyRound implements TurnGame<Arena, MoveRequest>, ReplayWriter {
    final Game game;
    private final long seed;
    private final List<ColonySeat> seats;

    /** The earlier turns of a resumed round, until the bots have been shown them. */
    private List<Snapshot> unremembered;

    private @Nullable ReplayEncoder replay;

    ColonyRound(Game game, long seed, List<Snapshot> earlierTurns) {
        this.game = game;
        this.seed = seed;
        unremembered = earlierTurns;
        seats = Stream.generate(ColonySeat::new).limit(game.teams()).toList();
    }

    static ColonyRound onNewMap(MapStyle style, int teams, Rules rules, long seed) {
        return new ColonyRound(Game.start(style.generate(teams, rules, seed), rules, seed), seed, List.of());
    }

    /** Starts at the last of these turns. */
    static ColonyRound resuming(List<Snapshot> turns, Rules rules, long seed) {
        return new ColonyRound(
                Game.resume(turns.get(turns.size() - 1), rules, seed), seed, turns.subList(0, turns.size() - 1));
    }

    /** Gives a team its bot. A team without one is remote. */
    synchronized SelfTimedBot<Arena, MoveRequest> seat(int team, Supplier<? extends Bot> bots) {
        Player player = new Player(bots, game.rules());
        if (replay != null) {
            player.keepDrawings();
        }
        seats.get(team).player = player;
        return seats.get(team);
    }

    @Override
    public synchronized void writeReplayTo(Consumer<String> lines, List<String> teams) {
        List<Hex> spots =
                game.snapshot().teams().stream().map(Snapshot.Team::spot).toList();
        replay = new ReplayEncoder(lines, "seed " + seed, game.rules(), teams, spots, false);
    }

    @Override
    public int seats() {
        return seats.size();
    }

    @Override
    public synchronized boolean isOver() {
        return game.isOver();
    }

    @Override
    public synchronized Arena view(int seat) {
        rememberEarlierTurns();
        return game.arena(seat);
    }

    /** Enemies are left out, because a replay does not have the ids under which a team saw them. */
    private void rememberEarlierTurns() {
        for (Snapshot turn : unremembered) {
            Game earlier = Game.resume(turn, game.rules(), seed);
            for (int team = 0; team < seats.size(); team++) {
                Player player = seats.get(team).player;
                if (player != null) {
                    player.remember(
                            earlier.arena(team).toBuilder().enemies(List.of()).build());
                }
            }
        }
        unremembered = List.of();
    }

    /** Gives the referee one team's orders for the open turn, and returns its errors. */
    synchronized List<String> submit(int team, MoveRequest request) {
        List<String> errors = game.submit(team, request);
        seats.get(team).orders += request.moves().size();
        seats.get(team).rejected += errors.size();
        return errors;
    }

    synchronized void submitAll(Actions<MoveRequest> orders) {
        for (int team = 0; team < seats.size(); team++) {
            Optional<MoveRequest> request = orders.get(team);
            if (request.isPresent()) {
                seats.get(team).countStuckAnts();
                submit(team, request.get());
            }
        }
    }

    @Override
    public synchronized void step(Actions<MoveRequest> orders) {
        submitAll(orders);
        writeTurn();
        game.step();
        if (game.isOver()) {
            writeTurn();
        }
    }

    private void writeTurn() {
        if (replay != null) {
            List<ReplayEvent> events = IntStream.range(0, seats.size())
                    .boxed()
                    .flatMap(team -> game.events(team).stream().flatMap(event -> ReplayEvent.of(team, event)))
                    .toList();
            List<Notes> notes = seats.stream()
                    .map(seat -> seat.player == null || game.isOver() ? TurnNotes.NONE : seat.player.lastNotes())
                    .toList();
            replay.turn(game.snapshot(), events, notes);
        }
    }

    @Override
    public long score(int team) {
        return game.score(team);
    }

    @Override
    public synchronized void figures(int team, ObjLongConsumer<String> figures) {
        int betterTeams = (int) IntStream.range(0, game.teams())
                .filter(other -> game.score(other) > game.score(team))
                .count();
        List<Integer> points = game.rules().placePoints();
        figures.accept("points", game.score(team) > 0 ? points.get(Math.min(betterTeams, points.size() - 1)) : 0);
        figures.accept("antsLost", game.antsLost(team));
        figures.accept("orders", seats.get(team).orders);
        figures.accept("rejected", seats.get(team).rejected);
        figures.accept("selfBlocked", game.selfBlocked(team));
        figures.accept("stuckAnts", seats.get(team).stuckAnts());
    }
}

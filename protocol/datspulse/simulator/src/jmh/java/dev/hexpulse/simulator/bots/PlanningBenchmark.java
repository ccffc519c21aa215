package dev.hexpulse.simulator.bots;

import dev.hexpulse.client.Bot;
import dev.hexpulse.client.Player;
import dev.hexpulse.hexgrid.Hex;
import dev.hexpulse.hexgrid.HexShape;
import dev.hexpulse.hexgrid.collect.HexSet;
import dev.hexpulse.protocol.Ant;
import dev.hexpulse.protocol.AntKind;
import dev.hexpulse.protocol.Arena;
import dev.hexpulse.protocol.FoodKind;
import dev.hexpulse.protocol.Load;
import dev.hexpulse.protocol.MoveRequest;
import dev.hexpulse.protocol.Rules;
import dev.hexpulse.protocol.Tile;
import dev.hexpulse.protocol.TileKind;
import dev.hexpulse.simulator.Game;
import dev.hexpulse.simulator.map.GameMap;
import dev.hexpulse.simulator.map.MapStyle;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Random;
import java.util.concurrent.TimeUnit;
import java.util.stream.IntStream;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.BenchmarkMode;
import org.openjdk.jmh.annotations.Level;
import org.openjdk.jmh.annotations.Mode;
import org.openjdk.jmh.annotations.OutputTimeUnit;
import org.openjdk.jmh.annotations.Param;
import org.openjdk.jmh.annotations.Scope;
import org.openjdk.jmh.annotations.Setup;
import org.openjdk.jmh.annotations.State;

/**
 * A bot's whole turn: updating the world, stating intents and planning them. A hundred ants start all over the known
 * part of a larger map, a third of them loaded, and play against the referee for 30 turns; then it starts afresh.
 */
@State(Scope.Benchmark)
@BenchmarkMode(Mode.SampleTime)
@OutputTimeUnit(TimeUnit.MILLISECONDS)
public class PlanningBenchmark {
    private static final int TURNS = 30;
    private static final Bot BOT = turn -> {
        for (Ant ant : turn.ants()) {
            if (ant.isLoaded()) {
                turn.send(ant).home();
            } else if (ant.kind() == AntKind.SCOUT) {
                turn.send(ant).explore();
            } else {
                turn.send(ant).toNearest(turn.world().food()).orExplore();
            }
        }
    };

    @Param({"5000", "50000"})
    public int known;

    private final Random random = new Random(1);
    private GameMap map;
    private Game game;
    private Player player;
    private Arena arena;

    /** Makes a map with room beyond what is known. */
    @Setup
    public void generate() {
        map = MapStyle.SCATTERED.generate(known / 400, Rules.FINALS, 1);
    }

    /** Not timed: the referee's turn. */
    @Setup(Level.Invocation)
    public void step() {
        if (game == null || game.turn() > TURNS) {
            restart();
        }
        game.submit(0, player.lastPlan().orders());
        game.step();
        arena = game.arena(0);
    }

    private void restart() {
        Hex spot = Collections.min(map.spots(), Comparator.comparingInt(Hex.ORIGIN::distanceTo));
        HexSet seen =
                HexSet.copyOf(HexShape.spiral(spot, 999).stream().limit(known).toList());
        List<Tile> tiles = map.tiles().stream()
                .filter(tile -> seen.contains(tile.position()))
                .toList();
        List<Hex> plain = new ArrayList<>(tiles.stream()
                .filter(tile -> tile.kind() == TileKind.PLAIN)
                .map(Tile::position)
                .toList());
        Collections.shuffle(plain, random);
        List<Ant> ants =
                IntStream.range(0, 100).mapToObj(i -> ant(i, plain.get(i))).toList();
        Arena all = Arena.builder()
                .turn(1)
                .spot(spot)
                .home(GameMap.anthillAt(spot))
                .ants(ants)
                .tiles(map.tiles())
                .food(map.food())
                .build();
        game = Game.resume(all, Rules.FINALS, 1);
        player = new Player(() -> BOT, Rules.FINALS);
        player.remember(all.toBuilder()
                .turn(0)
                .ants(List.of())
                .tiles(tiles)
                .food(map.food().stream()
                        .filter(pile -> seen.contains(pile.position()))
                        .toList())
                .build());
        player.play(game.arena(0));
    }

    private static Ant ant(int number, Hex position) {
        AntKind kind = number % 10 == 0 ? AntKind.SCOUT : number % 10 < 4 ? AntKind.FIGHTER : AntKind.WORKER;
        return Ant.builder()
                .id("ant" + number)
                .kind(kind)
                .position(position)
                .health(Rules.FINALS.stats(kind).health())
                .load(number % 3 == 0 ? Load.of(FoodKind.APPLE, 2) : Load.none())
                .build();
    }

    /** One turn of the bot. Look at the percentiles of its time, not only at the mean. */
    @Benchmark
    public MoveRequest turn() {
        return player.play(arena);
    }
}

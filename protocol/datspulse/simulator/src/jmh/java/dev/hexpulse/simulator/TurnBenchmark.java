package dev.hexpulse.simulator;

import dev.hexpulse.hexgrid.Hex;
import dev.hexpulse.protocol.AntKind;
import dev.hexpulse.protocol.Arena;
import dev.hexpulse.protocol.DatsPulseJson;
import dev.hexpulse.protocol.Move;
import dev.hexpulse.protocol.MoveRequest;
import dev.hexpulse.protocol.Rules;
import dev.hexpulse.simulator.map.MapStyle;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.concurrent.TimeUnit;
import java.util.function.ToIntFunction;
import java.util.stream.IntStream;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.BenchmarkMode;
import org.openjdk.jmh.annotations.Fork;
import org.openjdk.jmh.annotations.Level;
import org.openjdk.jmh.annotations.Mode;
import org.openjdk.jmh.annotations.OutputTimeUnit;
import org.openjdk.jmh.annotations.Param;
import org.openjdk.jmh.annotations.Scope;
import org.openjdk.jmh.annotations.Setup;
import org.openjdk.jmh.annotations.State;

/**
 * One whole turn of teams with 100 ants each, all walking: submitting the orders, the six phases, and every team's
 * reply.
 */
@BenchmarkMode(Mode.AverageTime)
@OutputTimeUnit(TimeUnit.MILLISECONDS)
@Fork(jvmArgsAppend = {"-Xms1g", "-Xmx1g"})
@State(Scope.Benchmark)
public class TurnBenchmark {
    @Param({"200", "1000"})
    public int teams;

    /**
     * A game with full teams. Each call plays on a fresh copy, so the ants never die out. The orders and random numbers
     * are also new each time, because a processor learns the branches of a small turn that is repeated exactly.
     */
    public abstract static class Crowded {
        private final List<MoveRequest> orders = new ArrayList<>();
        private final Random random = new Random(1);
        private Game start;
        private Game game;

        void populate(int teams) {
            start = Game.start(MapStyle.SCATTERED.generate(teams, Rules.FINALS, 1), Rules.FINALS, 1);
            RoundState state = start.state();

            for (TeamState teamState : state.teams) {
                List<Hex> near = teamState.spot.disc(16);
                while (teamState.ants.size() < Rules.FINALS.maxAnts()) {
                    int cell = state.grid.cellOf(near.get(random.nextInt(near.size())));
                    AntKind kind = teamState.ants.size() % 10 == 0
                            ? AntKind.SCOUT
                            : teamState.ants.size() % 10 < 4 ? AntKind.FIGHTER : AntKind.WORKER;
                    if (state.isVacantGround(cell)) {
                        state.addNewAnt(teamState, kind, cell);
                    }
                }
            }
            System.out.println(teams + " teams, radius " + Math.round(Math.sqrt(state.grid.size() / 3.0) - 0.5));
        }

        private static Move walk(Hex from, AntState ant, Random random) {
            List<Hex> ring = from.ring(ant.stats.movementPoints());
            return Move.of(
                    ant.id,
                    from.lineTo(ring.get(random.nextInt(ring.size()))).stream()
                            .skip(1)
                            .toList());
        }

        /** Not timed. */
        @Setup(Level.Invocation)
        public void reset() {
            game = start.copy(random.nextLong());
            orders.clear();
            for (TeamState teamState : game.state().teams) {
                orders.add(MoveRequest.of(teamState.ants.values().stream()
                        .map(ant -> walk(game.state().grid.hex(ant.cell), ant, random))
                        .toList()));
            }
        }

        int play(ToIntFunction<Arena> reply) {
            IntStream.range(0, game.teams()).forEach(team -> game.submit(team, orders.get(team)));
            game.step();
            return IntStream.range(0, game.teams())
                    .mapToObj(game::arena)
                    .mapToInt(reply)
                    .sum();
        }
    }

    /** A tenth of the teams. */
    @State(Scope.Benchmark)
    public static class Few extends Crowded {
        /** Builds the game. */
        @Setup
        public void build(TurnBenchmark benchmark) {
            populate(benchmark.teams / 10);
        }
    }

    /** All the teams. */
    @State(Scope.Benchmark)
    public static class Many extends Crowded {
        /** Builds the game. */
        @Setup
        public void build(TurnBenchmark benchmark) {
            populate(benchmark.teams);
        }
    }

    /** The baseline that shows how the time grows with the number of teams. */
    @Benchmark
    public int peerATenthOfTheTeams(Few game) {
        return game.play(arena -> arena.tiles().size());
    }

    /** With each reply as an {@link Arena}. */
    @Benchmark
    public int turn(Many game) {
        return game.play(arena -> arena.tiles().size());
    }

    /** With each reply written as JSON too. */
    @Benchmark
    public int turnWithJson(Many game) {
        return game.play(arena -> DatsPulseJson.write(arena).length());
    }
}

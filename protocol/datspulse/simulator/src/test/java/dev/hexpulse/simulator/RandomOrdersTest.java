package dev.hexpulse.simulator;

import static org.assertj.core.api.Assertions.assertThat;

import dev.hexpulse.hexgrid.Hex;
import dev.hexpulse.hexgrid.collect.HexSet;
import dev.hexpulse.protocol.Ant;
import dev.hexpulse.protocol.Arena;
import dev.hexpulse.protocol.Food;
import dev.hexpulse.protocol.FoodKind;
import dev.hexpulse.protocol.Load;
import dev.hexpulse.protocol.Move;
import dev.hexpulse.protocol.MoveRequest;
import dev.hexpulse.protocol.Rules;
import dev.hexpulse.protocol.Tile;
import dev.hexpulse.simulator.map.MapStyle;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.Tag;
import org.junit.jupiter.api.Test;

/** What must hold whatever the teams order, on maps so small that they fight and raid all the time. */
class RandomOrdersTest {
    private static final Rules RULES = Rules.builder()
            .anthillSpacing(8)
            .startingFoodPercent(30)
            .regrowthPerMillion(0)
            .build();

    private static Game start(MapStyle style, long seed) {
        return Game.start(style.generate(4, RULES, seed), RULES, seed);
    }

    private static void playRandomTurn(Game game, Random random) {
        for (int team = 0; team < game.teams(); team++) {
            Arena arena = game.arena(team);
            List<Move> moves = new ArrayList<>();
            for (Ant ant : arena.ants()) {
                Hex aim = ant.isLoaded()
                        ? arena.spot()
                        : ant.position().plus(new Hex(random.nextInt(9) - 4, random.nextInt(9) - 4));
                moves.add(Move.of(
                        ant.id(),
                        ant.position().lineTo(aim).stream()
                                .skip(1)
                                .limit(1 + random.nextInt(5))
                                .toList()));
            }
            game.submit(team, MoveRequest.of(moves));
        }
        game.step();
    }

    private static List<AntState> ants(RoundState state) {
        return state.teams.stream()
                .flatMap(teamState -> teamState.ants.values().stream())
                .toList();
    }

    private static long worth(int kind, int amount) {
        return (long) amount * RULES.calories(FoodKind.of(kind));
    }

    /** Nectar on an anthill is its score in another form, so it is not counted twice. */
    private static long calories(RoundState state) {
        return IntStream.range(0, state.grid.slots())
                        .filter(cell -> state.owner(cell) == RoundState.NOBODY)
                        .mapToLong(cell -> worth(state.piles.kind(cell), state.piles.amount(cell)))
                        .sum()
                + ants(state).stream()
                        .mapToLong(ant -> worth(ant.load.kindCode(), ant.load.amount()))
                        .sum()
                + state.teams.stream().mapToLong(teamState -> teamState.score).sum();
    }

    @Test
    void oneRoundKeepsToTheRulesAndCanBeRepeated() {
        caloriesStacksAndSightKeepToTheRules(MapStyle.SCATTERED, 1);
        aSeedFixesTheRoundAndACopyGoesTheSameWay(MapStyle.SYMMETRIC, 2);
    }

    @Tag("slow")
    @Property(seed = "1", tries = 15)
    void caloriesStacksAndSightKeepToTheRules(@ForAll MapStyle style, @ForAll long seed) {
        Game game = start(style, seed);
        RoundState state = game.state();
        Random random = new Random(seed);
        for (int turn = 0; turn < 80; turn++) {
            long before = calories(state);
            Map<AntState, Load> loads = ants(state).stream().collect(Collectors.toMap(ant -> ant, ant -> ant.load));
            playRandomTurn(game, random);
            // The one loss is the load of an ant that dies with no room to drop it.
            long atRisk = loads.keySet().stream()
                    .filter(ant -> !ant.isAlive())
                    .mapToLong(ant ->
                            worth(loads.get(ant).kindCode(), loads.get(ant).amount()))
                    .sum();
            assertThat(calories(state)).isBetween(before - atRisk, before);
            assertStacksAreLegal(state);
            state.teams.forEach(
                    teamState -> assertShowsExactlyWhatIsInSight(game.arena(teamState.team), state, teamState));
        }
        assertThat(IntStream.range(0, 4).map(game::antsLost).sum()).isPositive();
    }

    private static void assertStacksAreLegal(RoundState state) {
        ants(state).stream()
                .filter(AntState::isAlive)
                .collect(Collectors.groupingBy(ant -> ant.cell))
                .forEach((cell, stack) -> {
                    int team = state.owner(cell) == RoundState.NOBODY ? stack.get(0).team : state.owner(cell);
                    assertThat(stack.stream().allMatch(ant -> ant.team == team)
                                    && state.grid.tile(cell).isPassable())
                            .isTrue();
                    assertThat(stack.stream()
                                    .map(ant -> ant.kindCode)
                                    .distinct()
                                    .count())
                            .isEqualTo(stack.size());
                });
    }

    private static void assertShowsExactlyWhatIsInSight(Arena arena, RoundState state, TeamState teamState) {
        HexSet sight = HexSet.copyOf(arena.spot().disc(2));
        for (Ant ant : arena.ants()) {
            Stream.concat(Stream.of(ant.position()), ant.lastMove().stream())
                    .forEach(
                            hex -> sight.addAll(hex.disc(RULES.stats(ant.kind()).sight())));
        }
        sight.removeIf(hex -> !state.grid.exists(state.grid.cellOf(hex)));
        assertThat(arena.tiles().stream().map(Tile::position).sorted().toList()).isEqualTo(List.copyOf(sight));
        assertThat(sight)
                .containsAll(arena.food().stream()
                        .map(Food::position)
                        .collect(Collectors.toCollection(() -> HexSet.copyOf(List.of(arena.spot())))));
        assertThat(arena.enemies().stream()
                        .map(enemy -> enemy.id().orElseThrow())
                        .sorted()
                        .toList())
                .isEqualTo(ants(state).stream()
                        .filter(ant -> ant.team != teamState.team && sight.contains(state.grid.hex(ant.cell)))
                        .map(ant -> ant.publicId)
                        .sorted()
                        .toList());
        assertThat(teamState.home.stream()
                        .mapToInt(hex -> state.piles.amount(state.grid.cellOf(hex)))
                        .sum())
                .isEqualTo(arena.score() / 60);
    }

    @Tag("slow")
    @Property(seed = "2", tries = 10)
    void aSeedFixesTheRoundAndACopyGoesTheSameWay(@ForAll MapStyle style, @ForAll long seed) {
        Game game = start(style, seed);
        Game twin = start(style, seed);
        for (int turn = 0; turn < 60; turn++) {
            playRandomTurn(game.copy(), new Random(-turn));
            twin = twin.copy();
            playRandomTurn(game, new Random(turn));
            playRandomTurn(twin, new Random(turn));
            assertThat(twin.arena(turn % 4)).isEqualTo(game.arena(turn % 4));
        }
    }
}

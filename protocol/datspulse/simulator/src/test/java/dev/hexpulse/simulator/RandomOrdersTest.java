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

    private static List<Piece> pieces(Table table) {
        return table.colonies.stream()
                .flatMap(colony -> colony.ants.values().stream())
                .toList();
    }

    private static long worth(int kind, int amount) {
        return (long) amount * RULES.calories(FoodKind.of(kind));
    }

    /** Nectar on an anthill is its score in another form, so it is not counted twice. */
    private static long calories(Table table) {
        return IntStream.range(0, table.board.slots())
                        .filter(cell -> table.owner(cell) == Table.NOBODY)
                        .mapToLong(cell -> worth(table.piles.kind(cell), table.piles.amount(cell)))
                        .sum()
                + pieces(table).stream()
                        .mapToLong(ant -> worth(ant.load.kindCode(), ant.load.amount()))
                        .sum()
                + table.colonies.stream().mapToLong(colony -> colony.score).sum();
    }

    @Property(seed = "1", tries = 15)
    void caloriesStacksAndSightKeepToTheRules(@ForAll MapStyle style, @ForAll long seed) {
        Game game = start(style, seed);
        Table table = game.table();
        Random random = new Random(seed);
        for (int turn = 0; turn < 80; turn++) {
            long before = calories(table);
            Map<Piece, Load> loads = pieces(table).stream().collect(Collectors.toMap(ant -> ant, ant -> ant.load));
            playRandomTurn(game, random);
            // The one loss is the load of an ant that dies with no room to drop it.
            long atRisk = loads.keySet().stream()
                    .filter(ant -> !ant.isAlive())
                    .mapToLong(ant ->
                            worth(loads.get(ant).kindCode(), loads.get(ant).amount()))
                    .sum();
            assertThat(calories(table)).isBetween(before - atRisk, before);
            assertStacksAreLegal(table);
            table.colonies.forEach(colony -> assertShowsExactlyWhatIsInSight(game.arena(colony.team), table, colony));
        }
        assertThat(IntStream.range(0, 4).map(game::antsLost).sum()).isPositive();
    }

    private static void assertStacksAreLegal(Table table) {
        pieces(table).stream()
                .filter(Piece::isAlive)
                .collect(Collectors.groupingBy(ant -> ant.cell))
                .forEach((cell, stack) -> {
                    int team = table.owner(cell) == Table.NOBODY ? stack.get(0).team : table.owner(cell);
                    assertThat(stack.stream().allMatch(ant -> ant.team == team)
                                    && table.board.tile(cell).isPassable())
                            .isTrue();
                    assertThat(stack.stream()
                                    .map(ant -> ant.kindCode)
                                    .distinct()
                                    .count())
                            .isEqualTo(stack.size());
                });
    }

    private static void assertShowsExactlyWhatIsInSight(Arena arena, Table table, Colony colony) {
        HexSet sight = HexSet.copyOf(arena.spot().disc(2));
        for (Ant ant : arena.ants()) {
            Stream.concat(Stream.of(ant.position()), ant.lastMove().stream())
                    .forEach(
                            hex -> sight.addAll(hex.disc(RULES.stats(ant.kind()).sight())));
        }
        sight.removeIf(hex -> !table.board.exists(table.board.cellOf(hex)));
        assertThat(arena.tiles().stream().map(Tile::position).sorted().toList()).isEqualTo(List.copyOf(sight));
        assertThat(sight)
                .containsAll(arena.food().stream()
                        .map(Food::position)
                        .collect(Collectors.toCollection(() -> HexSet.copyOf(List.of(arena.spot())))));
        assertThat(arena.enemies().stream()
                        .map(enemy -> enemy.id().orElseThrow())
                        .sorted()
                        .toList())
                .isEqualTo(pieces(table).stream()
                        .filter(ant -> ant.team != colony.team && sight.contains(table.board.hex(ant.cell)))
                        .map(ant -> ant.publicId)
                        .sorted()
                        .toList());
        assertThat(colony.home.stream()
                        .mapToInt(hex -> table.piles.amount(table.board.cellOf(hex)))
                        .sum())
                .isEqualTo(arena.score() / 60);
    }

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

package dev.hexpulse.pathfinding;

import static dev.hexpulse.pathfinding.DrawnMap.drawn;
import static org.assertj.core.api.Assertions.assertThat;

import dev.hexpulse.hexgrid.Hex;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.Test;

class PathfinderTest {
    @Test
    void walksAroundSlowGroundWhenThatIsCheaper() {
        var map = drawn("""
                S ~ ~ G
                 . . . .
                """);
        assertThat(map.route().cost()).isEqualTo(4);
        assertThat(map.route().steps()).doesNotContain(map.at('S')).endsWith(map.at('G'));
    }

    @Test
    void aBlockerHoldsUntilItsLastCopyIsRemoved() {
        var map = drawn("S b G");
        var blockers = Blockers.on(map.costs().grid());
        var pathfinder = map.pathfinder().avoiding(blockers);
        blockers.add(map.at('b'), Blocking.NO_PASS);
        blockers.add(map.at('b'), Blocking.NO_PASS);
        blockers.remove(map.at('b'), Blocking.NO_PASS);
        assertThat(pathfinder.find(map.at('S'), map.at('G'))).isInstanceOf(SearchResult.Unreachable.class);
        blockers.remove(map.at('b'), Blocking.NO_PASS);
        assertThat(pathfinder.find(map.at('S'), map.at('G'))).isInstanceOf(SearchResult.Found.class);
    }

    @Test
    void aRouteCrossesButNeverEndsWhereStoppingIsForbidden() {
        var map = drawn("S G G");
        var blockers = Blockers.on(map.costs().grid());
        blockers.add(map.at('G'), Blocking.NO_STOP);
        var result = map.pathfinder().avoiding(blockers).find(map.at('S'), Goal.anyOf(map.all('G')));
        assertThat(result.route().orElseThrow().steps()).isEqualTo(map.all('G'));
    }

    @Test
    void anEarlierRouteIsKeptWhileItIsOpenAndSearchedAnewOnceItIsNot() {
        var map = drawn("""
                S ~ ~ G
                 a b c .
                """);
        var earlier = map.route();
        map.costs().set(map.at('b'), 9);
        var kept = map.pathfinder().find(map.at('a'), earlier.asGoal()).route().orElseThrow();
        assertThat(kept.steps()).containsExactly(map.at('b'), map.at('c'), map.at('G'));
        assertThat(kept.cost()).isEqualTo(11);
        map.costs().set(map.at('c'), CostMap.IMPASSABLE);
        assertThat(map.pathfinder().find(map.at('a'), earlier.asGoal()).route())
                .isEqualTo(map.pathfinder().find(map.at('a'), map.at('G')).route());
    }

    @Test
    void aUnitBesideAnEarlierRouteRejoinsItAsFarAheadAsItCan() {
        var map = drawn("""
                S a b c G
                 # x # #
                """);
        var goal = map.route().asGoal();
        assertThat(map.pathfinder()
                        .find(map.at('x'), goal)
                        .route()
                        .orElseThrow()
                        .steps())
                .containsExactly(map.at('b'), map.at('c'), map.at('G'));
        assertThat(map.pathfinder()
                        .find(map.at('G'), goal)
                        .route()
                        .orElseThrow()
                        .steps())
                .isEmpty();
        assertThat(map.pathfinder().withMaxCost(2).find(map.at('x'), goal)).isInstanceOf(SearchResult.GaveUp.class);
    }

    @Test
    void aRectangleHoldsExactlyItsOddRCells() {
        for (int width = 1; width <= 5; width++) {
            for (int height = 1; height <= 9; height++) {
                List<Hex> cells = new ArrayList<>();
                for (int i = 0; i < width * height; i++) {
                    cells.add(Hex.fromOddR(i % width, i / width));
                }
                assertIsGridOf(Grids.hexRectangle(width, height), cells);
            }
        }
    }

    @Test
    void aHexagonHoldsExactlyItsDisc() {
        for (int radius = 0; radius <= 6; radius++) {
            assertIsGridOf(Grids.hexagon(new Hex(-7, 3), radius), new Hex(-7, 3).disc(radius));
        }
    }

    private static void assertIsGridOf(Grid<Hex> grid, List<Hex> cells) {
        assertThat(grid.cells()).containsExactlyElementsOf(cells).hasSize(grid.size());
        for (Hex hex : cells) {
            assertThat(grid.neighbors(hex))
                    .isEqualTo(hex.neighbors().stream().filter(cells::contains).toList());
        }
    }
}

package dev.hexpulse.pathfinding;

import static dev.hexpulse.pathfinding.DrawnMap.drawn;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.hexpulse.hexgrid.Hex;
import dev.hexpulse.hexgrid.HexBounds;
import java.lang.management.ManagementFactory;
import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

class LimitsTest {
    private final Pathfinder<Hex> open = Pathfinder.on(CostMap.of(Grids.hexagon(Hex.ORIGIN, 9), hex -> 1));

    @Test
    void aNegativeCostIsRefusedWithItsCell() {
        assertThatIllegalArgumentException()
                .isThrownBy(() -> open.costs().set(Hex.ORIGIN, -3))
                .withMessageContaining("-3 at " + Hex.ORIGIN);
        assertThatIllegalArgumentException().isThrownBy(() -> CostMap.of(Grids.torus(2, 2), cell -> -1));
        assertThatIllegalArgumentException()
                .isThrownBy(() -> CostLayer.on(open.costs().grid()).add(Hex.ORIGIN, -1));
    }

    @Test
    void onlyAnAnswerThatOverflowsIsAnError() {
        var map = drawn("S a b G");
        map.costs().set(map.at('a'), 2_000_000_000);
        map.costs().set(map.at('G'), 2_000_000_000);
        DistanceField<Hex> field = map.pathfinder().fieldFrom(List.of(map.at('S')));
        assertThat(field.cost(map.at('b'))).hasValue(2_000_000_001);
        assertThat(map.pathfinder().find(map.at('S'), map.at('b')).route().map(Route::cost))
                .contains(2_000_000_001);
        assertThatThrownBy(map::route).isInstanceOf(ArithmeticException.class).hasMessageContaining("overflows");
        assertThatThrownBy(() -> field.cost(map.at('G'))).isInstanceOf(ArithmeticException.class);
    }

    @Test
    void aGridPastTheLimitIsRefusedAtOnce() {
        List<Runnable> grids = List.of(
                () -> Grids.hexRectangle(4097, 4096),
                () -> Grids.hexagon(Hex.ORIGIN, Integer.MAX_VALUE),
                () -> Grids.torus(65_536, 65_536),
                () -> Grids.voxels(257, 256, 256),
                () -> Grids.hexSet(HexBounds.disc(Hex.ORIGIN, 9_999)));
        assertThat(grids)
                .allSatisfy(grid -> assertThatIllegalArgumentException()
                        .isThrownBy(grid::run)
                        .withMessageContaining("16,777,216"));
    }

    @Test
    void aStartOrGoalOffTheGridIsUnreachable() {
        Hex far = new Hex(50, 0);
        assertThat(open.find(far, Hex.ORIGIN)).isInstanceOf(SearchResult.Unreachable.class);
        assertThat(open.find(Hex.ORIGIN, far)).isInstanceOf(SearchResult.Unreachable.class);
        assertThat(open.withClosestApproach()
                        .find(Hex.ORIGIN, far)
                        .closestApproach()
                        .map(Route::cost))
                .contains(9);
        assertThat(open.range(far, 3).cells()).isEmpty();
        assertThat(open.fieldTo(List.of(far)).cost(Hex.ORIGIN)).isEmpty();
    }

    @Test
    void aBudgetEndsInGivingUpAndNotInUnreachable() {
        Hex goal = new Hex(8, 0);
        assertThat(open.withMaxNodes(3).find(Hex.ORIGIN, goal)).isInstanceOf(SearchResult.GaveUp.class);
        assertThat(open.withMaxCost(7).find(Hex.ORIGIN, goal)).isInstanceOf(SearchResult.GaveUp.class);
        assertThat(open.withMaxCost(7)
                        .withClosestApproach()
                        .find(Hex.ORIGIN, goal)
                        .closestApproach()
                        .map(Route::end))
                .contains(new Hex(7, 0));
    }

    @Test
    void aFieldCannotGuideASearchThatLacksItsLayers() {
        Goal<Hex> goal = Pathfinder.on(
                        open.costs().plus(CostLayer.on(open.costs().grid())))
                .fieldTo(List.of(Hex.ORIGIN))
                .asGoal();
        assertThatIllegalArgumentException().isThrownBy(() -> open.find(new Hex(1, 1), goal));
    }

    @Test
    void aFieldSurvivesMoreChangesThanTheChangeLogHolds() {
        DistanceField<Hex> field = open.fieldTo(List.of(Hex.ORIGIN));
        open.costs().set(Hex.ORIGIN, 7);
        IntStream.range(0, 5_000).forEach(i -> open.costs().set(new Hex(9, 0), 1 + i % 2));
        assertThat(field.cost(new Hex(1, 0))).hasValue(7);
    }

    @Test
    void aWarmQueryAllocatesLittleMoreThanItsResult() {
        var threads = (com.sun.management.ThreadMXBean) ManagementFactory.getThreadMXBean();
        for (Grid<Hex> grid : List.of(
                Grids.hexRectangle(60, 60),
                Grids.hexSet(Grids.hexRectangle(60, 60).cells()))) {
            Hex goal = Hex.fromOddR(30, 30);
            Hex start = goal.plus(new Hex(2, 0));
            // The wall is so expensive that the search spreads over hundreds of cells, for a route of two steps.
            Pathfinder<Hex> pathfinder = Pathfinder.on(CostMap.of(grid, hex -> hex.distanceTo(goal) == 1 ? 30 : 1));
            // It is warm once it has its landmarks.
            IntStream.range(0, 100).forEach(i -> pathfinder.find(Hex.ORIGIN, goal));
            long before = threads.getCurrentThreadAllocatedBytes();
            int total = 0;
            for (int i = 0; i < 4_000; i++) {
                total += pathfinder.find(start, goal).route().orElseThrow().cost();
            }
            assertThat((threads.getCurrentThreadAllocatedBytes() - before) / 4_000)
                    .isLessThan(400);
            assertThat(total).isEqualTo(4_000 * 31);
        }
    }
}

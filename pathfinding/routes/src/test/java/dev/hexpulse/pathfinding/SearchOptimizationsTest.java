package dev.hexpulse.pathfinding;

import static org.assertj.core.api.Assertions.assertThat;

import dev.hexpulse.hexgrid.Hex;
import java.lang.management.ManagementFactory;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Random;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.Function;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import java.util.stream.StreamSupport;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** The caches and shortcuts of the search never change a result. */
class SearchOptimizationsTest {
    private static final int ROCK = CostMap.IMPASSABLE;

    private static <C> List<C> cellsOf(Grid<C> grid) {
        return StreamSupport.stream(grid.cells().spliterator(), false).toList();
    }

    private static <T> T any(List<T> things, Random random) {
        return things.get(random.nextInt(things.size()));
    }

    @Tag("slow")
    @Property(seed = "1", tries = 24)
    void landmarksChangeNoRouteInManyCases(@ForAll Random random) {
        landmarksChangeNoRoute(random);
    }

    @Property(seed = "1", tries = 4)
    void landmarksChangeNoRoute(@ForAll Random random) {
        List<Supplier<Grid<?>>> grids = List.of(
                () -> Grids.hexRectangle(36, 30),
                () -> Grids.square4(36, 30),
                () -> Grids.square8(36, 30),
                () -> Grids.torus(36, 30),
                () -> Grids.voxels(12, 12, 8));
        checkLandmarks(any(grids, random).get(), random);
    }

    private static <C> void checkLandmarks(Grid<C> grid, Random random) {
        List<Integer> palette = any(
                List.of(
                        List.of(1, 1, 1, 1, 2, ROCK),
                        List.of(0, 1, 1, 2, ROCK),
                        List.of(1, 1, 1, ROCK, ROCK),
                        List.of(2, 3, 9_000)),
                random);
        List<C> cells = cellsOf(grid);
        CostMap<C> ground = CostMap.of(grid, cell -> any(palette, random));
        CostMap<C> costs = random.nextInt(3) > 0
                ? ground
                : ground.withStepCost((from, to) -> from.hashCode() > to.hashCode() ? 1 : 0);
        Pathfinder<C> warmedUp = Pathfinder.on(costs);
        for (int query = 0; query < 500; query++) {
            C from = any(cells, random);
            C to = any(cells, random);
            if (query == 400) {
                cells.stream().filter(cell -> random.nextInt(9) == 0).forEach(cell -> costs.set(cell, 1));
            }
            Optional<Route<C>> route = warmedUp.find(from, to).route();
            // An empty layer makes a new view, which has no landmarks yet.
            assertThat(route)
                    .isEqualTo(Pathfinder.on(costs.plus(CostLayer.on(grid)))
                            .find(from, to)
                            .route());
            if (query % 25 == 0) {
                assertThat(route.map(Route::cost).orElse(null))
                        .isEqualTo(ReferenceDijkstra.costsFrom(warmedUp, from, ROCK)
                                .get(to));
            }
        }
    }

    @Test
    void manyQueriesOnUnchangedCostsTakeFewerSteps() {
        Random random = new Random(1);
        Grid<Hex> grid = Grids.hexRectangle(50, 50);
        AtomicInteger steps = new AtomicInteger();
        Pathfinder<Hex> pathfinder = Pathfinder.on(CostMap.of(grid, hex -> 1 + random.nextInt(5))
                .withStepCost((from, to) -> Math.min(0, steps.incrementAndGet())));
        List<Integer> counts = new ArrayList<>();
        for (int query = 0; query < 100; query++) {
            pathfinder.find(Hex.fromOddR(3, 3), Hex.fromOddR(45, 45));
            counts.add(steps.getAndSet(0));
        }
        assertThat(counts.get(99)).isLessThan(counts.get(0) / 2);
    }

    @Tag("slow")
    @Property(seed = "2", tries = 20)
    void manyViewsOfAGrowingMapAgreeWithDijkstraInManyCases(@ForAll Random random) {
        manyViewsOfAGrowingMapAgreeWithDijkstra(random);
    }

    @Property(seed = "2", tries = 3)
    void manyViewsOfAGrowingMapAgreeWithDijkstra(@ForAll Random random) {
        GrowingGrid<Hex> grid = Grids.growingHexes();
        List<Hex> all = new ArrayList<>(Hex.ORIGIN.disc(12));
        Collections.shuffle(all, random);
        all.subList(0, 300).forEach(grid::add);
        CostMap<Hex> costs = CostMap.of(grid, hex -> any(List.of(1, 1, 1, 2, 7), random));
        CostLayer<Hex> layer = CostLayer.on(grid);
        Blockers<Hex> units = Blockers.on(grid);
        for (int query = 0; query < 150; query++) {
            grid.add(any(all, random));
            grid.add(new Hex(1_000 * query, 1_000));
            costs.set(any(all.subList(0, 300), random), random.nextInt(3));
            if (random.nextInt(20) == 0) {
                layer.clear();
                units.clear();
            }
            IntStream.range(0, random.nextInt(50) == 0 ? 9_000 : 5)
                    .forEach(i -> layer.set(any(all, random), random.nextInt(4)));
            any(all, random).ring(random.nextInt(3)).forEach(hex -> units.add(hex, Blocking.NO_PASS));
            Pathfinder<Hex> view = Pathfinder.on(costs.plus(layer, 1 + random.nextInt(16)))
                    .avoiding(units)
                    .withPointsPerTurn(5);
            Hex from = any(all.subList(0, 300), random);
            Hex to = any(all, random);
            int range = random.nextInt(3);
            Comparator<Map.Entry<Hex, Integer>> nearest =
                    Comparator.comparingInt(end -> Math.max(range, end.getKey().distanceTo(to)));
            Map.Entry<Hex, Integer> best = Collections.min(
                    ReferenceDijkstra.costsFrom(view, from, 5).entrySet(),
                    nearest.thenComparing(Map.Entry.comparingByValue()));
            assertThat(view.find(from, Goal.within(to, range)).route().map(Route::cost))
                    .isEqualTo(Optional.of(best.getValue())
                            .filter(cost -> best.getKey().distanceTo(to) <= range));
            assertThat(Pathfinder.on(view.costs())
                            .avoiding(units)
                            .withStepRule((a, b, price, left) -> price > 5 ? -1 : 0)
                            .withClosestApproach()
                            .find(from, Goal.within(to, range))
                            .closestApproach()
                            .map(Route::cost))
                    .contains(best.getValue());
        }
    }

    @ParameterizedTest
    @CsvSource({"1, 0", "3, 0", "2, 1"})
    void aGoalThatIsWalledInCostsNoSearchOfTheMap(int wall, int range) {
        Grid<Hex> grid = Grids.hexagon(Hex.ORIGIN, 100);
        Blockers<Hex> units = Blockers.on(grid);
        Hex.ORIGIN.ring(wall).forEach(hex -> units.add(hex, Blocking.NO_PASS));
        AtomicInteger steps = new AtomicInteger();
        Pathfinder<Hex> pathfinder = Pathfinder.on(
                        CostMap.of(grid, hex -> 1).withStepCost((from, to) -> Math.min(0, steps.incrementAndGet())))
                .avoiding(units);
        Goal<Hex> goal = Goal.within(Hex.ORIGIN, range);
        assertThat(pathfinder.find(new Hex(30, 0), goal)).isInstanceOf(SearchResult.Unreachable.class);
        assertThat(pathfinder
                        .withClosestApproach()
                        .find(new Hex(30, 0), goal)
                        .closestApproach()
                        .map(Route::end))
                .contains(new Hex(wall + 1, 0));
        assertThat(steps.get()).isLessThan(grid.size() / 4);
    }

    @Test
    void hexesAtTheEndsOfThePlaneCostLittleMemoryAndDoNotTouch() {
        var threads = (com.sun.management.ThreadMXBean) ManagementFactory.getThreadMXBean();
        Hex east = new Hex(Integer.MAX_VALUE, 0);
        Hex west = new Hex(Integer.MIN_VALUE, 0);
        Supplier<SearchResult<Hex>> search =
                () -> Pathfinder.on(CostMap.of(Grids.hexSet(List.of(east, west, new Hex(0, 1_000_000))), hex -> 1))
                        .find(east, west);
        search.get();
        long before = threads.getCurrentThreadAllocatedBytes();
        SearchResult<Hex> result = search.get();
        assertThat(threads.getCurrentThreadAllocatedBytes() - before).isLessThan(20_000);
        assertThat(result).isInstanceOf(SearchResult.Unreachable.class);
    }

    @Test
    void threadsThatSearchAtOnceGetTheSameRoutes() {
        Random random = new Random(3);
        Grid<Hex> grid = Grids.hexRectangle(40, 40);
        Pathfinder<Hex> pathfinder =
                Pathfinder.on(CostMap.of(grid, hex -> 1 + random.nextInt(3)).plus(CostLayer.on(grid)));
        Function<Hex, Optional<Route<Hex>>> route =
                hex -> pathfinder.find(hex, Hex.ORIGIN).route();
        assertThat(cellsOf(grid).parallelStream().map(route).toList())
                .isEqualTo(cellsOf(grid).stream().map(route).toList());
    }
}

package dev.hexpulse.pathfinding;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.Random;
import java.util.function.Predicate;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.Tag;

class AgainstJGraphTTest {
    @Tag("slow")
    @Property(seed = "1", tries = 900)
    void routesCostWhatDijkstraSaysInManyCases(@ForAll RandomWorld.Kind kind, @ForAll Random random) {
        routesCostWhatDijkstraSays(kind, random);
    }

    @Property(seed = "1", tries = 80)
    void routesCostWhatDijkstraSays(@ForAll RandomWorld.Kind kind, @ForAll Random random) {
        checkRoutes(RandomWorld.of(kind, random), random);
    }

    private static <C> void checkRoutes(RandomWorld<C> world, Random random) {
        for (int query = 0; query < 4; query++) {
            IntStream.range(0, random.nextInt(4)).forEach(i -> world.change());
            var reference = world.reference();
            C from = world.anyCell();
            C to = world.anyCell();
            List<C> many =
                    Stream.generate(world::anyCell).limit(random.nextInt(12)).toList();
            var paths = reference.getPaths(from);
            List<C> stops = world.cells.stream()
                    .filter(cell ->
                            cell.equals(from) || (world.canStop(cell) && Double.isFinite(paths.getWeight(cell))))
                    .toList();
            Map<Goal<C>, Predicate<C>> goals = new LinkedHashMap<>();
            goals.put(Goal.at(to), to::equals);
            goals.put(Goal.anyOf(many), many::contains);
            goals.put(Goal.matching(many::contains), many::contains);
            goals.put(world.pathfinder.fieldTo(many).asGoal(), many::contains);
            goals.put(Goal.within(to, 2), cell -> world.grid.distance(cell, to) <= 2);
            goals.forEach((goal, test) -> {
                Optional<Integer> cheapest = stops.stream()
                        .filter(test)
                        .map(cell -> (int) paths.getWeight(cell))
                        .min(Integer::compare);
                Optional<Route<C>> route = world.pathfinder.find(from, goal).route();
                assertThat(route.map(Route::cost)).isEqualTo(cheapest);
                route.ifPresent(world::assertWalkable);
                route.ifPresent(found -> {
                    assertThat(found.end()).matches(test);
                    assertThat(world.pathfinder
                                    .withMaxCost(found.cost())
                                    .find(from, goal)
                                    .route()
                                    .map(Route::cost))
                            .isEqualTo(cheapest);
                });
            });
            C nearest = stops.stream()
                    .min(Comparator.<C>comparingInt(cell -> world.grid.distance(cell, to))
                            .thenComparingDouble(paths::getWeight))
                    .orElseThrow();
            Route<C> approach = world.pathfinder
                    .withClosestApproach()
                    .find(from, to)
                    .closestApproach()
                    .orElseThrow();
            assertThat(world.grid.distance(approach.end(), to)).isEqualTo(world.grid.distance(nearest, to));
            assertThat(approach.cost()).isEqualTo((int) paths.getWeight(nearest));
        }
    }

    @Tag("slow")
    @Property(seed = "2", tries = 600)
    void aRepairedFieldEqualsARebuiltOneAndDijkstraInManyCases(
            @ForAll RandomWorld.Kind kind, @ForAll boolean towards, @ForAll Random random) {
        aRepairedFieldEqualsARebuiltOneAndDijkstra(kind, towards, random);
    }

    @Property(seed = "2", tries = 80)
    void aRepairedFieldEqualsARebuiltOneAndDijkstra(
            @ForAll RandomWorld.Kind kind, @ForAll boolean towards, @ForAll Random random) {
        checkField(RandomWorld.of(kind, random), towards, random);
    }

    private static <C> void checkField(RandomWorld<C> world, boolean towards, Random random) {
        List<C> sources =
                Stream.generate(world::anyCell).limit(1 + random.nextInt(3)).toList();
        Supplier<DistanceField<C>> build =
                () -> towards ? world.pathfinder.fieldTo(sources) : world.pathfinder.fieldFrom(sources);
        DistanceField<C> field = build.get();
        for (int round = 0; round < 5; round++) {
            IntStream.range(0, 1 + random.nextInt(6)).forEach(i -> world.change());
            DistanceField<C> rebuilt = build.get();
            assertThat(world.cells.stream().map(field::route).toList())
                    .isEqualTo(world.cells.stream().map(rebuilt::route).toList());
        }
        var reference = world.reference();
        for (C cell : Stream.generate(world::anyCell).limit(8).toList()) {
            double cheapest = sources.stream()
                    .filter(source -> !towards || source.equals(cell) || world.canStop(source))
                    .mapToDouble(source ->
                            towards ? reference.getPathWeight(cell, source) : reference.getPathWeight(source, cell))
                    .min()
                    .orElse(Double.POSITIVE_INFINITY);
            assertThat(field.cost(cell))
                    .isEqualTo(Double.isFinite(cheapest) ? OptionalInt.of((int) cheapest) : OptionalInt.empty());
            field.route(cell).ifPresent(world::assertWalkable);
        }
    }

    @Property(seed = "3")
    void aRouteDependsOnTheMapAndNotOnItsHistory(@ForAll RandomWorld.Kind kind, @ForAll Random random) {
        checkHistory(RandomWorld.of(kind, random));
    }

    private static <C> void checkHistory(RandomWorld<C> world) {
        C from = world.anyCell();
        C to = world.anyCell();
        C other = world.anyCell();
        Optional<Route<C>> first = world.pathfinder.find(from, to).route();
        int cost = world.pathfinder.costs().get(other);
        world.pathfinder.costs().set(other, 0);
        world.pathfinder.find(other, from);
        world.pathfinder.costs().set(other, cost);
        assertThat(world.pathfinder.find(from, to).route()).isEqualTo(first);
    }
}

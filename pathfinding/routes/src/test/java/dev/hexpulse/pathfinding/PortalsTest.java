package dev.hexpulse.pathfinding;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;

import dev.hexpulse.hexgrid.Hex;
import dev.hexpulse.hexgrid.Topology;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Random;
import java.util.function.IntFunction;
import java.util.function.Supplier;
import java.util.function.ToIntBiFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.Tag;
import org.junit.jupiter.api.Test;

class PortalsTest {
    private static final List<Hex> CORRIDOR = Hex.ORIGIN.lineTo(new Hex(9, 0));

    private static Topology<Hex> topology(Map<Hex, List<Hex>> links, ToIntBiFunction<Hex, Hex> distance) {
        return new Topology<>() {
            @Override
            public List<Hex> neighbors(Hex hex) {
                return Stream.concat(hex.neighbors().stream(), links.getOrDefault(hex, List.of()).stream())
                        .toList();
            }

            @Override
            public int distance(Hex from, Hex to) {
                return distance.applyAsInt(from, to);
            }
        };
    }

    @Test
    void aDistanceThatIsTooLowChangesNoAnswer() {
        CostMap<Hex> costs = CostMap.of(Grids.of(topology(Map.of(), (from, to) -> 0), CORRIDOR), hex -> 1);
        Route<Hex> route = Pathfinder.on(costs)
                .find(new Hex(1, 0), Goal.within(new Hex(5, 0), 1))
                .route()
                .orElseThrow();
        assertThat(List.of(route.end(), route.cost())).containsExactly(new Hex(4, 0), 3);
        costs.set(new Hex(5, 0), CostMap.IMPASSABLE);
        assertThat(Pathfinder.on(costs)
                        .withClosestApproach()
                        .find(new Hex(1, 0), new Hex(8, 0))
                        .closestApproach()
                        .map(Route::end))
                .contains(new Hex(4, 0));
    }

    @Test
    void aLinkBetweenTheEndsOfACorridorIsTaken() {
        Hex end = new Hex(9, 0);
        Grid<Hex> own = Grids.of(
                topology(Map.of(Hex.ORIGIN, List.of(end), end, List.of(Hex.ORIGIN)), Hex::distanceTo), CORRIDOR);
        assertThat(Pathfinder.on(CostMap.of(own, hex -> 1))
                        .find(new Hex(1, 0), new Hex(8, 0))
                        .route()
                        .map(Route::cost))
                .contains(3);

        Grid<Hex> plain = Grids.hexSet(CORRIDOR);
        Portals<Hex> portals = Portals.on(plain);
        Pathfinder<Hex> mage = Pathfinder.on(CostMap.of(plain, hex -> 1)).through(portals);
        DistanceField<Hex> field = mage.fieldTo(List.of(new Hex(8, 0)));
        portals.addOneWay(Hex.ORIGIN, end);
        assertThat(mage.find(new Hex(1, 0), new Hex(8, 0)).route().map(Route::cost))
                .contains(3);
        assertThat(mage.find(new Hex(8, 0), new Hex(1, 0)).route().map(Route::cost))
                .contains(7);
        assertThat(field.cost(new Hex(1, 0))).hasValue(3);
        assertThat(portals.remove(end, Hex.ORIGIN)).isTrue();
        assertThat(field.cost(new Hex(1, 0))).hasValue(7);
    }

    @Test
    void aLinkThatOnlyOneSideListsIsRefusedInEitherOrder() {
        Hex end = new Hex(9, 0);
        for (Map<Hex, List<Hex>> links : List.of(Map.of(Hex.ORIGIN, List.of(end)), Map.of(end, List.of(Hex.ORIGIN)))) {
            assertThatIllegalArgumentException()
                    .isThrownBy(() -> Grids.of(topology(links, Hex::distanceTo), CORRIDOR))
                    .withMessageContaining("use Portals");
        }
    }

    @Tag("slow")
    @Property(seed = "1", tries = 400)
    void everyAnswerAgreesWithBruteForceInManyCases(@ForAll boolean ownTopology, @ForAll Random random) {
        everyAnswerAgreesWithBruteForce(ownTopology, random);
    }

    @Property(seed = "1", tries = 30)
    void everyAnswerAgreesWithBruteForce(@ForAll boolean ownTopology, @ForAll Random random) {
        List<Hex> cells = Hex.ORIGIN.disc(5);
        Supplier<Hex> any = () -> cells.get(random.nextInt(cells.size()));
        Map<Hex, List<Hex>> links = new HashMap<>();
        for (int portal = random.nextInt(9); portal > 0; portal--) {
            Hex from = random.nextBoolean() ? Hex.ORIGIN : any.get();
            Hex to = any.get();
            links.computeIfAbsent(from, hex -> new ArrayList<>()).add(to);
            if (ownTopology) {
                links.computeIfAbsent(to, hex -> new ArrayList<>()).add(from);
            }
        }
        int scale = List.of(0, 1, 2, 2, 4).get(random.nextInt(5));
        Topology<Hex> linked = topology(links, (from, to) -> from.distanceTo(to) * scale / 2);
        Grid<Hex> grid = ownTopology ? Grids.of(linked, cells) : Grids.hexSet(cells);
        Portals<Hex> portals = Portals.on(grid);
        links.forEach(
                (from, exits) -> exits.stream().filter(to -> !ownTopology).forEach(to -> portals.addOneWay(from, to)));
        CostMap<Hex> costs =
                CostMap.of(grid, hex -> random.nextInt(3) == 0 ? CostMap.IMPASSABLE : 1 + random.nextInt(3));
        Pathfinder<Hex> mage = Pathfinder.on(costs).through(portals);
        Hex start = any.get();
        Map<Hex, Integer> least = new HashMap<>(Map.of(start, 0));
        for (int pass = 0; pass < 40; pass++) {
            Map.copyOf(least)
                    .forEach((from, cost) -> linked.neighbors(from).stream()
                            .filter(to -> costs.get(to) != CostMap.IMPASSABLE)
                            .forEach(to -> least.merge(to, cost + costs.get(to), Math::min)));
        }
        Hex goal = any.get();
        Topology<Hex> open = ownTopology ? linked : Topology.hexPlane();
        IntFunction<Optional<Integer>> within = range -> open.within(goal, range).stream()
                .map(least::get)
                .filter(Objects::nonNull)
                .min(Integer::compare);
        assertThat(mage.find(start, goal).route().map(Route::cost)).isEqualTo(within.apply(0));
        assertThat(mage.withPointsPerTurn(3)
                        .findFewestTurns(start, Goal.at(goal))
                        .route()
                        .isPresent())
                .isEqualTo(least.containsKey(goal));
        assertThat(mage.fieldTo(List.of(goal)).route(start).map(Route::cost)).isEqualTo(within.apply(0));
        assertThat(mage.find(start, Goal.within(goal, 2)).route().map(Route::cost))
                .isEqualTo(within.apply(2));
        assertThat(mage.withClosestApproach()
                        .find(start, goal)
                        .closestApproach()
                        .map(Route::cost))
                .isEqualTo(IntStream.range(0, 11)
                        .mapToObj(within)
                        .flatMap(Optional::stream)
                        .findFirst());
        assertThat(mage.range(start, 5).cells())
                .containsExactlyInAnyOrderElementsOf(least.keySet().stream()
                        .filter(hex -> least.get(hex) <= 5)
                        .toList());
        DistanceTable<Hex> table = mage.distanceTable();
        assertThat(table.cost(table.numberOf(start), cells.indexOf(goal)))
                .isEqualTo(least.getOrDefault(goal, CostMap.IMPASSABLE));
    }
}

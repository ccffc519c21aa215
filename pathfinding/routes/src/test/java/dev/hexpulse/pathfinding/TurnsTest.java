package dev.hexpulse.pathfinding;

import static dev.hexpulse.pathfinding.DrawnMap.drawn;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;

import dev.hexpulse.hexgrid.Hex;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Random;
import java.util.Set;
import java.util.stream.Collectors;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.Tag;
import org.junit.jupiter.api.Test;

class TurnsTest {
    @Test
    void pointsThatATurnCannotSpendAreLost() {
        Route<Hex> route = drawn("S 2 2 1 2 G").route();
        assertThat(route.turns(3)).extracting(List::size).containsExactly(1, 2, 2);
        assertThatIllegalArgumentException().isThrownBy(() -> route.turns(1)).withMessageContaining("takes 2 points");
    }

    @Test
    void theRouteWithFewestTurnsCanCostMore() {
        var map = drawn("""
                S 2 2 2 2 2 G
                 1 # # # # 2
                # 2 1 2 1 2
                """);
        Pathfinder<Hex> pathfinder = map.pathfinder().withPointsPerTurn(3);
        Route<Hex> cheapest = pathfinder.find(map.at('S'), map.at('G')).route().orElseThrow();
        Route<Hex> quickest = pathfinder
                .findFewestTurns(map.at('S'), Goal.at(map.at('G')))
                .route()
                .orElseThrow();
        assertThat(List.of(cheapest.cost(), cheapest.turns().size())).containsExactly(11, 5);
        assertThat(List.of(quickest.cost(), quickest.turns().size())).containsExactly(12, 4);
    }

    @Test
    void aUnitDoesNotWaitOnItsStartWhileABlockerIsThere() {
        Grid<Square> corridor = Grids.square4(3, 1);
        Blockers<Square> blast = Blockers.on(corridor);
        blast.add(new Square(1, 0), Blocking.NO_PASS, 2, 2);
        blast.add(new Square(2, 0), Blocking.NO_PASS, 0, 2);
        Route<Square> route = Pathfinder.on(CostMap.of(corridor, cell -> 1))
                .avoiding(blast)
                .find(new Square(1, 0), new Square(2, 0))
                .route()
                .orElseThrow();
        assertThat(route.steps()).containsExactly(new Square(0, 0), new Square(1, 0), new Square(2, 0));
    }

    @Test
    void aUnitWaitsForABlockerThatWillClear() {
        var map = drawn("S b G");
        var blockers = Blockers.on(map.costs().grid());
        blockers.add(map.at('b'), Blocking.NO_PASS, 5, 7);
        var pathfinder = map.pathfinder().avoiding(blockers).atTurn(6);
        assertThat(pathfinder
                        .find(map.at('S'), map.at('G'))
                        .route()
                        .orElseThrow()
                        .turns())
                .extracting(List::size)
                .containsExactly(0, 0, 1, 1);
        assertThat(pathfinder.withoutWaiting().find(map.at('S'), map.at('G')))
                .isInstanceOf(SearchResult.Unreachable.class);
        assertThat(blockers.remove(map.at('b'), Blocking.NO_PASS, 5, 7)).isTrue();
        assertThat(pathfinder
                        .find(map.at('S'), map.at('G'))
                        .route()
                        .orElseThrow()
                        .turns())
                .hasSize(2);
    }

    @Tag("slow")
    @Property(seed = "1", tries = 600)
    void searchesOverTurnsAgreeWithTryingEveryTurnInManyCases(
            @ForAll RandomWorld.Kind kind, @ForAll boolean waits, @ForAll Random random) {
        searchesOverTurnsAgreeWithTryingEveryTurn(kind, waits, random);
    }

    @Property(seed = "1", tries = 80)
    void searchesOverTurnsAgreeWithTryingEveryTurn(
            @ForAll RandomWorld.Kind kind, @ForAll boolean waits, @ForAll Random random) {
        check(RandomWorld.of(kind, random), waits, random);
    }

    private record Spell(Object cell, Blocking blocking, int first, int last) {}

    private static <C> void check(RandomWorld<C> world, boolean waits, Random random) {
        Blockers<C> timed = Blockers.on(world.grid);
        List<Spell> spells = new ArrayList<>();
        for (int i = 0; i < world.cells.size() / 2; i++) {
            C cell = world.anyCell();
            int first = random.nextInt(3);
            Spell spell = new Spell(
                    cell, random.nextBoolean() ? Blocking.NO_PASS : Blocking.NO_STOP, first, first + random.nextInt(3));
            timed.add(cell, spell.blocking(), spell.first(), spell.last());
            spells.add(spell);
        }
        int points = 2 + random.nextInt(4);
        C from = world.anyCell();
        C to = world.anyCell();
        List<Integer> costByTurn = new ArrayList<>();
        Map<C, Integer> standing = Map.of(from, 0);
        Pathfinder<C> paced = world.pathfinder.avoiding(timed).withPointsPerTurn(points);
        Pathfinder<C> pathfinder = waits ? paced : paced.withoutWaiting();
        boolean mayStayPut = waits;
        for (int turn = 0; turn < 40 && !from.equals(to); turn++) {
            Set<C> noPass = new HashSet<>();
            Set<C> noStop = new HashSet<>();
            for (Spell spell : spells) {
                if (spell.first() <= turn && turn <= spell.last()) {
                    (spell.blocking() == Blocking.NO_PASS ? noPass : noStop)
                            .add(world.cells.get(world.cells.indexOf(spell.cell())));
                }
            }
            mayStayPut &= !noPass.contains(from) && !noStop.contains(from);
            Map<C, Integer> next = new HashMap<>(mayStayPut ? Map.of(from, 0) : Map.of());
            Map<C, Integer> ends = walkOneTurn(world, standing, points, noPass);
            if (waits) {
                standing.forEach((cell, cost) -> ends.merge(cell, cost, Math::min));
            }
            ends.keySet().removeIf(cell -> !world.canStop(cell) || noStop.contains(cell) || noPass.contains(cell));
            ends.forEach((cell, cost) -> next.merge(cell, cost, Math::min));
            if (turn == 0 && mayStayPut) {
                MovementRange<C> range = pathfinder.range(from, points);
                assertThat(range.cells().stream()
                                .collect(Collectors.toMap(
                                        cell -> cell,
                                        cell -> range.route(cell).orElseThrow().cost())))
                        .isEqualTo(next);
            }
            standing = next;
            costByTurn.add(next.get(to));
        }
        if (!from.equals(to)) {
            Optional<Route<C>> cheapest = pathfinder.find(from, to).route();
            Optional<Route<C>> quickest =
                    pathfinder.findFewestTurns(from, Goal.at(to)).route();
            assertThat(cheapest.map(Route::cost))
                    .isEqualTo(costByTurn.stream().filter(Objects::nonNull).min(Integer::compare));
            assertThat(quickest.map(Route::cost))
                    .isEqualTo(costByTurn.stream().filter(Objects::nonNull).findFirst());
            quickest.ifPresent(route -> assertThat(route.turns()).hasSize(costByTurn.indexOf(route.cost()) + 1));
            cheapest.ifPresent(world::assertWalkable);
        }
    }

    /** Returns the least cost of every cell that one or more steps reach, by relaxing until nothing changes. */
    private static <C> Map<C, Integer> walkOneTurn(
            RandomWorld<C> world, Map<C, Integer> starts, int points, Set<C> noPass) {
        record State<T>(T cell, int left, int cost) {}
        Map<List<Object>, Integer> best = new HashMap<>();
        Map<C, Integer> ends = new HashMap<>();
        Deque<State<C>> open = new ArrayDeque<>();
        starts.forEach((cell, cost) -> open.add(new State<>(cell, points, cost)));
        while (!open.isEmpty()) {
            State<C> state = open.remove();
            for (C next : world.grid.neighbors(state.cell())) {
                int step = world.points(state.cell(), next);
                int cost = state.cost() + world.cost(state.cell(), next);
                List<Object> key = List.of(next, state.left() - step);
                if (step >= 0
                        && step <= state.left()
                        && !noPass.contains(next)
                        && cost < best.getOrDefault(key, Integer.MAX_VALUE)) {
                    best.put(key, cost);
                    ends.merge(next, cost, Math::min);
                    open.add(new State<>(next, state.left() - step, cost));
                }
            }
        }
        return ends;
    }
}

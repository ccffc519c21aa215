package dev.hexpulse.pathfinding;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalStateException;

import dev.hexpulse.hexgrid.Hex;
import dev.hexpulse.hexgrid.Topology;
import dev.hexpulse.pathfinding.squad.Member;
import dev.hexpulse.pathfinding.squad.SquadPlanner;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.Set;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.Tag;
import org.junit.jupiter.api.Test;

class StepRuleTest {
    private static Pathfinder<Hex> corridor(int points, StepRule<Hex> rule, int... costs) {
        return Pathfinder.on(CostMap.of(Grids.hexRectangle(costs.length, 1), hex -> costs[hex.q()]))
                .withPointsPerTurn(points)
                .withStepRule(rule);
    }

    private static void assertTurns(Pathfinder<Hex> unit, int to, int points, int turns) {
        Route<Hex> route = unit.find(Hex.ORIGIN, new Hex(to, 0)).route().orElseThrow();
        assertThat(route.turns()).hasSize(turns).isEqualTo(route.turns(points));
        assertThat(unit.findFewestTurns(Hex.ORIGIN, Goal.at(route.end())).route())
                .contains(route);
        assertThat(SquadPlanner.on(unit)
                        .plan(List.of(Member.of(1, Hex.ORIGIN, points).withGoal(Goal.at(route.end()))))
                        .path(1))
                .isEqualTo(route.turns().get(0));
    }

    @Test
    void aMoatEndsTheTurn() {
        Pathfinder<Hex> unit =
                corridor(4, StepRule.<Hex>fullPrice().endingTurnOn(new Hex(2, 0)::equals), 1, 1, 1, 0, 1);
        assertThat(unit.range(Hex.ORIGIN, 4).cells()).containsExactlyElementsOf(Hex.ORIGIN.lineTo(new Hex(2, 0)));
        assertTurns(unit, 4, 4, 2);
    }

    @Test
    void aZoneOfControlEndsTheTurnButCanBeLeft() {
        StepRule<Hex> rule = StepRule.<Hex>fullPrice().withZonesOfControl(Topology.hexPlane(), List.of(new Hex(2, 1)));
        assertTurns(corridor(9, rule, 1, 1, 1, 1, 1, 1), 5, 9, 3);
    }

    @Test
    void anyPointLeftAllowsAStep() {
        Pathfinder<Hex> unit = corridor(2, StepRule.anyPointLeft(), 1, 1, 2, 1, 2);
        assertThat(unit.range(Hex.ORIGIN, 2).cells()).contains(new Hex(2, 0));
        assertTurns(unit, 4, 2, 2);
    }

    @Test
    void aFirstStepIsAlwaysAllowed() {
        assertTurns(corridor(1, StepRule.firstStepAlways(1), 1, 3, 1), 2, 1, 2);
        assertTurns(corridor(2, StepRule.firstStepAlways(2), 1, 1, 3), 2, 2, 2);
    }

    @Test
    void aRuleThatGivesPointsIsRefused() {
        assertThatIllegalStateException()
                .isThrownBy(() ->
                        corridor(2, (from, to, price, left) -> left + 1, 1, 1).range(Hex.ORIGIN, 2))
                .withMessageContaining("cannot give points");
    }

    @Tag("slow")
    @Property(seed = "1", tries = 600)
    void rangesAndTurnsAgreeWithBruteForceInManyCases(@ForAll Random random) {
        rangesAndTurnsAgreeWithBruteForce(random);
    }

    @Property(seed = "1", tries = 60)
    void rangesAndTurnsAgreeWithBruteForce(@ForAll Random random) {
        List<Hex> cells = Hex.ORIGIN.disc(4);
        int points = 1 + random.nextInt(5);
        CostMap<Hex> costs = CostMap.of(
                Grids.hexSet(cells), hex -> random.nextInt(6) == 0 ? CostMap.IMPASSABLE : 1 + random.nextInt(4));
        Blockers<Hex> friends = Blockers.on(costs.grid());
        cells.stream().filter(hex -> random.nextInt(9) == 0).forEach(hex -> friends.add(hex, Blocking.NO_STOP));
        StepRule<Hex> spending = List.<StepRule<Hex>>of(
                        StepRule.fullPrice(),
                        StepRule.anyPointLeft(),
                        StepRule.firstStepAlways(points),
                        (from, to, price, left) -> left - (to.r() == 0 ? 1 : price))
                .get(random.nextInt(4));
        StepRule<Hex> rule = spending.withZonesOfControl(
                Topology.hexPlane(),
                cells.stream().filter(hex -> random.nextInt(25) == 0).toList());
        Pathfinder<Hex> unit =
                Pathfinder.on(costs).avoiding(friends).withPointsPerTurn(points).withStepRule(rule);
        Hex start = cells.get(random.nextInt(cells.size()));
        Map<Hex, Integer> turns = new HashMap<>(Map.of(start, 0));
        for (int turn = 1; turns.containsValue(turn - 1); turn++) {
            for (Hex from : Set.copyOf(turns.keySet())) {
                for (Hex hex : walk(unit, rule, from, points)) {
                    if (friends.canStop(hex)) {
                        turns.putIfAbsent(hex, turn);
                    }
                }
            }
        }
        assertThat(unit.range(start, points).cells())
                .containsExactlyInAnyOrderElementsOf(turns.keySet().stream()
                        .filter(hex -> turns.get(hex) <= 1)
                        .toList());
        for (Hex goal : Hex.ORIGIN.ring(2)) {
            assertThat(unit.findFewestTurns(start, Goal.at(goal))
                            .route()
                            .map(route -> route.turns().size())
                            .orElse(null))
                    .isEqualTo(turns.get(goal));
            assertThat(unit.find(start, goal).route().isPresent()).isEqualTo(turns.containsKey(goal));
        }
    }

    private static Set<Hex> walk(Pathfinder<Hex> unit, StepRule<Hex> rule, Hex from, int left) {
        Set<Hex> reached = new HashSet<>(Set.of(from));
        for (Hex next : from.neighbors()) {
            int price = unit.costs().get(next);
            int after = price == CostMap.IMPASSABLE ? -1 : rule.pointsLeft(from, next, price, left);
            reached.addAll(after < 0 ? Set.of() : walk(unit, rule, next, after));
        }
        return reached;
    }
}

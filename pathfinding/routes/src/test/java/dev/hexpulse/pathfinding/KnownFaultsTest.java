package dev.hexpulse.pathfinding;

import static org.assertj.core.api.Assertions.assertThat;

import dev.hexpulse.hexgrid.Hex;
import java.util.List;
import java.util.Set;
import java.util.function.ToIntFunction;
import org.junit.jupiter.api.Test;

/** Faults that users of other libraries have reported. */
class KnownFaultsTest {
    private static final Grid<Hex> BOARD = Grids.hexagon(Hex.ORIGIN, 3);

    private static Hex hex(int q, int r) {
        return new Hex(q, r);
    }

    private static Pathfinder<Hex> on(ToIntFunction<Hex> cost) {
        return Pathfinder.on(CostMap.of(BOARD, cost));
    }

    private static int cost(SearchResult<Hex> result) {
        return result.route().orElseThrow().cost();
    }

    @Test
    void theHeuristicNeverOverestimatesACheapRoad() {
        Set<Hex> road = Set.of(hex(0, 1), hex(1, 1), hex(2, 1), hex(3, 0));
        assertThat(cost(on(hex -> road.contains(hex) ? 1 : 2).find(Hex.ORIGIN, hex(3, 0))))
                .isEqualTo(4);
    }

    @Test
    void aWalledInGoalIsUnreachableAndCanBeApproached() {
        Pathfinder<Hex> pathfinder = on(hex -> hex.distanceTo(hex(2, 0)) == 1 ? CostMap.IMPASSABLE : 1);
        assertThat(pathfinder.find(hex(-2, 0), hex(2, 0))).isInstanceOf(SearchResult.Unreachable.class);
        assertThat(pathfinder.find(hex(-2, 0), hex(2, 0)).closestApproach()).isEmpty();
        Route<Hex> approach = pathfinder
                .withClosestApproach()
                .find(hex(-2, 0), hex(2, 0))
                .closestApproach()
                .orElseThrow();
        assertThat(approach.end()).isEqualTo(Hex.ORIGIN);
        assertThat(approach.cost()).isEqualTo(2);
    }

    @Test
    void theRangeFollowsTrueCosts() {
        assertThat(on(hex -> hex.equals(hex(1, 0)) ? 5 : 1).range(Hex.ORIGIN, 3).cells())
                .hasSize(35)
                .contains(hex(2, 0), Hex.ORIGIN)
                .doesNotContain(hex(1, 0));
    }

    @Test
    void aFieldTowardsAGoalFlipsAClimb() {
        Hex hill = hex(1, 0);
        Pathfinder<Hex> pathfinder =
                Pathfinder.on(CostMap.of(BOARD, hex -> 1).withStepCost((from, to) -> to.equals(hill) ? 2 : 0));
        assertThat(cost(pathfinder.find(Hex.ORIGIN, hill))).isEqualTo(3);
        assertThat(cost(pathfinder.find(hill, Hex.ORIGIN))).isEqualTo(1);
        assertThat(pathfinder.fieldTo(List.of(hill)).cost(Hex.ORIGIN)).hasValue(3);
        assertThat(pathfinder.fieldFrom(List.of(hill)).cost(Hex.ORIGIN)).hasValue(1);
    }

    @Test
    void aUnitCanLeaveTheBlockedHexThatItStandsOn() {
        Pathfinder<Hex> pathfinder = on(hex -> hex.equals(Hex.ORIGIN) ? CostMap.IMPASSABLE : 1);
        assertThat(cost(pathfinder.find(Hex.ORIGIN, hex(2, 0)))).isEqualTo(2);
        assertThat(pathfinder.fieldTo(List.of(hex(2, 0))).nextStep(Hex.ORIGIN)).contains(hex(1, 0));
    }

    @Test
    void aSolidTargetIsReachedFromBesideIt() {
        Pathfinder<Hex> pathfinder = on(hex -> hex.equals(hex(3, 0)) ? CostMap.IMPASSABLE : 1);
        Route<Hex> route =
                pathfinder.find(Hex.ORIGIN, Goal.within(hex(3, 0), 1)).route().orElseThrow();
        assertThat(route.steps()).containsExactly(hex(1, 0), hex(2, 0));
    }
}

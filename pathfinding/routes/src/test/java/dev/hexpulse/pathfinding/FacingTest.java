package dev.hexpulse.pathfinding;

import static org.assertj.core.api.Assertions.assertThat;

import dev.hexpulse.hexgrid.Direction;
import dev.hexpulse.hexgrid.Hex;
import dev.hexpulse.hexgrid.OffsetLayout;
import dev.hexpulse.hexgrid.wrap.Wraparound;
import dev.hexpulse.pathfinding.squad.Member;
import dev.hexpulse.pathfinding.squad.Progress;
import dev.hexpulse.pathfinding.squad.SquadPlan;
import dev.hexpulse.pathfinding.squad.SquadPlanner;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.function.Function;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.Tag;
import org.junit.jupiter.api.Test;

class FacingTest {
    private static final Function<Pose, List<Hex>> TAIL = pose -> List.of(pose.behind());

    private static List<Hex> covered(Pose pose) {
        return List.of(pose.hex(), pose.behind());
    }

    @Test
    void turningTakesPointsAndLaterCostChangesAreSeen() {
        GrowingGrid<Hex> grid = Grids.growingHexes();
        grid.add(Hex.ORIGIN);
        Pathfinder<Hex> sea = Pathfinder.on(CostMap.of(grid, hex -> 1));
        Pathfinder<Pose> ship = Facing.on(grid).pathfinder(sea, 2);
        DistanceField<Pose> field = ship.fieldTo(Pose.allOn(new Hex(3, 0)));
        Hex.ORIGIN.lineTo(new Hex(3, 0)).forEach(grid::add);
        assertThat(field.cost(new Pose(Hex.ORIGIN, Direction.WEST))).hasValue(3 * 2 + 3);
        sea.costs().set(new Hex(2, 0), 5);
        assertThat(field.cost(new Pose(Hex.ORIGIN, Direction.EAST))).hasValue(7);
    }

    @Test
    void aShipSailsAcrossASeam() {
        Grid<Hex> world = Grids.of(
                Wraparound.cylinder(OffsetLayout.ODD_R, 10),
                Grids.hexRectangle(10, 3).cells());
        Pathfinder<Pose> ship = Facing.on(world).pathfinder(Pathfinder.on(CostMap.of(world, hex -> 1)), 1);
        assertThat(ship.find(new Pose(Hex.ORIGIN, Direction.WEST), Goal.anyOf(Pose.allOn(new Hex(8, 0))))
                        .route()
                        .map(Route::cost))
                .contains(2);
    }

    @Test
    void aGiantDoesNotFitThroughAGapNorBrushALaterBlocker() {
        Grid<Hex> grid = Grids.hexagon(Hex.ORIGIN, 6);
        Blockers<Hex> wall = Blockers.on(grid);
        Pathfinder<Hex> giant = Pathfinder.on(CostMap.of(grid, hex -> 1))
                .covering(hex -> hex.disc(1))
                .avoiding(wall);
        assertThat(giant.find(new Hex(0, -3), new Hex(0, 3)).route().map(Route::cost))
                .contains(6);
        IntStream.rangeClosed(-6, 6).filter(q -> q != 0).forEach(q -> wall.add(new Hex(q, 0), Blocking.NO_PASS));
        assertThat(giant.find(new Hex(0, -3), new Hex(0, 3))).isInstanceOf(SearchResult.Unreachable.class);
    }

    @Tag("slow")
    @Property(seed = "1", tries = 100)
    void routesOfAUnitWithATailAgreeWithBruteForceInManyCases(@ForAll Random random) {
        routesOfAUnitWithATailAgreeWithBruteForce(random);
    }

    @Property(seed = "1", tries = 25)
    void routesOfAUnitWithATailAgreeWithBruteForce(@ForAll Random random) {
        List<Hex> cells = Hex.ORIGIN.disc(4);
        CostMap<Hex> costs = CostMap.of(
                Grids.hexSet(cells), hex -> random.nextInt(9) == 0 ? CostMap.IMPASSABLE : 1 + random.nextInt(3));
        int price = random.nextInt(3);
        Pose start = new Pose(Hex.ORIGIN, Direction.EAST);
        Map<Pose, Integer> least = new HashMap<>(Map.of(start, 0));
        for (Map<Pose, Integer> before = Map.of(); !before.equals(least); ) {
            before = Map.copyOf(least);
            before.forEach((pose, cost) -> Stream.of(
                            new Pose(pose.ahead(), pose.facing()),
                            new Pose(pose.hex(), pose.facing().rotate(1)),
                            new Pose(pose.hex(), pose.facing().rotate(-1)))
                    .filter(next -> covered(next).stream().allMatch(hex -> costs.get(hex) != CostMap.IMPASSABLE))
                    .forEach(next -> least.merge(
                            next, cost + (next.hex().equals(pose.hex()) ? price : costs.get(next.hex())), Math::min)));
        }
        Pathfinder<Pose> horse = Facing.on(costs.grid()).pathfinder(Pathfinder.on(costs), price, TAIL);
        for (Hex hex : Hex.ORIGIN.ring(3)) {
            Pose goal = new Pose(hex, Direction.ALL.get(random.nextInt(6)));
            assertThat(horse.find(start, goal).route().map(Route::cost).orElse(null))
                    .isEqualTo(least.get(goal));
            assertThat(horse.find(start, Goal.within(goal, 1)).route().map(Route::cost))
                    .isEqualTo(least.keySet().stream()
                            .filter(pose -> pose.hex().distanceTo(hex) <= 1)
                            .map(least::get)
                            .min(Integer::compare));
        }
    }

    @Tag("slow")
    @Property(seed = "2", tries = 40)
    void unitsWithTailsNeverShareAHexAndAllArriveInManyCases(@ForAll Random random) {
        unitsWithTailsNeverShareAHexAndAllArrive(random);
    }

    @Property(seed = "2", tries = 5)
    void unitsWithTailsNeverShareAHexAndAllArrive(@ForAll Random random) {
        Pathfinder<Hex> field = Pathfinder.on(CostMap.of(Grids.hexagon(Hex.ORIGIN, 5), hex -> 1));
        SquadPlanner<Pose> planner =
                SquadPlanner.on(Facing.on(field.costs().grid()).pathfinder(field, 1, TAIL));
        List<Pose> poses = new ArrayList<>(Direction.ALL.stream()
                .map(way -> new Pose(way.vector().times(3), Direction.ALL.get(random.nextInt(6))))
                .toList());
        int points = 1 + random.nextInt(3);
        List<Progress> progress = new ArrayList<>();
        for (int turn = 0; turn < 60; turn++) {
            SquadPlan<Pose> plan = planner.plan(IntStream.range(0, 6)
                    .mapToObj(unit -> Member.of(unit, poses.get(unit), points)
                            .withGoal(Goal.anyOf(
                                    Pose.allOn(Direction.ALL.get(unit).vector().times(-2)))))
                    .toList());
            List<Integer> order = new ArrayList<>(List.of(0, 1, 2, 3, 4, 5));
            Collections.shuffle(order, random);
            progress = order.stream().map(plan::progress).toList();
            for (int unit : order) {
                for (Pose step : plan.path(unit)) {
                    poses.set(unit, step);
                    assertThat(poses.stream().flatMap(pose -> covered(pose).stream()))
                            .doesNotHaveDuplicates();
                }
            }
        }
        assertThat(progress).containsOnly(Progress.ARRIVED);
    }
}

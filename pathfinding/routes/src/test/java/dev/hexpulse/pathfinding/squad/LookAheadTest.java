package dev.hexpulse.pathfinding.squad;

import static org.assertj.core.api.Assertions.assertThat;

import dev.hexpulse.hexgrid.Hex;
import dev.hexpulse.hexgrid.region.Regions;
import dev.hexpulse.pathfinding.Blockers;
import dev.hexpulse.pathfinding.Blocking;
import dev.hexpulse.pathfinding.CostMap;
import dev.hexpulse.pathfinding.Goal;
import dev.hexpulse.pathfinding.Grid;
import dev.hexpulse.pathfinding.Grids;
import dev.hexpulse.pathfinding.Pathfinder;
import dev.hexpulse.pathfinding.Square;
import dev.hexpulse.pathfinding.StepRule;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.Deque;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.Set;
import java.util.TreeMap;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class LookAheadTest {
    private static Pathfinder<Hex> on(Iterable<Hex> hexes) {
        return Pathfinder.on(CostMap.of(Grids.hexSet(hexes), hex -> 1));
    }

    @Test
    void twoUnitsSwapInTwoTurns() {
        List<Hex> starts = List.of(Hex.ORIGIN, new Hex(1, 0));
        assertThat(SquadRun.of(on(Hex.ORIGIN.disc(3)), starts, List.of(starts.get(1), starts.get(0)), 1, false, 9)
                        .turns())
                .isEqualTo(2);
    }

    @Test
    void aUnitOnItsGoalMakesWayAndComesBack() {
        Pathfinder<Hex> ground =
                on(List.of(new Hex(-3, 0), new Hex(-2, 0), new Hex(-1, 0), Hex.ORIGIN, new Hex(0, -1)));
        SquadRun run = SquadRun.of(
                ground, List.of(new Hex(-3, 0), new Hex(-2, 0)), List.of(new Hex(-1, 0), new Hex(-2, 0)), 1, false, 50);
        assertThat(run.turns()).isEqualTo(7);
        assertThat(run.reportedStuck()).isZero();
    }

    @Test
    void noUnitThatWillArriveIsReportedStuck() {
        List<Square> starts = List.of(
                new Square(29, 25), new Square(12, 18), new Square(22, 22), new Square(21, 20), new Square(26, 22));
        List<Square> goals = List.of(
                new Square(7, 18), new Square(28, 14), new Square(31, 23), new Square(23, 22), new Square(10, 25));
        SquadRun run = SquadRun.of(MapfInstance.read("random-32-32-20", 0).ground(), starts, goals, 1, false, 200);
        assertThat(run.ratio()).isLessThan(1.3);
        assertThat(run.reportedStuck()).isZero();
    }

    @ParameterizedTest
    @ValueSource(ints = {20, 110})
    void unitsThatShareAnIslandAsTheirGoalShareOneFailedSearch(int radius) {
        Hex island = Hex.fromOddR(128, 128);
        Grid<Hex> grid = Grids.hexRectangle(256, 256);
        AtomicInteger steps = new AtomicInteger();
        CostMap<Hex> costs = CostMap.of(grid, hex -> hex.distanceTo(island) == radius ? CostMap.IMPASSABLE : 1)
                .withStepCost((from, to) -> Math.min(0, steps.incrementAndGet()));
        Pathfinder.on(costs).find(Hex.ORIGIN, island);
        int oneSearch = steps.getAndSet(0);
        SquadPlan<Hex> plan = SquadPlanner.on(Pathfinder.on(costs))
                .plan(IntStream.range(0, 100)
                        .mapToObj(unit -> Member.of(unit, new Hex(unit, 0), 1)
                                .withGoal(Goal.at(island.plus(new Hex(unit % 10, 0)))))
                        .toList());
        assertThat(plan.order()).hasSize(100).allMatch(id -> plan.progress(id) == Progress.UNREACHABLE);
        assertThat(steps.get()).isLessThan(2 * oneSearch);
    }

    @org.junit.jupiter.api.Tag("slow")
    @ParameterizedTest
    @CsvSource({
        "random-32-32-10, 200, 1.7",
        "random-32-32-20, 100, 1.45",
        "maze-32-32-2, 50, 1.45",
        "warehouse-10-20-10-2-1, 100, 1.1"
    })
    void aSquadTakesLittleLongerThanEachUnitAloneOnHarderMaps(String map, int units, double most) {
        assertArrivesWithinRatio(map, units, most);
    }

    @Test
    void aSquadTakesLittleLongerThanEachUnitAlone() {
        assertArrivesWithinRatio("random-32-32-10", 100, 1.2);
    }

    private static void assertArrivesWithinRatio(String map, int units, double most) {
        MapfInstance squad = MapfInstance.read(map, units);
        SquadRun run = SquadRun.of(squad.ground(), squad.starts(), squad.goals(), 1, false, 400);
        assertThat(run.ratio()).isLessThanOrEqualTo(most);
        assertThat(run.reportedStuck()).isZero();
    }

    @Property(seed = "1", tries = 6)
    void aCrowdOnAThirdOfTheCellsGetsThere(@ForAll boolean following, @ForAll Random random) {
        List<Hex> open =
                Hex.ORIGIN.disc(7).stream().filter(hex -> random.nextInt(5) > 0).toList();
        List<Hex> cells = new ArrayList<>(Collections.max(Regions.connected(open), Comparator.comparingInt(Set::size)));
        Collections.shuffle(cells, random);
        List<Hex> starts = List.copyOf(cells.subList(0, cells.size() / 3));
        Collections.shuffle(cells, random);
        Supplier<SquadRun> travel = () ->
                SquadRun.of(on(open), starts, cells.subList(0, starts.size()), 1 + starts.size() % 3, following, 500);
        SquadRun run = travel.get();
        assertThat(run.ratio()).isFinite().isEqualTo(travel.get().ratio());
        assertThat(run.reportedStuck()).isZero();
    }

    @Test
    void unitsThatMayFollowMoveAsOneColumnFrontFirst() {
        SquadPlan<Hex> plan = SquadPlanner.on(on(Hex.ORIGIN.lineTo(new Hex(9, 0))))
                .withFollowing()
                .plan(IntStream.range(0, 4)
                        .mapToObj(unit -> Member.of(unit, new Hex(unit, 0), 1).withGoal(Goal.at(new Hex(unit + 6, 0))))
                        .toList());
        assertThat(plan.order())
                .containsExactly(3, 2, 1, 0)
                .allMatch(id -> plan.path(id).size() == 1);
    }

    @Test
    void noPathCrossesThatOfAUnitWhichKeepsApart() {
        Member<Hex> across = Member.of("across", new Hex(-2, 0), 5).withGoal(Goal.at(new Hex(2, 0)));
        Member<Hex> down = Member.of("down", new Hex(0, -2), 5).withGoal(Goal.at(new Hex(0, 2)));
        SquadPlan<Hex> crossing = SquadPlanner.on(on(Hex.ORIGIN.disc(4))).plan(List.of(across, down));
        assertThat(crossing.path("across")).containsAnyElementsOf(crossing.path("down"));
        SquadPlan<Hex> apart = SquadPlanner.on(on(Hex.ORIGIN.disc(4))).plan(List.of(across, down.apart()));
        assertThat(apart.path("across")).doesNotContainAnyElementsOf(apart.path("down"));
    }

    @Tag("slow")
    @Property(seed = "2", tries = 1_000)
    void aSmallBoardIsSolvedIfItCanBeAndOtherwiseCalledStuckInManyCases(
            @ForAll boolean following, @ForAll Random random) {
        aSmallBoardIsSolvedIfItCanBeAndOtherwiseCalledStuck(following, random);
    }

    @Property(seed = "2", tries = 60)
    void aSmallBoardIsSolvedIfItCanBeAndOtherwiseCalledStuck(@ForAll boolean following, @ForAll Random random) {
        List<Hex> cells = new ArrayList<>(List.of(Hex.ORIGIN));
        for (int size = 5 + random.nextInt(8); cells.size() < size; ) {
            Hex next = cells.get(random.nextInt(cells.size())).neighbors().get(random.nextInt(6));
            if (!cells.contains(next)
                    && (next.neighbors().stream().filter(cells::contains).count() == 1 || random.nextInt(20) == 0)) {
                cells.add(next);
            }
        }
        Collections.shuffle(cells, random);
        List<Hex> starts = List.copyOf(cells.subList(0, 2 + random.nextInt(3)));
        Collections.shuffle(cells, random);
        List<Hex> goals = cells.subList(0, starts.size());
        Pathfinder<Hex> ground = on(cells);
        boolean solvable = canBeSolved(ground.costs().grid(), starts, goals);
        SquadRun run = SquadRun.of(ground, starts, goals, 1 + random.nextInt(3), following, solvable ? 600 : 60);
        assertThat(Double.isFinite(run.ratio()))
                .as("%s to %s on %s", starts, goals, cells)
                .isEqualTo(solvable);
        assertThat(run.reportedStuck() == 0)
                .as("%s to %s on %s", starts, goals, cells)
                .isEqualTo(solvable);
    }

    private static boolean canBeSolved(Grid<Hex> grid, List<Hex> starts, List<Hex> goals) {
        Set<List<Hex>> seen = new HashSet<>(List.of(starts));
        Deque<List<Hex>> queue = new ArrayDeque<>(seen);
        while (!queue.isEmpty() && !seen.contains(goals)) {
            List<Hex> at = queue.remove();
            for (int unit = 0; unit < at.size(); unit++) {
                for (Hex next : grid.neighbors(at.get(unit))) {
                    List<Hex> moved = new ArrayList<>(at);
                    moved.set(unit, next);
                    if (!at.contains(next) && seen.add(moved)) {
                        queue.add(moved);
                    }
                }
            }
        }
        return seen.contains(goals);
    }

    @Tag("slow")
    @Property(seed = "3", tries = 150)
    void plansHoldWhileGoalsCostsAndUnitsChangeAndOrdersFailInManyCases(
            @ForAll boolean following, @ForAll Random random) {
        plansHoldWhileGoalsCostsAndUnitsChangeAndOrdersFail(following, random);
    }

    @Property(seed = "3", tries = 40)
    void plansHoldWhileGoalsCostsAndUnitsChangeAndOrdersFail(@ForAll boolean following, @ForAll Random random) {
        List<Hex> cells = Hex.ORIGIN.disc(4);
        Supplier<Hex> any = () -> cells.get(random.nextInt(cells.size()));
        CostMap<Hex> costs = CostMap.of(Grids.hexSet(cells), hex -> 1);
        Blockers<Hex> enemies = Blockers.on(costs.grid());
        StepRule<Hex> rule = StepRule.<Hex>anyPointLeft().endingTurnOn(hex -> hex.q() == 1);
        Pathfinder<Hex> ground = Pathfinder.on(costs).avoiding(enemies).withStepRule(rule);
        SquadPlanner<Hex> planner = following ? SquadPlanner.on(ground).withFollowing() : SquadPlanner.on(ground);
        Map<Integer, Hex> positions = new TreeMap<>();
        Map<Integer, Hex> goals = new HashMap<>();
        for (int turn = 0; turn < 30; turn++) {
            int unit = random.nextInt(16);
            Hex born = any.get();
            goals.put(unit, any.get());
            if (!positions.containsValue(born)) {
                positions.put(unit, born);
            }
            if (random.nextInt(3) == 0) {
                costs.set(any.get(), 1 + random.nextInt(4));
                enemies.clear();
                Stream.generate(any)
                        .limit(6)
                        .forEach(hex -> enemies.add(hex, hex.r() % 2 == 0 ? Blocking.NO_PASS : Blocking.NO_STOP));
                enemies.add(any.get(), Blocking.NO_PASS, 0, random.nextInt(2));
            }
            int resting = turn / 3;
            SquadPlan<Hex> plan = planner.plan(positions.keySet().stream()
                    .map(id -> Member.of(id, positions.get(id), 1 + id % 4)
                            .withGoal(Goal.within(goals.get(id), id % 2))
                            .withPriority(id % 3))
                    .map(member -> member.id.equals(resting) ? member.pinned() : member)
                    .toList());
            List<Object> order = new ArrayList<>(plan.order());
            if (!following) {
                Collections.shuffle(order, random);
            }
            for (Object id : order) {
                int left = 1 + (Integer) id % 4;
                for (Hex step : following || random.nextInt(9) > 0 ? plan.path(id) : List.<Hex>of()) {
                    left = rule.pointsLeft(positions.get(id), step, costs.get(step), left);
                    assertThat(left >= 0
                                    && step.distanceTo(positions.get(id)) == 1
                                    && ground.canPass(step)
                                    && !id.equals(resting))
                            .isTrue();
                    assertThat(positions).doesNotContainValue(step);
                    positions.put((Integer) id, step);
                }
                assertThat(plan.path(id).isEmpty()
                                || ground.canStop(
                                        plan.path(id).get(plan.path(id).size() - 1)))
                        .isTrue();
            }
        }
    }
}

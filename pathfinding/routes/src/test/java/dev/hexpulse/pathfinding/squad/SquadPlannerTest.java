package dev.hexpulse.pathfinding.squad;

import static org.assertj.core.api.Assertions.assertThat;

import dev.hexpulse.hexgrid.Hex;
import dev.hexpulse.hexgrid.collect.HexMap;
import dev.hexpulse.hexgrid.draw.HexText;
import dev.hexpulse.hexgrid.region.Regions;
import dev.hexpulse.pathfinding.CostMap;
import dev.hexpulse.pathfinding.Goal;
import dev.hexpulse.pathfinding.Grids;
import dev.hexpulse.pathfinding.Pathfinder;
import dev.hexpulse.pathfinding.RandomWorld;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.Set;
import java.util.TreeMap;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class SquadPlannerTest {
    private static SquadSimulation<Hex> on(Iterable<Hex> hexes) {
        return new SquadSimulation<>(Pathfinder.on(CostMap.of(Grids.hexSet(hexes), hex -> 1)));
    }

    /** A small letter is a unit, and its capital is its goal. A digit is a unit without one. */
    private static SquadSimulation<Hex> drawn(int speed, String drawing) {
        HexMap<Character> map = HexText.parse(drawing);
        Map<Character, Hex> places = new TreeMap<>();
        map.forEach((hex, symbol) -> places.put(symbol, hex));
        SquadSimulation<Hex> simulation = on(map.keySet());
        places.forEach((symbol, hex) -> {
            if (Character.isLowerCase(symbol)) {
                simulation.add(symbol, hex, speed, places.get(Character.toUpperCase(symbol)));
            } else if (Character.isDigit(symbol)) {
                simulation.add(symbol, hex, speed, member -> member);
            }
        });
        return simulation;
    }

    private static SquadSimulation<Hex> headOn(int speed, Hex... pockets) {
        Hex end = new Hex(3, 0);
        SquadSimulation<Hex> simulation = on(Stream.concat(Hex.ORIGIN.lineTo(end).stream(), Stream.of(pockets))
                .toList());
        simulation.add("a", Hex.ORIGIN, speed, end);
        simulation.add("b", end, speed, Hex.ORIGIN);
        return simulation;
    }

    @ParameterizedTest
    @ValueSource(ints = {1, 2, 5})
    void twoUnitsInACorridorAreStuckUnlessItHasAPocket(int speed) {
        SquadSimulation<Hex> corridor = headOn(speed);
        corridor.turnsToArrive(4);
        assertThat(corridor.progress()).containsOnly(Progress.STUCK);
        assertThat(headOn(speed, new Hex(1, 1)).turnsToArrive(20)).isLessThanOrEqualTo(7);
    }

    @Test
    void unitsThatCannotPassDoNotPushEachOtherToAndFro() {
        SquadSimulation<Hex> simulation = drawn(1, ". . B a b A . .");
        simulation.turnsToArrive(6);
        assertThat(simulation.progress()).containsOnly(Progress.STUCK);
    }

    @Test
    void anIdleUnitStepsAside() {
        SquadSimulation<Hex> simulation = drawn(3, """
                a 1 . . A
                     .
                """);
        simulation.playTurn();
        assertThat(simulation.plan.progress('1')).isEqualTo(Progress.YIELDING);
        assertThat(simulation.turnsToArrive(9)).isLessThanOrEqualTo(3);
    }

    @ParameterizedTest
    @ValueSource(strings = {"""
        A B             a b
         C . . . . . . . c .
        d e             D E
         f .             F .
        """, """
        . . a . . 1 2 A
         . .
        """, """
        b . . . . . a B A
           .
            .
        """, """
        . .
         . . . C B A c b a
        . .
        """})
    void aSquadGetsThroughCorridorsAndIntoDeadEnds(String drawing) {
        for (int speed : new int[] {1, 2, 5}) {
            assertThat(drawn(speed, drawing).turnsToArrive(120))
                    .as("at speed %d", speed)
                    .isLessThan(120);
        }
    }

    @Test
    void theHigherPriorityGetsTheContestedCellAndOtherClassesShareIt() {
        SquadSimulation<Hex> simulation = on(Hex.ORIGIN.disc(2));
        Goal<Hex> goal = Goal.at(Hex.ORIGIN);
        simulation.add("low", new Hex(1, 0), 1, member -> member.withGoal(goal));
        simulation.add(
                "high", new Hex(-1, 0), 1, member -> member.withGoal(goal).withPriority(1));
        simulation.add(
                "other",
                new Hex(0, 1),
                1,
                member -> member.withGoal(Goal.at(new Hex(9, 9))).withGoal(goal).withStackingClass(1));
        simulation.add("lost", new Hex(0, 2), 1, new Hex(9, 9));
        simulation.playTurn();
        assertThat(simulation.progress())
                .containsExactly(Progress.WAITING, Progress.ARRIVED, Progress.ARRIVED, Progress.UNREACHABLE);
        assertThat(simulation.plan.goal("other")).contains(goal);
    }

    @Test
    void aPinnedUnitIsNeverMoved() {
        SquadSimulation<Hex> simulation = drawn(1, "a . . A .");
        simulation.add("guard", new Hex(2, 0), 1, Member::pinned);
        simulation.turnsToArrive(4);
        assertThat(simulation.progress()).containsExactly(Progress.STUCK, Progress.IDLE);
    }

    @Property(seed = "1", tries = 30)
    void aCrowdFillsAGoalThatJustHoldsIt(@ForAll Random random) {
        SquadSimulation<Hex> simulation = on(Hex.ORIGIN.disc(7));
        List<Hex> starts = new ArrayList<>(Hex.ORIGIN.disc(7));
        Collections.shuffle(starts, random);
        starts.subList(0, 19)
                .forEach(start -> simulation.add(
                        start, start, 1 + random.nextInt(4), member -> member.withGoal(Goal.within(Hex.ORIGIN, 2))));
        assertThat(simulation.turnsToArrive(80)).isLessThan(80);
    }

    @Tag("slow")
    @Property(seed = "2", tries = 30)
    void everyoneGetsToABusyDepotAndAwayAgainInManyCases(@ForAll Random random) {
        everyoneGetsToABusyDepotAndAwayAgain(random);
    }

    @Property(seed = "2", tries = 4)
    void everyoneGetsToABusyDepotAndAwayAgain(@ForAll Random random) {
        SquadSimulation<Hex> simulation =
                on(Stream.concat(new Hex(5, 0).disc(3).stream(), Stream.of(Hex.ORIGIN, new Hex(1, 0)))
                        .toList());
        Set<Hex> served = new HashSet<>();
        for (Hex home : new Hex(5, 0).ring(2)) {
            simulation.add(home, home, 1 + random.nextInt(4), member -> {
                if (member.position.equals(Hex.ORIGIN)) {
                    served.add(home);
                }
                return member.withGoal(Goal.at(served.contains(home) ? home : Hex.ORIGIN));
            });
        }
        IntStream.range(0, 200).forEach(turn -> simulation.playTurn());
        assertThat(served).hasSize(12);
        assertThat(simulation.progress()).containsOnly(Progress.ARRIVED);
    }

    @Tag("slow")
    @Property(seed = "3", tries = 100)
    void allUnitsArriveAmongRocksInManyCases(@ForAll Random random) {
        allUnitsArriveAmongRocks(random);
    }

    @Property(seed = "3", tries = 20)
    void allUnitsArriveAmongRocks(@ForAll Random random) {
        List<Hex> open = Hex.ORIGIN.disc(6).stream()
                .filter(hex -> random.nextInt(10) > 2)
                .toList();
        List<Hex> cells = new ArrayList<>(Collections.max(Regions.connected(open), Comparator.comparingInt(Set::size)));
        SquadSimulation<Hex> simulation = on(cells);
        Collections.shuffle(cells, random);
        List<Hex> starts = List.copyOf(cells.subList(0, cells.size() / 6));
        Collections.shuffle(cells, random);
        for (int i = 0; i < starts.size(); i++) {
            simulation.add(i, starts.get(i), 1 + random.nextInt(4), cells.get(i));
        }
        assertThat(simulation.turnsToArrive(200)).isLessThan(200);
    }

    @Tag("slow")
    @Property(seed = "4", tries = 400)
    void aPlanHoldsInAnyOrderOnEveryKindOfGridInManyCases(@ForAll RandomWorld.Kind kind, @ForAll Random random) {
        aPlanHoldsInAnyOrderOnEveryKindOfGrid(kind, random);
    }

    @Property(seed = "4", tries = 40)
    void aPlanHoldsInAnyOrderOnEveryKindOfGrid(@ForAll RandomWorld.Kind kind, @ForAll Random random) {
        simulateOn(RandomWorld.of(kind, random), random);
    }

    private static <C> void simulateOn(RandomWorld<C> world, Random random) {
        SquadSimulation<C> simulation = new SquadSimulation<>(world.pathfinder);
        for (C start :
                world.cells.stream().filter(cell -> random.nextInt(3) == 0).toList()) {
            List<Goal<C>> goals = List.of(Goal.at(world.anyCell()), Goal.within(world.anyCell(), 1));
            int role = random.nextInt(12);
            simulation.add(
                    start,
                    start,
                    1 + random.nextInt(5),
                    member -> role == 0
                            ? member.pinned()
                            : role == 1
                                    ? member
                                    : member.withGoal(goals.get(random.nextInt(9) / 8))
                                            .withPriority(role % 3)
                                            .withStackingClass(role / 10));
        }
        IntStream.range(0, 12).forEach(turn -> simulation.playTurn());
    }
}

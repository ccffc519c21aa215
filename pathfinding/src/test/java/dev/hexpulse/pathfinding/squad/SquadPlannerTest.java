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
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class SquadPlannerTest {
    private static Drill<Hex> on(Iterable<Hex> hexes) {
        return new Drill<>(Pathfinder.on(CostMap.of(Grids.hexSet(hexes), hex -> 1)));
    }

    /** A small letter is a unit, and its capital is its goal. A digit is a unit without one. */
    private static Drill<Hex> drawn(int speed, String drawing) {
        HexMap<Character> map = HexText.parse(drawing);
        Map<Character, Hex> places = new TreeMap<>();
        map.forEach((hex, symbol) -> places.put(symbol, hex));
        Drill<Hex> drill = on(map.keySet());
        places.forEach((symbol, hex) -> {
            if (Character.isLowerCase(symbol)) {
                drill.add(symbol, hex, speed, places.get(Character.toUpperCase(symbol)));
            } else if (Character.isDigit(symbol)) {
                drill.add(symbol, hex, speed, member -> member);
            }
        });
        return drill;
    }

    private static Drill<Hex> headOn(int speed, Hex... pockets) {
        Hex end = new Hex(3, 0);
        Drill<Hex> drill = on(Stream.concat(Hex.ORIGIN.lineTo(end).stream(), Stream.of(pockets))
                .toList());
        drill.add("a", Hex.ORIGIN, speed, end);
        drill.add("b", end, speed, Hex.ORIGIN);
        return drill;
    }

    @ParameterizedTest
    @ValueSource(ints = {1, 2, 5})
    void twoUnitsInACorridorAreStuckUnlessItHasAPocket(int speed) {
        Drill<Hex> corridor = headOn(speed);
        corridor.turnsToArrive(4);
        assertThat(corridor.progress()).containsOnly(Progress.STUCK);
        assertThat(headOn(speed, new Hex(1, 1)).turnsToArrive(20)).isLessThanOrEqualTo(7);
    }

    @Test
    void unitsThatCannotPassDoNotPushEachOtherToAndFro() {
        Drill<Hex> drill = drawn(1, ". . B a b A . .");
        drill.turnsToArrive(6);
        assertThat(drill.progress()).containsOnly(Progress.STUCK);
    }

    @Test
    void anIdleUnitStepsAside() {
        Drill<Hex> drill = drawn(3, """
                a 1 . . A
                     .
                """);
        drill.playTurn();
        assertThat(drill.plan.progress('1')).isEqualTo(Progress.YIELDING);
        assertThat(drill.turnsToArrive(9)).isLessThanOrEqualTo(3);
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
        Drill<Hex> drill = on(Hex.ORIGIN.disc(2));
        Goal<Hex> goal = Goal.at(Hex.ORIGIN);
        drill.add("low", new Hex(1, 0), 1, member -> member.withGoal(goal));
        drill.add("high", new Hex(-1, 0), 1, member -> member.withGoal(goal).withPriority(1));
        drill.add(
                "other",
                new Hex(0, 1),
                1,
                member -> member.withGoal(Goal.at(new Hex(9, 9))).withGoal(goal).withStackingClass(1));
        drill.add("lost", new Hex(0, 2), 1, new Hex(9, 9));
        drill.playTurn();
        assertThat(drill.progress())
                .containsExactly(Progress.WAITING, Progress.ARRIVED, Progress.ARRIVED, Progress.UNREACHABLE);
        assertThat(drill.plan.goal("other")).contains(goal);
    }

    @Test
    void aPinnedUnitIsNeverMoved() {
        Drill<Hex> drill = drawn(1, "a . . A .");
        drill.add("guard", new Hex(2, 0), 1, Member::pinned);
        drill.turnsToArrive(4);
        assertThat(drill.progress()).containsExactly(Progress.STUCK, Progress.IDLE);
    }

    @Property(seed = "1", tries = 30)
    void aCrowdFillsAGoalThatJustHoldsIt(@ForAll Random random) {
        Drill<Hex> drill = on(Hex.ORIGIN.disc(7));
        List<Hex> starts = new ArrayList<>(Hex.ORIGIN.disc(7));
        Collections.shuffle(starts, random);
        starts.subList(0, 19)
                .forEach(start -> drill.add(
                        start, start, 1 + random.nextInt(4), member -> member.withGoal(Goal.within(Hex.ORIGIN, 2))));
        assertThat(drill.turnsToArrive(80)).isLessThan(80);
    }

    @Property(seed = "2", tries = 30)
    void everyoneGetsToABusyDepotAndAwayAgain(@ForAll Random random) {
        Drill<Hex> drill = on(Stream.concat(new Hex(5, 0).disc(3).stream(), Stream.of(Hex.ORIGIN, new Hex(1, 0)))
                .toList());
        Set<Hex> served = new HashSet<>();
        for (Hex home : new Hex(5, 0).ring(2)) {
            drill.add(home, home, 1 + random.nextInt(4), member -> {
                if (member.position.equals(Hex.ORIGIN)) {
                    served.add(home);
                }
                return member.withGoal(Goal.at(served.contains(home) ? home : Hex.ORIGIN));
            });
        }
        IntStream.range(0, 200).forEach(turn -> drill.playTurn());
        assertThat(served).hasSize(12);
        assertThat(drill.progress()).containsOnly(Progress.ARRIVED);
    }

    @Property(seed = "3", tries = 100)
    void aSquadSortsItselfOutAmongRocks(@ForAll Random random) {
        List<Hex> open = Hex.ORIGIN.disc(6).stream()
                .filter(hex -> random.nextInt(10) > 2)
                .toList();
        List<Hex> cells = new ArrayList<>(Collections.max(Regions.connected(open), Comparator.comparingInt(Set::size)));
        Drill<Hex> drill = on(cells);
        Collections.shuffle(cells, random);
        List<Hex> starts = List.copyOf(cells.subList(0, cells.size() / 6));
        Collections.shuffle(cells, random);
        for (int i = 0; i < starts.size(); i++) {
            drill.add(i, starts.get(i), 1 + random.nextInt(4), cells.get(i));
        }
        assertThat(drill.turnsToArrive(200)).isLessThan(200);
    }

    @Property(seed = "4", tries = 400)
    void aPlanHoldsInAnyOrderOnEveryKindOfGrid(@ForAll RandomWorld.Kind kind, @ForAll Random random) {
        drillOn(RandomWorld.of(kind, random), random);
    }

    private static <C> void drillOn(RandomWorld<C> world, Random random) {
        Drill<C> drill = new Drill<>(world.pathfinder);
        for (C start :
                world.cells.stream().filter(cell -> random.nextInt(3) == 0).toList()) {
            List<Goal<C>> goals = List.of(Goal.at(world.anyCell()), Goal.within(world.anyCell(), 1));
            int role = random.nextInt(12);
            drill.add(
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
        IntStream.range(0, 12).forEach(turn -> drill.playTurn());
    }
}

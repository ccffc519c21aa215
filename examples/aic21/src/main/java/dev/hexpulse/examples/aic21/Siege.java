package dev.hexpulse.examples.aic21;

import static java.util.stream.Collectors.toSet;

import dev.hexpulse.pathfinding.Goal;
import dev.hexpulse.pathfinding.Grid;
import dev.hexpulse.pathfinding.Square;
import java.util.Collections;
import java.util.List;
import java.util.Random;
import java.util.Set;

/**
 * A soldier that knows where the enemy's base is. The base kills a lone soldier as it comes into range, and hits all on
 * one cell. So soldiers gather just outside its range, and then go in together, on different cells.
 */
final class Siege {
    private final Tactics tactics;

    private final Grid<Square> torus;
    private final Briefing briefing;
    private final Random dice;
    private boolean charging;

    Siege(Tactics tactics, Grid<Square> torus, Briefing briefing, Random dice) {
        this.tactics = tactics;
        this.torus = torus;
        this.briefing = briefing;
        this.dice = dice;
    }

    boolean isTimeToCharge(View view, Square base, int turn) {
        long ready = view.aroundCells().stream()
                .filter(cell -> isAtTheGates(cell.position(), base) && soldiers(cell) > 0)
                .count();
        return !charging
                && isAtTheGates(view.position(), base)
                && ready >= (turn < tactics.lastChance ? tactics.party : 1);
    }

    /** Two on one cell cannot tell each other apart, so each tosses a coin for who goes first. */
    boolean givesWay(View view) {
        return view.aroundCells().stream()
                        .anyMatch(cell -> cell.position().equals(view.position()) && soldiers(cell) > 1)
                && dice.nextBoolean();
    }

    Square step(View view, Ways ways, Square base, boolean signal) {
        Square here = view.position();
        charging |= signal && isAtTheGates(here, base);

        Set<Square> taken = view.aroundCells().stream()
                .filter(cell -> soldiers(cell) > (cell.position().equals(here) ? 1 : 0))
                .map(View.Cell::position)
                .collect(toSet());
        List<Square> gallery = gallery(ways, base);
        if (charging) {
            List<Square> free =
                    gallery.stream().filter(cell -> !taken.contains(cell)).toList();
            return ways.stepUnderFire(Goal.anyOf(free.isEmpty() ? gallery : free));
        }
        Square gate = gate(ways, base, gallery);
        return ways.step(Goal.matching(cell -> torus.distance(cell, gate) <= 2
                && isAtTheGates(cell, base)
                && torus.distance(cell, base) > Ways.BASE_RANGE
                && !taken.contains(cell)));
    }

    /** Lists the cells to shoot from. One that a wall cuts off from the others has no room for a party. */
    private List<Square> gallery(Ways ways, Square base) {
        List<Square> open = torus.within(base, briefing.attackDistance()).stream()
                .filter(ways::isOpen)
                .toList();
        return open.stream()
                .filter(cell -> torus.neighbors(cell).stream().anyMatch(open::contains))
                .toList();
    }

    /** Every soldier works out the same place: where the way from home to the gallery last comes under fire. */
    private Square gate(Ways ways, Square base, List<Square> gallery) {
        return ways.fieldTo(gallery).route(briefing.base()).stream()
                .flatMap(route -> route.steps().stream())
                .filter(cell -> torus.distance(cell, base) > Ways.BASE_RANGE)
                .reduce(briefing.base(), (earlier, later) -> later);
    }

    private boolean isAtTheGates(Square cell, Square base) {
        return torus.distance(cell, base) <= Ways.BASE_RANGE + 3;
    }

    private static int soldiers(View.Cell cell) {
        return Collections.frequency(cell.ants(), new View.Ant(Side.OWN, Caste.SOLDIER));
    }
}

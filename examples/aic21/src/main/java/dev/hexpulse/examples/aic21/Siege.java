package dev.hexpulse.examples.aic21;

import static java.util.stream.Collectors.toSet;

import dev.hexpulse.pathfinding.Goal;
import dev.hexpulse.pathfinding.Grid;
import dev.hexpulse.pathfinding.Square;
import java.util.Collections;
import java.util.Random;
import java.util.Set;

/**
 * A soldier that knows where the enemy's base is. The base kills a lone soldier before it comes into range, and hits
 * all on one cell. So soldiers gather just outside its range, and then go in together, on different cells.
 */
final class Siege {
    private static final int PARTY = 3;

    /** The usual game ends after turn 100, and the base with more health wins. So from here on, two are enough. */
    private static final int LAST_CHANCE = 88;

    private final Grid<Square> torus;
    private final Briefing briefing;
    private final Random dice;
    private boolean charging;

    Siege(Grid<Square> torus, Briefing briefing, Random dice) {
        this.torus = torus;
        this.briefing = briefing;
        this.dice = dice;
    }

    boolean isTimeToCharge(View view, Square base, int turn) {
        long ready = view.aroundCells().stream()
                .filter(cell -> isAtTheGates(cell.position(), base) && soldiers(cell) > 0)
                .count();
        return !charging && isAtTheGates(view.position(), base) && ready >= (turn < LAST_CHANCE ? PARTY : 2);
    }

    Square step(View view, Ways ways, Square base, boolean signal) {
        Square here = view.position();
        charging |= signal && isAtTheGates(here, base);
        boolean crowded =
                view.aroundCells().stream().anyMatch(cell -> cell.position().equals(here) && soldiers(cell) > 1);
        // Two on one cell cannot tell each other apart, so each tosses a coin for who moves.
        if (crowded && isAtTheGates(here, base) && dice.nextInt(100) < 50) {
            return here;
        }
        Set<Square> taken = view.aroundCells().stream()
                .filter(cell -> soldiers(cell) > (cell.position().equals(here) ? 1 : 0))
                .map(View.Cell::position)
                .collect(toSet());
        if (charging) {
            return torus.distance(here, base) > briefing.attackDistance()
                    ? ways.stepUnderFire(Goal.within(base, briefing.attackDistance()))
                    : ways.stepUnderFire(Goal.matching(
                            cell -> torus.distance(cell, base) <= briefing.attackDistance() && !taken.contains(cell)));
        }
        Square gate = gate(ways, base);
        return ways.step(Goal.matching(cell -> torus.distance(cell, gate) <= 2
                && isAtTheGates(cell, base)
                && torus.distance(cell, base) > Ways.BASE_RANGE
                && !taken.contains(cell)));
    }

    /** Every soldier works out the same place: where the way from home to the base comes under fire. */
    private Square gate(Ways ways, Square base) {
        return ways.fieldTo(torus.within(base, briefing.attackDistance())).route(briefing.base()).stream()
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

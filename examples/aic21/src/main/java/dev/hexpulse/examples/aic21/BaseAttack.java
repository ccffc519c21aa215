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
 * Moves a soldier that knows where the enemy's base is. The base kills a single soldier that comes into range, and hits
 * all ants on one cell at once. So the soldiers gather just outside its range, and then attack together from different
 * cells.
 */
final class BaseAttack {
    private final BotParameters parameters;

    private final Grid<Square> torus;
    private final Briefing briefing;
    private final Random random;
    private boolean attacking;

    BaseAttack(BotParameters parameters, Grid<Square> torus, Briefing briefing, Random random) {
        this.parameters = parameters;
        this.torus = torus;
        this.briefing = briefing;
        this.random = random;
    }

    boolean isTimeToAttack(View view, Square base, int turn) {
        long ready = view.aroundCells().stream()
                .filter(cell -> isNearBase(cell.position(), base) && soldiers(cell) > 0)
                .count();
        return !attacking
                && isNearBase(view.position(), base)
                && ready >= (turn < parameters.lastChance ? parameters.party : 1);
    }

    /**
     * Tells whether to wait a turn. Two soldiers on one cell get the same input, so each decides at random in order to
     * separate.
     */
    boolean waitsToSeparate(View view) {
        return view.aroundCells().stream()
                        .anyMatch(cell -> cell.position().equals(view.position()) && soldiers(cell) > 1)
                && random.nextBoolean();
    }

    Square step(View view, Navigator navigator, Square base, boolean signal) {
        Square here = view.position();
        attacking |= signal && isNearBase(here, base);

        Set<Square> taken = view.aroundCells().stream()
                .filter(cell -> soldiers(cell) > (cell.position().equals(here) ? 1 : 0))
                .map(View.Cell::position)
                .collect(toSet());
        List<Square> firingCells = firingCells(navigator, base);
        if (attacking) {
            List<Square> free =
                    firingCells.stream().filter(cell -> !taken.contains(cell)).toList();
            return navigator.stepUnderFire(Goal.anyOf(free.isEmpty() ? firingCells : free));
        }
        Square rallyPoint = rallyPoint(navigator, base, firingCells);
        return navigator.step(Goal.matching(cell -> torus.distance(cell, rallyPoint) <= 2
                && isNearBase(cell, base)
                && torus.distance(cell, base) > Navigator.BASE_RANGE
                && !taken.contains(cell)));
    }

    /**
     * Lists the cells from which a soldier can shoot at the base. Leaves out cells with no such neighbour, since a
     * group does not fit there.
     */
    private List<Square> firingCells(Navigator navigator, Square base) {
        List<Square> open = torus.within(base, briefing.attackDistance()).stream()
                .filter(navigator::isOpen)
                .toList();
        return open.stream()
                .filter(cell -> torus.neighbors(cell).stream().anyMatch(open::contains))
                .toList();
    }

    /**
     * Returns the last cell outside the base's range on the route from our base to the firing cells. Every soldier
     * computes the same cell.
     */
    private Square rallyPoint(Navigator navigator, Square base, List<Square> firingCells) {
        return navigator.fieldTo(firingCells).route(briefing.base()).stream()
                .flatMap(route -> route.steps().stream())
                .filter(cell -> torus.distance(cell, base) > Navigator.BASE_RANGE)
                .reduce(briefing.base(), (earlier, later) -> later);
    }

    private boolean isNearBase(Square cell, Square base) {
        return torus.distance(cell, base) <= Navigator.BASE_RANGE + 3;
    }

    private static int soldiers(View.Cell cell) {
        return Collections.frequency(cell.ants(), new View.Ant(Side.OWN, AntType.SOLDIER));
    }
}

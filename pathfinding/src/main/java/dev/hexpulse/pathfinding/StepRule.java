package dev.hexpulse.pathfinding;

import dev.hexpulse.hexgrid.Topology;
import java.util.HashSet;
import java.util.Set;
import java.util.function.Predicate;

/**
 * How a game spends movement points. The rule alone decides whether a step is allowed, even one that is dearer than a
 * whole turn. It is never asked about a step that is impassable or blocked. It must obey three things:
 *
 * <ul>
 *   <li>More points never hurt: with more of them a step stays allowed, and leaves no fewer.
 *   <li>A step gains no points; a search that sees one do so throws {@link IllegalStateException}.
 *   <li>A step with a price takes at least one point. Give free ground the price 0.
 * </ul>
 *
 * @param <C> the type of a cell
 */
@FunctionalInterface
public interface StepRule<C> {
    /**
     * Returns the points that are left after a step, or a negative number if it is not allowed now.
     *
     * @param price the step's {@linkplain CostMap#points points}
     * @param left the points before it
     */
    int pointsLeft(C from, C to, int price, int left);

    /** Returns the rule of a pathfinder that was given none: a step needs its whole price. */
    static <C> StepRule<C> fullPrice() {
        return (from, to, price, left) -> left - price;
    }

    /** Returns the rule under which a unit with a single point left can still make any step. */
    static <C> StepRule<C> anyPointLeft() {
        return (from, to, price, left) -> left > 0 ? Math.max(0, left - price) : left - price;
    }

    /** Returns the rule under which a unit that has all its points of a turn can make any one step. */
    static <C> StepRule<C> firstStepAlways(int pointsPerTurn) {
        return (from, to, price, left) -> left >= pointsPerTurn ? Math.max(0, left - price) : left - price;
    }

    /**
     * Returns this rule, with cells such as a moat on entering which the turn ends. The test is asked during searches.
     */
    default StepRule<C> endingTurnOn(Predicate<? super C> cells) {
        return (from, to, price, left) -> {
            int after = left == 0 && cells.test(from) ? -1 : pointsLeft(from, to, price, left);
            return after > 0 && cells.test(to) ? 0 : after;
        };
    }

    /**
     * Returns this rule, with the turn ending on entering a cell next to any of these enemies, where they stand now.
     */
    default StepRule<C> withZonesOfControl(Topology<C> topology, Iterable<? extends C> enemies) {
        Set<C> zones = new HashSet<>();
        enemies.forEach(enemy -> zones.addAll(topology.neighbors(enemy)));
        return endingTurnOn(zones::contains);
    }
}

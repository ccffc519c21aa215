package dev.hexpulse.pathfinding;

import dev.hexpulse.hexgrid.Topology;
import java.util.HashSet;
import java.util.Set;
import java.util.function.Predicate;

/**
 * How a game spends movement points. The rule alone decides whether a step is allowed, even if the step's price is more
 * than the points of a whole turn. Searches never call it for a step that is impassable or blocked. A rule must meet
 * three conditions:
 *
 * <ul>
 *   <li>More points never hurt. If a step is allowed, it is also allowed with more points, and then leaves at least as
 *       many.
 *   <li>A step never gains points. A search that sees such a step throws {@link IllegalStateException}.
 *   <li>A step whose price is above 0 takes at least one point. Give free ground the price 0.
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
     * @param left the points that the unit has before the step
     */
    int pointsLeft(C from, C to, int price, int left);

    /** Returns the default rule: a unit can make a step only if it has the points for the full price. */
    static <C> StepRule<C> fullPrice() {
        return (from, to, price, left) -> left - price;
    }

    /** Returns the rule under which a unit with a single point left can still make any step. */
    static <C> StepRule<C> anyPointLeft() {
        return (from, to, price, left) -> left > 0 ? Math.max(0, left - price) : left - price;
    }

    /** Returns the rule under which a unit can always make the first step of a turn, whatever its price. */
    static <C> StepRule<C> firstStepAlways(int pointsPerTurn) {
        return (from, to, price, left) -> left >= pointsPerTurn ? Math.max(0, left - price) : left - price;
    }

    /**
     * Returns this rule with one addition: the turn ends when the unit enters a cell that passes the test, such as a
     * moat. Searches call the test as they run.
     */
    default StepRule<C> endingTurnOn(Predicate<? super C> cells) {
        return (from, to, price, left) -> {
            int after = left == 0 && cells.test(from) ? -1 : pointsLeft(from, to, price, left);
            return after > 0 && cells.test(to) ? 0 : after;
        };
    }

    /**
     * Returns this rule with one addition: the turn ends when the unit enters a cell next to any of these enemies. It
     * reads their positions once, during this call.
     */
    default StepRule<C> withZonesOfControl(Topology<C> topology, Iterable<? extends C> enemies) {
        Set<C> zones = new HashSet<>();
        enemies.forEach(enemy -> zones.addAll(topology.neighbors(enemy)));
        return endingTurnOn(zones::contains);
    }
}

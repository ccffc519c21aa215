package dev.hexpulse.pathfinding.assignment;

import dev.hexpulse.pathfinding.CostMap;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.ToIntBiFunction;
import java.util.function.ToIntFunction;

/**
 * A solution of the assignment problem: which unit gets which target. It is immutable.
 *
 * @param <U> the type of a unit
 * @param <T> the type of a target
 */
public final class Assignment<U, T> {
    private final Map<U, T> targets;
    private final long totalCost;

    private Assignment(Map<U, T> targets, long totalCost) {
        this.targets = Collections.unmodifiableMap(targets);
        this.totalCost = totalCost;
    }

    /**
     * Gives a target to as many units as possible and, among all ways to do that, finds one of least total cost. The
     * same lists give the same answer. It uses the Hungarian method. For n units and m targets, it calls {@code cost} n
     * &times; m times and takes O(n&sup2;m) time at worst.
     *
     * @param capacity how many units a target takes, 0 or more
     * @param cost 0 or more, or {@link CostMap#IMPASSABLE} if the unit cannot have the target
     * @throws IllegalArgumentException if a capacity or a cost is negative, or a unit is listed twice
     */
    public static <U, T> Assignment<U, T> cheapest(
            List<? extends U> units,
            List<? extends T> targets,
            ToIntFunction<? super T> capacity,
            ToIntBiFunction<? super U, ? super T> cost) {
        Allocation<U, T> allocation = Allocation.cheapest(units, unit -> 1, targets, capacity, cost);
        Map<U, T> assigned = new LinkedHashMap<>();
        allocation.asMap().forEach((unit, one) -> one.keySet().forEach(target -> assigned.put(unit, target)));
        return new Assignment<>(assigned, allocation.totalCost());
    }

    /** Returns a unit's target; empty if none was left for it. */
    public Optional<T> targetOf(U unit) {
        return Optional.ofNullable(targets.get(unit));
    }

    /** Returns the target of each unit that has one, in the order of the units. */
    public Map<U, T> asMap() {
        return targets;
    }

    /** Returns the sum of the costs of the units that have a target. */
    public long totalCost() {
        return totalCost;
    }
}

package dev.hexpulse.pathfinding.assignment;

import dev.hexpulse.pathfinding.CostMap;
import java.util.Arrays;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.ToIntBiFunction;
import java.util.function.ToIntFunction;

/**
 * A solution of the transportation problem: how much each source sends to each target. For example, it distributes the
 * ants on a few cells among the food. It is immutable.
 *
 * @param <S> the type of a source
 * @param <T> the type of a target
 */
public final class Allocation<S, T> {
    private final Map<S, Map<T, Integer>> amounts;
    private final long totalCost;

    private Allocation(Map<S, Map<T, Integer>> amounts, long totalCost) {
        this.amounts = Collections.unmodifiableMap(amounts);
        this.totalCost = totalCost;
    }

    /**
     * Sends as much as possible and, among all ways to do that, finds one of least total cost. The same lists give the
     * same answer. It moves as much as it can in each step, so large quantities take no longer than small ones.
     *
     * @param supply how much a source has, 0 or more
     * @param capacity how much a target takes, 0 or more
     * @param cost the cost of sending one item: 0 or more, or {@link CostMap#IMPASSABLE}
     * @throws IllegalArgumentException if a number is negative, or a source is listed twice
     */
    public static <S, T> Allocation<S, T> cheapest(
            List<? extends S> sources,
            ToIntFunction<? super S> supply,
            List<? extends T> targets,
            ToIntFunction<? super T> capacity,
            ToIntBiFunction<? super S, ? super T> cost) {
        int[] capacities = new int[targets.size()];
        Arrays.setAll(capacities, at -> notNegative(capacity.applyAsInt(targets.get(at)), "capacity", targets.get(at)));
        int[] supplies = new int[sources.size()];
        int[][] costs = new int[sources.size()][targets.size()];
        Map<S, Map<T, Integer>> amounts = new LinkedHashMap<>();
        for (S source : sources) {
            if (amounts.put(source, Map.of()) != null) {
                throw new IllegalArgumentException(source + " is listed twice; units must differ by equals()");
            }
            supplies[amounts.size() - 1] = notNegative(supply.applyAsInt(source), "supply", source);
            Arrays.setAll(
                    costs[amounts.size() - 1],
                    at -> notNegative(cost.applyAsInt(source, targets.get(at)), "cost", targets.get(at)));
        }
        int[][] sent = new HungarianMethod(costs, capacities).solve(supplies);
        long total = 0;
        for (int source = 0; source < supplies.length; source++) {
            Map<T, Integer> byTarget = new LinkedHashMap<>();
            for (int target = 0; target < capacities.length; target++) {
                if (sent[target][source] > 0) {
                    byTarget.merge(targets.get(target), sent[target][source], Integer::sum);
                    total = Math.addExact(total, (long) sent[target][source] * costs[source][target]);
                }
            }
            amounts.put(sources.get(source), Collections.unmodifiableMap(byTarget));
        }
        return new Allocation<>(amounts, total);
    }

    private static int notNegative(int value, String name, Object owner) {
        if (value < 0) {
            throw new IllegalArgumentException("a " + name + " cannot be negative, but is " + value + " for " + owner);
        }
        return value;
    }

    /** Returns how much a source sends to a target; 0 for one that was not listed. */
    public int amount(S source, T target) {
        return amounts.getOrDefault(source, Map.of()).getOrDefault(target, 0);
    }

    /** Returns, for every source, the targets that get any of it, and how much. Both keep the order of their lists. */
    public Map<S, Map<T, Integer>> asMap() {
        return amounts;
    }

    /** Returns the sum of each amount times its cost. */
    public long totalCost() {
        return totalCost;
    }
}

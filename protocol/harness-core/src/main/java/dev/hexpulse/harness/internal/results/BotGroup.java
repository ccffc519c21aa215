package dev.hexpulse.harness.internal.results;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Objects;
import java.util.Random;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * Bots that meet in one round, and the line-ups in which they play each seed. A line-up names the bot of each team.
 *
 * <p>The line-ups treat all bots of a group alike, so that neither a seat, a neighbour nor the order of moves can look
 * like skill. If there are at most 24 orders of the bots, as for four bots, each seed is played in all of them. A
 * larger group is shuffled anew for each seed, and that order is rotated around the seats.
 */
public final class BotGroup {
    private static final int MAX_GROUPS = 5_000;
    private static final int MAX_ORDERS = 24;

    private final List<String> bots;
    private final int teams;

    /** Null if the line-ups depend on the seed. */
    private final @Nullable List<List<String>> fixedLineUps;

    private final boolean isBalanced;

    private BotGroup(List<String> bots, int teams, boolean isBalanced) {
        this.bots = bots.stream().sorted().toList();
        this.teams = teams;
        this.isBalanced = isBalanced;
        fixedLineUps = isBalanced ? allOrders(bots) : rotations(bots);
    }

    /**
     * Returns one group of all bots, or every group that fills the teams if there are more bots than teams.
     *
     * @param bots a name that is repeated gets more seats
     * @param isBalanced false for the line-ups of older results files, which only rotate the bots as they were entered
     * @throws IllegalArgumentException if there are too many groups
     */
    public static List<BotGroup> of(List<String> bots, int teams, boolean isBalanced) {
        List<List<String>> subsets = new ArrayList<>();
        addSubsets(bots, Math.min(teams, bots.size()), new ArrayList<>(), subsets);
        Stream<BotGroup> groups = subsets.stream().map(subset -> new BotGroup(subset, teams, isBalanced));
        return (isBalanced ? groups.distinct() : groups).toList();
    }

    private static void addSubsets(List<String> left, int size, List<String> chosen, List<List<String>> subsets) {
        int missing = size - chosen.size();
        if (missing == 0 || missing == left.size()) {
            subsets.add(
                    Stream.concat(chosen.stream(), left.stream().limit(missing)).toList());
            if (subsets.size() > MAX_GROUPS) {
                throw new IllegalArgumentException("these bots make more than the limit of 5,000 groups for each seed;"
                        + " enter fewer, or give more --teams");
            }
            return;
        }
        for (int next = 0; next + missing <= left.size(); next++) {
            chosen.add(left.get(next));
            addSubsets(left.subList(next + 1, left.size()), size, chosen, subsets);
            chosen.remove(chosen.size() - 1);
        }
    }

    /** Finds the orders by swapping neighbours, which reaches them all. Returns null if there are too many. */
    private @Nullable List<List<String>> allOrders(List<String> entered) {
        List<List<String>> orders = new ArrayList<>(List.of(entered));
        for (int next = 0; next < orders.size(); next++) {
            for (int place = 1; place < entered.size(); place++) {
                List<String> swapped = new ArrayList<>(orders.get(next));
                Collections.swap(swapped, place - 1, place);
                if (!orders.contains(swapped)) {
                    orders.add(swapped);
                }
                if (orders.size() > MAX_ORDERS) {
                    return null;
                }
            }
        }
        return orders.stream().map(order -> lineUp(order, 0)).toList();
    }

    private List<List<String>> rotations(List<String> order) {
        return IntStream.range(0, order.size())
                .mapToObj(shift -> lineUp(order, shift))
                .distinct()
                .toList();
    }

    private List<String> lineUp(List<String> order, int shift) {
        return IntStream.range(0, teams)
                .mapToObj(seat -> order.get((seat + shift) % order.size()))
                .toList();
    }

    /** Returns the line-ups of one seed. They do not depend on the order in which the bots were entered. */
    public List<List<String>> lineUps(long seed) {
        if (fixedLineUps != null) {
            return fixedLineUps;
        }
        List<String> order = new ArrayList<>(bots);
        Collections.shuffle(order, new Random(new SplittableRandom(31 * seed + bots.hashCode()).nextLong()));
        return rotations(order);
    }

    /** Returns the names, sorted and with repeats. */
    public List<String> bots() {
        return bots;
    }

    boolean isBalanced() {
        return isBalanced;
    }

    boolean isShuffled() {
        return fixedLineUps == null;
    }

    @Override
    public boolean equals(@Nullable Object other) {
        return other instanceof BotGroup group
                && bots.equals(group.bots)
                && isBalanced == group.isBalanced
                && (isBalanced || Objects.equals(fixedLineUps, group.fixedLineUps));
    }

    @Override
    public int hashCode() {
        return bots.hashCode();
    }
}

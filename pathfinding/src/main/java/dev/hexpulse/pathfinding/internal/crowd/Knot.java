package dev.hexpulse.pathfinding.internal.crowd;

import dev.hexpulse.pathfinding.internal.cells.Cells;
import dev.hexpulse.pathfinding.internal.collect.IntList;
import dev.hexpulse.pathfinding.internal.collect.LongIntMap;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Deque;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.TreeMap;
import org.jspecify.annotations.Nullable;

/**
 * Gets units past each other where no order of planning does. Like LaCAM (Okumura, 2023), it searches depth first
 * through the arrangements of all units, from where their plans leave them, with a {@link Shuffle} to propose the next.
 * It tries every single step before it gives an arrangement up, so with enough effort it is complete. What it finds is
 * appended to the plans.
 */
final class Knot<C> {
    /** A unit that is away from its target weighs as much as so many points of walking. */
    private static final int AWAY = 4;

    private static final int WORK_FOR_FEWEST_STEPS = 30_000;
    private static final int TINY_BOARD = 20;

    /** Units that cannot all arrive take no longer walk than this to get nearer. */
    private static final int MOST_STEPS_IN_VAIN = 24;

    private static final class Arrangement {
        final @Nullable Arrangement previous;

        /** The steps that led here from the one before, and where they start in the shuffle's list. */
        final int[] steps;

        final int first;

        /** What has been tried from here: 0 nothing, then by unit and exit, first in a round and then alone. */
        int unit = -1;

        int exit;

        Arrangement(@Nullable Arrangement previous, IntList all, int first) {
            this.previous = previous;
            this.first = first;
            steps = new int[all.size() - first];
            Arrays.setAll(steps, at -> all.get(first + at));
        }
    }

    private final Timetable<C> table;
    private final Shuffle<C> shuffle;
    private final Effort effort;
    private final int[] starts;
    private Arrangement best;
    private long least;
    private Arrangement fairest;
    private long leastFair;
    private boolean isExhausted;

    Knot(Timetable<C> table, Shuffle<C> shuffle, Effort effort) {
        this.table = table;
        this.shuffle = shuffle;
        this.effort = effort;
        starts = shuffle.cells.clone();
        best = new Arrangement(null, shuffle.steps, 0);
        fairest = best;
        least = badness();
        leastFair = least;
    }

    /** So few units are quicker to search step by step, and are given the effort to see all of a small board. */
    static boolean isSmall(List<?> units) {
        return units.size() <= 4;
    }

    /** Tells whether every arrangement has been seen, so that none is better than the one that was taken. */
    boolean isExhausted() {
        return isExhausted;
    }

    /** Books the way to the best arrangement that it finds, and returns the units whose plans have grown. */
    List<Agent<C>> untie(long mostEffort) {
        if (isSmall(shuffle.agents)) {
            boolean isTiny = shuffle.agents.get(0).terrain().cells.size() <= TINY_BOARD;
            searchEvenly(isTiny ? mostEffort : effort.spent() + WORK_FOR_FEWEST_STEPS);
        }
        if (least > 0 && !isExhausted) {
            searchDeeply(mostEffort);
        }
        // Where not all can arrive, none is pushed away for another's sake.
        return book(isExhausted ? fairest : best);
    }

    /** Finds a short solution of a little puzzle. */
    private void searchEvenly(long mostEffort) {
        LongIntMap seen = new LongIntMap();
        seen.lower(shuffle.hash(), 0);
        Deque<Arrangement> queue = new ArrayDeque<>(List.of(new Arrangement(null, shuffle.steps, 0)));
        while (!queue.isEmpty() && least > 0 && effort.spent() < mostEffort) {
            Arrangement at = queue.remove();
            for (Arrangement before : wayTo(at)) {
                if (before.steps.length > 0) {
                    shuffle.step(before.steps[0], before.steps[2]);
                    effort.spend(1);
                }
            }
            judge(at);
            at.unit = 0;
            for (int first = shuffle.steps.size(); tryNext(at); shuffle.undo(first)) {
                if (seen.lower(shuffle.hash(), 0)) {
                    queue.add(new Arrangement(at, shuffle.steps, first));
                }
            }
            shuffle.undo(0);
        }
        isExhausted = queue.isEmpty() && least > 0;
    }

    private void searchDeeply(long mostEffort) {
        LongIntMap seen = new LongIntMap();
        seen.lower(shuffle.hash(), 0);
        Arrangement at = new Arrangement(null, shuffle.steps, 0);
        while (at != null && least > 0 && effort.spent() < mostEffort) {
            int first = shuffle.steps.size();
            if (!tryNext(at)) {
                shuffle.undo(at.first);
                at = at.previous;
            } else if (seen.lower(shuffle.hash(), 0)) {
                at = new Arrangement(at, shuffle.steps, first);
                judge(at);
            } else {
                shuffle.undo(first);
            }
        }
        isExhausted = at == null;
    }

    /** Takes the arrangement that the shuffle is in. */
    private void judge(Arrangement at) {
        long badness = badness();
        if (badness < least) {
            best = at;
            least = badness;
        }
        if (badness < leastFair && shuffle.steps.size() <= 3 * MOST_STEPS_IN_VAIN && setsNobodyBack()) {
            fairest = at;
            leastFair = badness;
        }
    }

    private boolean setsNobodyBack() {
        for (int i = 0; i < shuffle.involved.size(); i++) {
            int unit = shuffle.involved.get(i);
            if (shuffle.costFrom(unit, shuffle.cells[unit]) > shuffle.costFrom(unit, starts[unit])) {
                return false;
            }
        }
        return true;
    }

    private long badness() {
        long sum = 0;
        for (int i = 0; i < shuffle.involved.size(); i++) {
            int unit = shuffle.involved.get(i);
            sum += shuffle.isAway(unit) ? AWAY + (long) shuffle.costFrom(unit, shuffle.cells[unit]) : 0;
        }
        effort.spend(1 + shuffle.involved.size() / 4);
        return sum;
    }

    private boolean tryNext(Arrangement at) {
        if (at.unit < 0) {
            at.unit = 0;
            shuffle.playRound(Shuffle.NOBODY, Cells.OUTSIDE);
            return true;
        }
        for (; at.unit < shuffle.involved.size(); at.unit++, at.exit = 0) {
            int unit = shuffle.involved.get(at.unit);
            IntList exits = shuffle.exits(unit, shuffle.cells[unit]);
            at.exit = isSmall(shuffle.agents) ? Math.max(at.exit, exits.size()) : at.exit;
            if (at.exit < exits.size()) {
                shuffle.playRound(unit, exits.get(at.exit++));
                return true;
            } else if (at.exit < 2 * exits.size()) {
                shuffle.step(unit, exits.get(at.exit++ - exits.size()));
                return true;
            }
        }
        return false;
    }

    private static Deque<Arrangement> wayTo(Arrangement last) {
        Deque<Arrangement> way = new ArrayDeque<>();
        for (Arrangement at = last; at != null; at = at.previous) {
            way.addFirst(at);
        }
        return way;
    }

    /** Makes each step as soon as the last unit before it has left, so that units move side by side where they can. */
    private List<Agent<C>> book(Arrangement last) {
        Map<Integer, Walker> walkers = new TreeMap<>();
        Map<Integer, Integer> freeFrom = new HashMap<>();
        for (Arrangement at : wayTo(last)) {
            for (int step = 0; step < at.steps.length; step += 3) {
                walkers.computeIfAbsent(at.steps[step], unit -> new Walker(shuffle.agents.get(unit)))
                        .walk(at.steps[step + 1], at.steps[step + 2], freeFrom);
            }
        }
        List<Agent<C>> moved = new ArrayList<>();
        for (Walker walker : walkers.values()) {
            table.book(
                    walker.agent,
                    new Schedule(
                            walker.agent.wish().position(), walker.cells.toArray(false), walker.turns.toArray(false)));
            moved.add(walker.agent);
        }
        return moved;
    }

    /** A plan that is being made longer. */
    private final class Walker {
        final Agent<C> agent;
        final IntList cells = new IntList();
        final IntList turns = new IntList();
        int turn = Timetable.EARLIER;
        int left = -1;

        Walker(Agent<C> agent) {
            this.agent = agent;
            Schedule plan = Objects.requireNonNull(table.planOf(agent));
            for (int step = 0; step < plan.cells.length; step++) {
                turn = plan.turns[step];
                cells.add(plan.cells[step]);
                turns.add(turn);
            }
        }

        void walk(int from, int to, Map<Integer, Integer> freeFrom) {
            int[] held = agent.places(from).clone();
            int earliest = table.freeFrom(agent, to, true);
            for (int place : agent.places(to)) {
                earliest = Math.max(earliest, freeFrom.getOrDefault(place, 0));
            }
            left = left < 0 || earliest > turn ? -1 : agent.pointsAfter(from, to, left, turn);
            if (left < 0) {
                turn = Math.max(turn + 1, earliest);
                left = agent.mover().pace().after(from, to, agent.terrain().points(from, to), agent.points());
            }
            cells.add(to);
            turns.add(turn);
            for (int place : held) {
                freeFrom.put(place, turn + 1);
            }
        }
    }
}

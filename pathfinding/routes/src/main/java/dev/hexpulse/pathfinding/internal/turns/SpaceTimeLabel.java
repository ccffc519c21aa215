package dev.hexpulse.pathfinding.internal.turns;

import dev.hexpulse.pathfinding.internal.costs.IndexPath;
import dev.hexpulse.pathfinding.internal.costs.MovementRules;
import dev.hexpulse.pathfinding.internal.costs.TerrainView;
import org.jspecify.annotations.Nullable;

/**
 * A state of {@link SpaceTimeAStar}: one path to a cell, with its cost, turn and points left. A cell can have several
 * labels, since a more expensive path can be better if it leaves more points.
 */
final class SpaceTimeLabel implements Comparable<SpaceTimeLabel> {
    final int cell;
    final int cost;

    /** Counts from 0, the turn on which the route starts. */
    final int turn;

    /** The points left on this turn. */
    final int left;

    final int steps;

    /** The label before this one on the path. It is on the same cell if this label starts a new turn. */
    private final @Nullable SpaceTimeLabel previous;

    /** The next older label in the list of labels with the same cell and turn. */
    @Nullable
    SpaceTimeLabel nextInSameState;

    boolean isDominated;
    private long rank;
    private int order;

    SpaceTimeLabel(int cell, int cost, int turn, int left, int steps, @Nullable SpaceTimeLabel previous) {
        this.cell = cell;
        this.cost = cost;
        this.turn = turn;
        this.left = left;
        this.steps = steps;
        this.previous = previous;
    }

    /** Sets its priority in the queue. Among equals the newest comes first. */
    void rank(long first, long second, int age) {
        rank = first << 31 | second;
        order = -age;
    }

    @Override
    public int compareTo(SpaceTimeLabel other) {
        return rank != other.rank ? Long.compare(rank, other.rank) : Integer.compare(order, other.order);
    }

    /** Tells whether no step has been made on this turn yet. */
    boolean isTurnStart() {
        return previous == null || previous.steps == steps;
    }

    <C> IndexPath<C> toPath(TerrainView<C> terrain, MovementRules<C> movement) {
        int[] cells = new int[steps];
        int[] turnEnds = new int[steps == 0 ? 0 : turn + 1];
        SpaceTimeLabel label = this;
        for (SpaceTimeLabel before = previous; before != null && steps > 0; label = before, before = label.previous) {
            if (before.steps != label.steps) {
                cells[before.steps] = label.cell;
            }
            turnEnds[label.turn] = Math.max(turnEnds[label.turn], label.steps);
        }
        return IndexPath.over(terrain, movement, label.cell, cells, cost).withTurnEnds(turnEnds);
    }
}

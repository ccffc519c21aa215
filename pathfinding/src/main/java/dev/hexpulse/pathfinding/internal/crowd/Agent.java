package dev.hexpulse.pathfinding.internal.crowd;

import dev.hexpulse.pathfinding.internal.cells.Cells;
import dev.hexpulse.pathfinding.internal.costs.Body;
import dev.hexpulse.pathfinding.internal.costs.Sums;
import dev.hexpulse.pathfinding.internal.costs.Terrain;
import dev.hexpulse.pathfinding.internal.costs.Way;
import dev.hexpulse.pathfinding.internal.turns.Mover;
import org.jspecify.annotations.Nullable;

/**
 * A unit from turn to turn: where it is heading for now, and what has been tried for it.
 *
 * @param <C> the type of a cell
 */
public final class Agent<C> {
    /** The steps that a unit plans ahead, in a world that stands still and in one that does not. */
    private static final int LONG_VIEW = 256;

    private static final int SHORT_VIEW = 8;

    /** A target that is only on the way counts as reached within so many steps. */
    private static final int SLACK = 2;

    private final int[] onePlace = new int[1];
    private Wish<C> wish;
    private int target = Cells.OUTSIDE;
    private int stepsToTarget;
    private @Nullable Guide<C> guide;

    /** The turns in a row on which it has wanted to move and had no plan to. */
    private int stalled;

    /** Tries that have not got it a better plan, and a way through a knot. */
    final Attempts improving = new Attempts();

    final Attempts untying = new Attempts();

    /** Starts with its first wish. */
    public Agent(Wish<C> wish) {
        this.wish = wish;
    }

    /** Returns what it wants on this turn. */
    public Wish<C> wish() {
        return wish;
    }

    /** Starts a turn, and tells whether the unit is after the same as before, so that its old plan may serve. */
    boolean renew(Wish<C> next) {
        Way<C> before = wish.way();
        Way<C> way = next.way();
        boolean same = wish.role() == next.role()
                && (way == null ? before == null : before != null && before.end() == way.end());
        stalled = same && next.position() == wish.position() && !isHome() ? stalled + 1 : 0;
        if (!same) {
            improving.reset();
            untying.reset();
        }
        guide = next.isUndisturbed() ? guide : null;
        wish = next;
        return same;
    }

    /** Sets its target as far along its route as it looks ahead, and returns its way there if it were alone. */
    Schedule lookAhead() {
        Way<C> way = wish.way();
        if (way == null || wish.role() == Wish.Role.PINNED) {
            aimAt(Cells.OUTSIDE, 0);
            return Schedule.stayOn(wish.position());
        }
        int steps = Math.min(way.steps.length, wish.isUndisturbed() ? LONG_VIEW : SHORT_VIEW);
        // More than a turn is always in view, and the target is a cell to stop on.
        steps = Math.min(
                way.steps.length, Math.max(steps, way.turnEnds == null || steps == 0 ? 0 : way.turnEnds[0] + SLACK));
        while (steps < way.steps.length && !terrain().allows(way.after(steps), true)) {
            steps++;
        }
        aimAt(way.after(steps), steps);
        return Schedule.along(way, steps);
    }

    void aimAt(int cell, int steps) {
        guide = cell == target ? guide : null;
        target = cell;
        stepsToTarget = steps;
    }

    Mover<C> mover() {
        return wish.mover();
    }

    Terrain<C> terrain() {
        return wish.mover().terrain();
    }

    /** Returns {@link Cells#OUTSIDE} if any cell will do. */
    int target() {
        return target;
    }

    /** Bounds a search for a plan, which is worth more if the plan is likely to last. */
    int mostStates() {
        return wish.isUndisturbed() && wish.role() != Wish.Role.QUEUED
                ? 1_000 + 8 * stepsToTarget
                : 12 + 3 * stepsToTarget;
    }

    int stalled() {
        return stalled;
    }

    boolean isHome() {
        return wish.way() == null || wish.way().steps.length == 0;
    }

    /** Tells whether its target is only on the way. */
    boolean isPassingThrough() {
        return wish.way() != null && target != wish.way().end();
    }

    /** Tells whether others have to make way until it gets to its target. */
    boolean insists() {
        return wish.role() == Wish.Role.OWNER || (wish.role() == Wish.Role.QUEUED && isPassingThrough());
    }

    int costFrom(int cell, Effort effort) {
        if (target == Cells.OUTSIDE || cell == target) {
            return 0;
        }
        guide = guide == null ? new Guide<>(mover(), wish.position(), target, effort) : guide;
        return guide.costFrom(cell);
    }

    boolean isContentOn(int cell, Effort effort) {
        return target == Cells.OUTSIDE
                || cell == target
                || (isPassingThrough()
                        && cell != wish.position()
                        && costFrom(cell, effort) <= (long) SLACK * terrain().leastPerStep());
    }

    /** Lists the ground that it takes up on a cell. The array may be used again by the next call. */
    int[] places(int cell) {
        Body body = terrain().body();
        onePlace[0] = terrain().cells.placeOf(cell);
        return body == null ? onePlace : body.places(cell);
    }

    /** Returns the points after a step on a turn, or a negative number if the ground forbids it. */
    int pointsAfter(int from, int to, int left, int turn) {
        Terrain<C> terrain = terrain();
        int price = terrain.points(from, to);
        boolean isOpen = terrain.costOfEntering(price, to) != Sums.IMPASSABLE
                && !terrain.isBlockedForNow(to, false, (long) mover().turn() + turn);
        return isOpen ? mover().pace().after(from, to, price, left) : -1;
    }

    int points() {
        return mover().pace().points();
    }
}

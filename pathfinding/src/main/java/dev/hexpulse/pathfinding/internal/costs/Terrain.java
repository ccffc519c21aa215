package dev.hexpulse.pathfinding.internal.costs;

import dev.hexpulse.pathfinding.internal.cells.Cells;
import dev.hexpulse.pathfinding.internal.cells.Links;
import dev.hexpulse.pathfinding.internal.collect.IntList;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collection;
import java.util.List;
import java.util.Objects;
import java.util.function.Function;
import java.util.function.ToIntBiFunction;
import java.util.function.ToIntFunction;
import org.jspecify.annotations.Nullable;

/**
 * Costs, layers, blockers and portals together: all that decides whether a step can be made, and at what price. It is
 * an immutable view of parts that change. Cells are indices.
 *
 * @param <C> the type of a cell
 */
public final class Terrain<C> {
    /** The grid. */
    public final Cells<C> cells;

    /** The cells' own costs. */
    public final CellCosts<C> base;

    // Set only on a fresh copy, before anyone else sees it.
    private SparseInts[] layers = {};
    private int[] weights = {};
    private Obstacles[] blockers = {};
    private @Nullable ToIntBiFunction<? super C, ? super C> stepCost;
    private @Nullable Jumps jumps;
    private @Nullable Body body;

    /** Starts with nothing but a cost for each cell. */
    public Terrain(Cells<C> cells, ToIntFunction<? super C> costs) {
        this.cells = cells;
        base = new CellCosts<>(cells, costs);
    }

    private Terrain(Terrain<C> other) {
        cells = other.cells;
        base = other.base;
        layers = other.layers;
        weights = other.weights;
        blockers = other.blockers;
        stepCost = other.stepCost;
        jumps = other.jumps;
        body = other.body;
    }

    /** Adds a layer after the others. */
    public Terrain<C> plus(SparseInts layer, int weight) {
        Terrain<C> copy = new Terrain<>(this);
        copy.layers = Arrays.copyOf(layers, layers.length + 1);
        copy.layers[layers.length] = layer;
        copy.weights = Arrays.copyOf(weights, layers.length + 1);
        copy.weights[layers.length] = weight;
        return copy;
    }

    /** Adds blockers after the others. */
    public Terrain<C> plus(Obstacles more) {
        if (body != null && (more.areUnderfoot || body.ground.cells.equals(cells))) {
            return with(body.on(body.ground.plus(more)));
        }
        Terrain<C> copy = new Terrain<>(this);
        copy.blockers = Arrays.copyOf(blockers, blockers.length + 1);
        copy.blockers[blockers.length] = more;
        return copy;
    }

    /** Replaces the body. */
    public Terrain<C> with(Body other) {
        Terrain<C> copy = new Terrain<>(this);
        copy.body = other;
        return copy;
    }

    /** Returns this terrain for a unit that takes up more of its cells. */
    public Terrain<C> covering(Function<? super C, ? extends Collection<? extends C>> more) {
        if (body != null) {
            throw new IllegalStateException("this pathfinder's unit has its body already");
        }
        Terrain<C> copy = with(Body.of(cells, this, more));
        copy.layers = new SparseInts[0];
        copy.blockers = new Obstacles[0];
        return copy;
    }

    /** Returns null for a unit that takes up just the place of its cell. */
    public @Nullable Body body() {
        return body;
    }

    /** Returns the points that it takes at least to get one further by the grid's distance. */
    public int leastPerStep() {
        return body == null || body.ground.cells.equals(cells) ? base.lowest() : body.ground.base.lowest();
    }

    /** Replaces the extra points that depend on a step's direction. */
    public Terrain<C> withStepCost(@Nullable ToIntBiFunction<? super C, ? super C> extra) {
        Terrain<C> copy = new Terrain<>(this);
        copy.stepCost = extra;
        return copy;
    }

    /** Replaces the portals. */
    public Terrain<C> with(Jumps portals) {
        Terrain<C> copy = new Terrain<>(this);
        copy.jumps = portals;
        return copy;
    }

    /** Returns the links to where a unit can go from a cell, or to where it can have come from. */
    public Links links(boolean forward) {
        return jumps == null ? cells.links() : jumps.links(forward);
    }

    /** Lists the cells that portals lead to. */
    public IntList portalExits() {
        return jumps == null ? new IntList() : jumps.exits();
    }

    /** Tells whether no way has fewer steps than the grid's distance, and that is exact. */
    public boolean isRegular() {
        return jumps == null && cells.isExact();
    }

    /** Tells whether the price of a step depends on where it comes from. */
    public boolean isDirected() {
        return stepCost != null;
    }

    /** Tells whether the cells' own costs are all that it costs to enter them. */
    public boolean isBare() {
        return layers.length + blockers.length == 0 && body == null;
    }

    /** Returns the movement points of a step. */
    public int points(int from, int to) {
        return withDirection(base.array()[to], from, to);
    }

    /** Adds a step's extra points to a number, unless that is impassable already. */
    public int withDirection(int cost, int from, int to) {
        if (stepCost == null || cost == Sums.IMPASSABLE) {
            return cost;
        }
        C entered = cells.cellAt(to);
        int extra = Sums.requireCost(stepCost.applyAsInt(cells.cellAt(from), entered), entered);
        return extra == Sums.IMPASSABLE ? Sums.IMPASSABLE : Sums.add(cost, extra);
    }

    /** Adds layers and lasting blockers to the points of entering a cell. */
    public int costOfEntering(int points, int cell) {
        for (Obstacles some : blockers) {
            if (some.noPass.get(cell) != 0) {
                return Sums.IMPASSABLE;
            }
        }
        int sum = points;
        for (int i = 0; i < layers.length && sum != Sums.IMPASSABLE; i++) {
            int price = layers[i].get(cell);
            sum = price == Sums.IMPASSABLE ? price : Sums.add(sum, (long) price * weights[i]);
        }
        return body == null || sum == Sums.IMPASSABLE ? sum : body.costOfEntering(sum, cell);
    }

    /** Returns the cost of entering a cell, whatever the direction. */
    public int costOfEntering(int cell) {
        return costOfEntering(base.array()[cell], cell);
    }

    /** Fills an array with the cost of entering each cell. */
    public void priceAll(int[] costs) {
        System.arraycopy(base.array(), 0, costs, 0, cells.slots());
        for (int place = 0; body != null && place < cells.size(); place++) {
            costs[cells.indexAt(place)] = costOfEntering(cells.indexAt(place));
        }
        for (SparseInts layer : layers) {
            price(layer.touched, costs);
        }
        for (Obstacles some : blockers) {
            price(some.noPass.touched, costs);
        }
    }

    /** Sets the cost of entering some cells in an array. */
    public void price(IntList some, int[] costs) {
        for (int i = 0; i < some.size(); i++) {
            costs[some.get(i)] = costOfEntering(some.get(i));
        }
    }

    /** Asks only the lasting blockers. */
    public boolean allows(int cell, boolean stopping) {
        for (Obstacles some : blockers) {
            if (!some.allows(cell, stopping)) {
                return false;
            }
        }
        return body == null || body.allows(cell, stopping);
    }

    /** Asks all blockers. */
    public boolean allowsOnTurn(int cell, boolean stopping, long turn) {
        return allows(cell, stopping) && !isBlockedForNow(cell, stopping, turn);
    }

    /** Asks only the timed blockers. */
    public boolean isBlockedForNow(int cell, boolean stopping, long turn) {
        for (Obstacles some : blockers) {
            if (some.hasSpell(cell, stopping, turn)) {
                return true;
            }
        }
        return body != null && body.isBlockedForNow(cell, stopping, turn);
    }

    /** Tells whether any blocker holds for some turns only. */
    public boolean isTimed() {
        for (Obstacles some : blockers) {
            if (some.isTimed()) {
                return true;
            }
        }
        return body != null && body.ground.isTimed();
    }

    /** Returns a turn from which all turns are alike. */
    public int settledFrom() {
        int turn = body == null ? Integer.MIN_VALUE : body.ground.settledFrom();
        for (Obstacles some : blockers) {
            turn = Math.max(turn, some.settledFrom());
        }
        return turn;
    }

    /** Starts to follow what changes the cost of entering and, if asked, where a unit may stop. */
    public Changes watch(boolean stops) {
        return new Changes(journals(stops).toArray(new Journal[0]), body == null);
    }

    private List<Journal> journals(boolean stops) {
        List<Journal> journals = body == null ? new ArrayList<>() : body.ground.journals(stops);
        journals.add(base.journal);
        for (SparseInts layer : layers) {
            journals.add(layer.journal);
        }
        for (Obstacles some : blockers) {
            journals.add(some.noPass.journal);
            if (stops) {
                journals.add(some.noStop.journal);
            }
        }
        if (jumps != null) {
            journals.add(jumps.journal);
        }
        return journals;
    }

    /** Tells whether entering a cell always costs the same here as there, whatever the direction adds. */
    public boolean pricesCellsLike(Terrain<C> other) {
        return layers.length == other.layers.length
                && blockers.length == other.blockers.length
                && startsLike(other)
                && (other.body == null ? body == null : body != null && other.body.includes(body));
    }

    /** Tells whether this is the same view of the same parts. */
    public boolean isLike(Terrain<C> other) {
        return pricesCellsLike(other) && Objects.equals(stepCost, other.stepCost) && Objects.equals(jumps, other.jumps);
    }

    /** Tells whether this is the other terrain with perhaps more on top, so that no way here is cheaper than there. */
    public boolean includes(Terrain<?> other) {
        return layers.length >= other.layers.length
                && blockers.length >= other.blockers.length
                && startsLike(other)
                && (other.stepCost == null || other.stepCost.equals(stepCost))
                && (jumps == null || jumps.equals(other.jumps));
    }

    private boolean startsLike(Terrain<?> other) {
        boolean same = base.equals(other.base) && (other.body == null || (body != null && body.includes(other.body)));
        for (int i = 0; same && i < other.layers.length; i++) {
            same = layers[i].equals(other.layers[i]) && weights[i] == other.weights[i];
        }
        for (int i = 0; same && i < other.blockers.length; i++) {
            same = blockers[i].equals(other.blockers[i]);
        }
        return same;
    }
}

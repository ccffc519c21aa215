package dev.hexpulse.pathfinding.internal.costs;

import dev.hexpulse.pathfinding.internal.cells.AdjacencyTable;
import dev.hexpulse.pathfinding.internal.cells.CellIndex;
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
 * Costs, layers, blockers and portals together: all that decides whether a step can be made, and at what cost. It is an
 * immutable view of mutable parts. Cells are indices.
 *
 * @param <C> the type of a cell
 */
public final class TerrainView<C> {
    /** The grid. */
    public final CellIndex<C> cells;

    /** The base costs, without layers or blockers. */
    public final BaseCosts<C> base;

    // Set only on a fresh copy, before anyone else sees it.
    private SparseIntArray[] layers = {};
    private int[] weights = {};
    private BlockerTable[] blockers = {};
    private @Nullable ToIntBiFunction<? super C, ? super C> stepCost;
    private @Nullable PortalLinks portalLinks;
    private @Nullable Footprint footprint;

    /** Starts with nothing but a cost for each cell. */
    public TerrainView(CellIndex<C> cells, ToIntFunction<? super C> costs) {
        this.cells = cells;
        base = new BaseCosts<>(cells, costs);
    }

    private TerrainView(TerrainView<C> other) {
        cells = other.cells;
        base = other.base;
        layers = other.layers;
        weights = other.weights;
        blockers = other.blockers;
        stepCost = other.stepCost;
        portalLinks = other.portalLinks;
        footprint = other.footprint;
    }

    /** Adds a layer after the others. */
    public TerrainView<C> plus(SparseIntArray layer, int weight) {
        TerrainView<C> copy = new TerrainView<>(this);
        copy.layers = Arrays.copyOf(layers, layers.length + 1);
        copy.layers[layers.length] = layer;
        copy.weights = Arrays.copyOf(weights, layers.length + 1);
        copy.weights[layers.length] = weight;
        return copy;
    }

    /** Adds blockers after the others. */
    public TerrainView<C> plus(BlockerTable more) {
        if (footprint != null && (more.indexesPlaces || footprint.ground.cells.equals(cells))) {
            return with(footprint.on(footprint.ground.plus(more)));
        }
        TerrainView<C> copy = new TerrainView<>(this);
        copy.blockers = Arrays.copyOf(blockers, blockers.length + 1);
        copy.blockers[blockers.length] = more;
        return copy;
    }

    /** Replaces the footprint. */
    public TerrainView<C> with(Footprint other) {
        TerrainView<C> copy = new TerrainView<>(this);
        copy.footprint = other;
        return copy;
    }

    /** Returns this terrain for a unit that covers several cells. */
    public TerrainView<C> covering(Function<? super C, ? extends Collection<? extends C>> more) {
        if (footprint != null) {
            throw new IllegalStateException(
                    "this pathfinder's unit already has a body, from covering() or from Facing");
        }
        TerrainView<C> copy = with(Footprint.of(cells, this, more));
        copy.layers = new SparseIntArray[0];
        copy.blockers = new BlockerTable[0];
        return copy;
    }

    /** Returns null for a unit that occupies only the place of its cell. */
    public @Nullable Footprint footprint() {
        return footprint;
    }

    /** Returns a lower bound on the points for moving one step of the grid's distance. */
    public int minPointsPerStep() {
        return footprint == null || footprint.ground.cells.equals(cells)
                ? base.lowest()
                : footprint.ground.base.lowest();
    }

    /** Replaces the extra points that depend on a step's direction. */
    public TerrainView<C> withStepCost(@Nullable ToIntBiFunction<? super C, ? super C> extra) {
        TerrainView<C> copy = new TerrainView<>(this);
        copy.stepCost = extra;
        return copy;
    }

    /** Replaces the portals. */
    public TerrainView<C> with(PortalLinks portals) {
        TerrainView<C> copy = new TerrainView<>(this);
        copy.portalLinks = portals;
        return copy;
    }

    /** Returns the links to where a unit can go from a cell, or to where it can have come from. */
    public AdjacencyTable links(boolean forward) {
        return portalLinks == null ? cells.links() : portalLinks.links(forward);
    }

    /** Lists the cells that portals lead to. */
    public IntList portalExits() {
        return portalLinks == null ? new IntList() : portalLinks.exits();
    }

    /** Tells whether the grid's distance is the exact number of steps without obstacles. Portals make it inexact. */
    public boolean hasExactDistance() {
        return portalLinks == null && cells.isExact();
    }

    /** Tells whether the cost of a step depends on where it comes from. */
    public boolean isDirected() {
        return stepCost != null;
    }

    /** Tells whether there are no layers, no blockers and no footprint. */
    public boolean hasOnlyBaseCosts() {
        return layers.length + blockers.length == 0 && footprint == null;
    }

    /** Returns the movement points of a step. */
    public int points(int from, int to) {
        return withDirection(base.array()[to], from, to);
    }

    /** Adds a step's extra points to a number, unless that is impassable already. */
    public int withDirection(int cost, int from, int to) {
        if (stepCost == null || cost == CostMath.IMPASSABLE) {
            return cost;
        }
        C entered = cells.cellAt(to);
        int extra = CostMath.requireCost(stepCost.applyAsInt(cells.cellAt(from), entered), entered);
        return extra == CostMath.IMPASSABLE ? CostMath.IMPASSABLE : CostMath.add(cost, extra);
    }

    /** Adds layers and permanent blockers to the points of entering a cell. */
    public int costOfEntering(int points, int cell) {
        for (BlockerTable some : blockers) {
            if (some.noPass.get(cell) != 0) {
                return CostMath.IMPASSABLE;
            }
        }
        int sum = points;
        for (int i = 0; i < layers.length && sum != CostMath.IMPASSABLE; i++) {
            int price = layers[i].get(cell);
            sum = price == CostMath.IMPASSABLE ? price : CostMath.add(sum, (long) price * weights[i]);
        }
        return footprint == null || sum == CostMath.IMPASSABLE ? sum : footprint.costOfEntering(sum, cell);
    }

    /** Returns the cost of entering a cell, whatever the direction. */
    public int costOfEntering(int cell) {
        return costOfEntering(base.array()[cell], cell);
    }

    /** Fills an array with the cost of entering each cell. */
    public void fillEntryCosts(int[] costs) {
        System.arraycopy(base.array(), 0, costs, 0, cells.slots());
        for (int place = 0; footprint != null && place < cells.size(); place++) {
            costs[cells.indexAt(place)] = costOfEntering(cells.indexAt(place));
        }
        for (SparseIntArray layer : layers) {
            updateEntryCosts(layer.touched, costs);
        }
        for (BlockerTable some : blockers) {
            updateEntryCosts(some.noPass.touched, costs);
        }
    }

    /** Sets the cost of entering some cells in an array. */
    public void updateEntryCosts(IntList some, int[] costs) {
        for (int i = 0; i < some.size(); i++) {
            costs[some.get(i)] = costOfEntering(some.get(i));
        }
    }

    /** Tells whether the permanent blockers let a unit enter a cell and, if {@code stopping}, stop there. */
    public boolean allows(int cell, boolean stopping) {
        for (BlockerTable some : blockers) {
            if (!some.allows(cell, stopping)) {
                return false;
            }
        }
        return footprint == null || footprint.allows(cell, stopping);
    }

    /** Like {@link #allows}, but also checks the timed blockers for a turn. */
    public boolean allowsOnTurn(int cell, boolean stopping, long turn) {
        return allows(cell, stopping) && !isBlockedOnTurn(cell, stopping, turn);
    }

    /** Tells whether a timed blocker forbids entering a cell on a turn or, if {@code stopping}, stopping there. */
    public boolean isBlockedOnTurn(int cell, boolean stopping, long turn) {
        for (BlockerTable some : blockers) {
            if (some.hasTimedBlocker(cell, stopping, turn)) {
                return true;
            }
        }
        return footprint != null && footprint.isBlockedOnTurn(cell, stopping, turn);
    }

    /** Tells whether there is any timed blocker. */
    public boolean isTimed() {
        for (BlockerTable some : blockers) {
            if (some.isTimed()) {
                return true;
            }
        }
        return footprint != null && footprint.ground.isTimed();
    }

    /** Returns a turn from which the timed blockers no longer change. */
    public int constantFromTurn() {
        int turn = footprint == null ? Integer.MIN_VALUE : footprint.ground.constantFromTurn();
        for (BlockerTable some : blockers) {
            turn = Math.max(turn, some.constantFromTurn());
        }
        return turn;
    }

    /** Starts to track changes to the costs of entering and, if {@code stops}, to where a unit may stop. */
    public ChangeTracker trackChanges(boolean stops) {
        return new ChangeTracker(changeLogs(stops).toArray(new CellChangeLog[0]), footprint == null);
    }

    private List<CellChangeLog> changeLogs(boolean stops) {
        List<CellChangeLog> changeLogs = footprint == null ? new ArrayList<>() : footprint.ground.changeLogs(stops);
        changeLogs.add(base.changeLog);
        for (SparseIntArray layer : layers) {
            changeLogs.add(layer.changeLog);
        }
        for (BlockerTable some : blockers) {
            changeLogs.add(some.noPass.changeLog);
            if (stops) {
                changeLogs.add(some.noStop.changeLog);
            }
        }
        if (portalLinks != null) {
            changeLogs.add(portalLinks.changeLog);
        }
        return changeLogs;
    }

    /** Tells whether entering a cell always costs the same here as there, whatever the direction adds. */
    public boolean hasSameEntryCosts(TerrainView<C> other) {
        return layers.length == other.layers.length
                && blockers.length == other.blockers.length
                && startsLike(other)
                && (other.footprint == null
                        ? footprint == null
                        : footprint != null && other.footprint.includes(footprint));
    }

    /** Tells whether this is the same view of the same parts. */
    public boolean isEquivalentTo(TerrainView<C> other) {
        return hasSameEntryCosts(other)
                && Objects.equals(stepCost, other.stepCost)
                && Objects.equals(portalLinks, other.portalLinks);
    }

    /**
     * Tells whether this terrain has all costs and blockers of the other, so that no route is cheaper here than there.
     */
    public boolean includes(TerrainView<?> other) {
        return layers.length >= other.layers.length
                && blockers.length >= other.blockers.length
                && startsLike(other)
                && (other.stepCost == null || other.stepCost.equals(stepCost))
                && (portalLinks == null || portalLinks.equals(other.portalLinks));
    }

    private boolean startsLike(TerrainView<?> other) {
        boolean same = base.equals(other.base)
                && (other.footprint == null || (footprint != null && footprint.includes(other.footprint)));
        for (int i = 0; same && i < other.layers.length; i++) {
            same = layers[i].equals(other.layers[i]) && weights[i] == other.weights[i];
        }
        for (int i = 0; same && i < other.blockers.length; i++) {
            same = blockers[i].equals(other.blockers[i]);
        }
        return same;
    }
}

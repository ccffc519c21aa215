package dev.hexpulse.pathfinding;

import dev.hexpulse.pathfinding.internal.cells.CellIndex;
import dev.hexpulse.pathfinding.internal.costs.BlockerTable;
import dev.hexpulse.pathfinding.internal.costs.IndexPath;
import dev.hexpulse.pathfinding.internal.multiagent.ApiUnwrapper;
import dev.hexpulse.pathfinding.internal.search.GoalSpec;
import dev.hexpulse.pathfinding.internal.search.GraphCut;
import dev.hexpulse.pathfinding.internal.turns.UnitProfile;
import java.util.Iterator;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** The result of {@link Grid#cells()}. It is also the squad planner's {@link ApiUnwrapper}, which explains why. */
final class GridCellIterable<C>
        implements Iterable<C>, ApiUnwrapper<C, Pathfinder<C>, Goal<C>, Route<C>, Blockers<C>, SearchResult<C>> {
    private final CellIndex<C> cells;

    GridCellIterable(CellIndex<C> cells) {
        this.cells = cells;
    }

    @Override
    public Iterator<C> iterator() {
        return IntStream.range(0, cells.size())
                .mapToObj(place -> cells.cellAt(cells.indexAt(place)))
                .iterator();
    }

    @Override
    public UnitProfile<C> profileOf(Pathfinder<C> pathfinder) {
        return pathfinder.profile;
    }

    @Override
    public GoalSpec<C> specOf(Goal<C> goal) {
        return goal.spec;
    }

    @Override
    public IndexPath<C> pathOf(Route<C> route) {
        return route.path;
    }

    @Override
    public BlockerTable tableOf(Blockers<C> blockers) {
        return blockers.blockerTable;
    }

    @Override
    public @Nullable GraphCut cutOf(SearchResult<C> result) {
        return result instanceof SearchResult.Unreachable<C> unreachable ? unreachable.cut : null;
    }
}

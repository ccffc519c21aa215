package dev.hexpulse.pathfinding.internal.multiagent;

import dev.hexpulse.pathfinding.internal.costs.BlockerTable;
import dev.hexpulse.pathfinding.internal.costs.IndexPath;
import dev.hexpulse.pathfinding.internal.search.GoalSpec;
import dev.hexpulse.pathfinding.internal.search.GraphCut;
import dev.hexpulse.pathfinding.internal.turns.UnitProfile;
import org.jspecify.annotations.Nullable;

/**
 * Gives the {@code squad} package the internal values inside the exported classes of the root package. To get one, cast
 * the result of {@code Grid.cells()}.
 *
 * <p>Java has no access level between a package and everyone. A public getter or a shared superclass would become part
 * of the API. The bundler supports neither reflection on the SDK nor an accessor that a static initializer registers.
 * So the root package implements this interface in a hidden class, which an existing method returns as a JDK type. The
 * exported classes are type parameters because an internal package must not import them.
 *
 * @param <C> the type of a cell
 * @param <P> {@code Pathfinder<C>}
 * @param <G> {@code Goal<C>}
 * @param <R> {@code Route<C>}
 * @param <B> {@code Blockers<C>}
 * @param <S> {@code SearchResult<C>}
 */
public interface ApiUnwrapper<C, P, G, R, B, S> {
    /** Returns the terrain and the settings with which a pathfinder searches. */
    UnitProfile<C> profileOf(P pathfinder);

    /** Returns the targets, range and test of a goal. */
    GoalSpec<C> specOf(G goal);

    /** Returns a route as cell indices. */
    IndexPath<C> pathOf(R route);

    /** Returns the table that stores the blockers. Changing it changes them. */
    BlockerTable tableOf(B blockers);

    /** Returns the cut that shows the goal to be unreachable, or null if the search found none. */
    @Nullable
    GraphCut cutOf(S result);
}

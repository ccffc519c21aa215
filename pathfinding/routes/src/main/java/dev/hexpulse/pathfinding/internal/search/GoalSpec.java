package dev.hexpulse.pathfinding.internal.search;

import dev.hexpulse.pathfinding.internal.costs.IndexPath;
import dev.hexpulse.pathfinding.internal.field.IndexDistanceField;
import java.util.List;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;

/**
 * The internal form of a goal: a route may end within a range of some targets, or on any cell that passes a test.
 *
 * @param <C> the type of a cell
 * @param guidingField a distance field to the targets, to use as the heuristic
 * @param previousPath an earlier path to the only target, to reuse unless it is blocked
 */
public record GoalSpec<C>(
        List<C> targets,
        int range,
        @Nullable Predicate<? super C> test,
        @Nullable IndexDistanceField<C> guidingField,
        @Nullable IndexPath<C> previousPath) {}

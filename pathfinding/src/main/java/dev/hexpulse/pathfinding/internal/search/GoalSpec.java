package dev.hexpulse.pathfinding.internal.search;

import dev.hexpulse.pathfinding.internal.costs.IndexPath;
import dev.hexpulse.pathfinding.internal.field.IndexDistanceField;
import java.util.List;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;

/**
 * Where a route may end: within a range of some targets, or wherever a test is met.
 *
 * @param <C> the type of a cell
 * @param guidingField a field to the targets, which steers the search
 * @param previousPath a way to the one target, to keep to while it is open
 */
public record GoalSpec<C>(
        List<C> targets,
        int range,
        @Nullable Predicate<? super C> test,
        @Nullable IndexDistanceField<C> guidingField,
        @Nullable IndexPath<C> previousPath) {}

package dev.hexpulse.pathfinding.internal.search;

import dev.hexpulse.pathfinding.internal.costs.Way;
import dev.hexpulse.pathfinding.internal.field.Field;
import java.util.List;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;

/**
 * Where a route may end: within a range of some targets, or wherever a test is met.
 *
 * @param <C> the type of a cell
 * @param guide a field to the targets, which steers the search
 * @param beatenPath a way to the one target, to keep to while it is open
 */
public record Aim<C>(
        List<C> targets,
        int range,
        @Nullable Predicate<? super C> test,
        @Nullable Field<C> guide,
        @Nullable Way<C> beatenPath) {}

package dev.hexpulse.hexgrid.memory;

import dev.hexpulse.hexgrid.HexShape;
import dev.hexpulse.hexgrid.Topology;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Comparator;
import java.util.Deque;
import java.util.HashSet;
import java.util.Iterator;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.BiPredicate;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.function.ToIntFunction;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * Remembers units that move. A unit that goes out of sight is kept at the cell where it was last seen, until it is seen
 * again or expires. {@link #possibleCells} tells where it can be now.
 *
 * <pre>{@code
 * record Orc(Hex at, int speed) {}
 * UnitMemory<Hex, Orc> orcs = UnitMemory.builder(Topology.hexPlane(), Orc::at, Orc::speed).maxAge(5).build();
 * orcs.update(1, Hex.ORIGIN.disc(3), List.of(new Orc(new Hex(3, 0), 2)));
 * }</pre>
 *
 * <p>A unit with an id is tracked by that id. A unit without an id is matched to a recent sighting from which it could
 * have walked to its cell. The memory matches as many units as possible (a maximum bipartite matching). The result is a
 * guess. For n visible units without an id, it compares O(n^2) pairs, and the matching takes O(n^3) time in the worst
 * case.
 *
 * @param <C> the type of a cell
 * @param <U> the type of a unit, an immutable value
 */
public final class UnitMemory<C, U> {
    /** For n visible units without an id, the latest 2n sightings and this many more are candidates for a match. */
    private static final int EXTRA_CANDIDATES = 64;

    private final Builder<C, U> settings;
    /** Oldest first, like {@link #withoutId}. */
    private final Map<Object, Seen<U>> withId = new LinkedHashMap<>();

    private final Deque<Seen<U>> withoutId = new ArrayDeque<>();
    private final List<C> inSight = new ArrayList<>();

    /** The cells of {@link #inSight} as a set. It is built on first use, because most bots never need it. */
    private volatile @Nullable Set<C> inSightSet;

    private int turn = TurnChecks.NONE;

    private UnitMemory(Builder<C, U> settings) {
        this.settings = settings;
    }

    /**
     * Starts a memory in which units have no id and never expire.
     *
     * @param speed the most steps that a unit takes in one turn
     */
    public static <C, U> Builder<C, U> builder(
            Topology<C> topology, Function<? super U, ? extends C> position, ToIntFunction<? super U> speed) {
        return new Builder<>(topology, position, speed);
    }

    /**
     * Records one observation. You may call it several times on the same turn; the observations are combined.
     *
     * @param inSight the visible cells, which hold no units except the reported ones
     * @throws IllegalArgumentException if the turn is negative, or earlier than the last one
     */
    public void update(int turn, Iterable<? extends C> inSight, Iterable<? extends U> units) {
        if (TurnChecks.isNewTurn(this.turn, turn)) {
            this.turn = turn;
            this.inSight.clear();
        }
        inSightSet = null;
        inSight.forEach(cell -> this.inSight.add(CellCollections.normalize(settings.topology, cell)));
        expire(withId.values().iterator());
        expire(withoutId.iterator());
        List<U> unitsWithoutId = new ArrayList<>();
        for (U unit : units) {
            Optional<?> id = settings.id.apply(unit);
            if (id.isPresent()) {
                withId.remove(id.get());
                withId.put(id.get(), new Seen<>(unit, turn));
            } else {
                unitsWithoutId.add(unit);
            }
        }
        matchToSightings(unitsWithoutId);
    }

    private void expire(Iterator<Seen<U>> oldestFirst) {
        while (oldestFirst.hasNext() && oldestFirst.next().ageAt(turn) > settings.maxAge) {
            oldestFirst.remove();
        }
    }

    private void matchToSightings(List<U> unitsWithoutId) {
        List<Seen<U>> recent = new ArrayList<>();
        while (!withoutId.isEmpty() && recent.size() < 2 * unitsWithoutId.size() + EXTRA_CANDIDATES) {
            recent.add(withoutId.removeLast());
        }
        List<int[]> candidates = new ArrayList<>();
        unitsWithoutId.forEach(unit -> candidates.add(candidateSightings(unit, recent)));
        BitSet matched = BipartiteMatching.maximum(candidates, recent.size());
        for (int i = recent.size() - 1; i >= 0; i--) {
            if (!matched.get(i)) {
                withoutId.addLast(recent.get(i));
            }
        }
        unitsWithoutId.forEach(unit -> withoutId.addLast(new Seen<>(unit, turn)));
    }

    /** Returns the indices of the sightings that could be this unit, the most likely first. */
    private int[] candidateSightings(U unit, List<Seen<U>> recent) {
        C here = settings.position.apply(unit);
        long[] ranks = new long[recent.size()];
        List<Integer> candidates = new ArrayList<>();
        for (int i = 0; i < ranks.length; i++) {
            Seen<U> earlier = recent.get(i);
            int distance = settings.topology.distance(settings.position.apply(earlier.value()), here);
            if (distance <= maxSteps(earlier) && settings.alike.test(earlier.value(), unit)) {
                ranks[i] = ((long) earlier.ageAt(turn) << 32) + distance;
                candidates.add(i);
            }
        }
        candidates.sort(Comparator.comparingLong(i -> ranks[i]));
        int[] indices = new int[candidates.size()];
        Arrays.setAll(indices, candidates::get);
        return indices;
    }

    private long maxSteps(Seen<U> sighting) {
        return (long) settings.speed.applyAsInt(sighting.value()) * sighting.ageAt(turn);
    }

    /** Returns the turn of the latest update, or -1 before the first. */
    public int turn() {
        return turn;
    }

    /**
     * Returns a new list with the last sighting of each unit, oldest first. A unit that is visible now has the latest
     * turn.
     */
    public List<Seen<U>> sightings() {
        return Stream.concat(withId.values().stream(), withoutId.stream())
                .sorted(Comparator.comparingInt(Seen::turn))
                .toList();
    }

    /** Returns the last sighting of the unit with this id; empty if there was none, or it has expired. */
    public Optional<Seen<U>> lastSeen(Object id) {
        return Optional.ofNullable(withId.get(id));
    }

    /**
     * Forgets the units that match a predicate, such as those that you saw die. It takes time linear in the size of the
     * memory.
     */
    public void forgetIf(Predicate<? super U> test) {
        withId.values().removeIf(sighting -> test.test(sighting.value()));
        withoutId.removeIf(sighting -> test.test(sighting.value()));
    }

    /**
     * Returns a new set of the cells where a unit can be on the latest turn, nearest first. For a visible unit that is
     * only its own cell. Otherwise it is every cell that the unit could have reached since the sighting, except the
     * cells that are visible now.
     *
     * @param passable tells whether the unit can walk through a cell; return true for unknown cells
     * @throws IllegalArgumentException if that is more than {@link HexShape#MAX_LIST_SIZE} cells
     */
    public Set<C> possibleCells(Seen<U> sighting, Predicate<? super C> passable) {
        List<C> layer =
                List.of(CellCollections.normalize(settings.topology, settings.position.apply(sighting.value())));
        Set<C> cells = new LinkedHashSet<>(layer);
        for (long steps = maxSteps(sighting); steps > 0 && !layer.isEmpty(); steps--) {
            List<C> next = new ArrayList<>();
            for (C cell : layer) {
                for (C neighbor : settings.topology.neighbors(cell)) {
                    if (passable.test(neighbor) && cells.add(neighbor)) {
                        next.add(neighbor);
                    }
                }
            }
            if (cells.size() > HexShape.MAX_LIST_SIZE) {
                throw new IllegalArgumentException("a unit last seen on turn " + sighting.turn()
                        + " can be on more than the limit of 16,777,216 cells; set a maxAge");
            }
            layer = next;
        }
        if (sighting.turn() < turn) {
            Set<C> visible = inSightSet;
            if (visible == null) {
                visible = new HashSet<>(inSight);
                inSightSet = visible;
            }
            cells.removeIf(visible::contains);
        }
        return cells;
    }

    /**
     * Returns an independent copy, for example for a look-ahead search. It takes time linear in the size of the memory.
     */
    public UnitMemory<C, U> copy() {
        UnitMemory<C, U> copy = new UnitMemory<>(settings);
        copy.withId.putAll(withId);
        copy.withoutId.addAll(withoutId);
        copy.inSight.addAll(inSight);
        copy.turn = turn;
        return copy;
    }

    /** Collects the settings of a {@link UnitMemory}. */
    public static final class Builder<C, U> {
        private final Topology<C> topology;
        private final Function<? super U, ? extends C> position;
        private final ToIntFunction<? super U> speed;
        private Function<? super U, ? extends Optional<?>> id = unit -> Optional.empty();
        private BiPredicate<? super U, ? super U> alike = (earlier, later) -> true;
        private int maxAge = TurnChecks.FOREVER;

        private Builder(
                Topology<C> topology, Function<? super U, ? extends C> position, ToIntFunction<? super U> speed) {
            this.topology = topology;
            this.position = position;
            this.speed = speed;
        }

        /** Sets how to get a unit's id, a value with {@code equals}. Units with and without one may mix. */
        public Builder<C, U> id(Function<? super U, ? extends Optional<?>> id) {
            this.id = id;
            return this;
        }

        /**
         * Sets the test of whether an earlier and a later unit without ids can be the same unit, for example because
         * they are of the same kind. By default any two can.
         */
        public Builder<C, U> alike(BiPredicate<? super U, ? super U> alike) {
            this.alike = alike;
            return this;
        }

        /** Forgets a unit that has been out of sight for more than this many turns. */
        public Builder<C, U> maxAge(int maxAge) {
            this.maxAge = TurnChecks.requireMaxAge(maxAge);
            return this;
        }

        /** Makes an empty memory. The builder can be used again. */
        public UnitMemory<C, U> build() {
            return new UnitMemory<>(new Builder<C, U>(topology, position, speed)
                    .id(id)
                    .alike(alike)
                    .maxAge(maxAge));
        }
    }
}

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
 * Remembers things that move. A unit that leaves sight is kept where it was last seen, until it shows up again or
 * expires, and {@link #possibleCells} tells where it can be by now.
 *
 * <pre>{@code
 * record Orc(Hex at, int speed) {}
 * UnitMemory<Hex, Orc> orcs = UnitMemory.builder(Topology.hexPlane(), Orc::at, Orc::speed).maxAge(5).build();
 * orcs.update(1, Hex.ORIGIN.disc(3), List.of(new Orc(new Hex(3, 0), 2)));
 * }</pre>
 *
 * <p>Units with an id are followed by it. One without is taken for a recent sighting from which it could have walked
 * there, in the way that explains the most sightings; that is a guess, and takes time in the square of those in sight.
 *
 * @param <C> the type of a cell
 * @param <U> the type of a unit, an immutable value
 */
public final class UnitMemory<C, U> {
    /** So many more nameless sightings than there are such units in sight are tried as their earlier selves. */
    private static final int SPARE_CANDIDATES = 64;

    private final Builder<C, U> settings;
    /** Oldest first, like {@link #nameless}. */
    private final Map<Object, Seen<U>> named = new LinkedHashMap<>();

    private final Deque<Seen<U>> nameless = new ArrayDeque<>();
    private final List<C> inSight = new ArrayList<>();

    /** The same cells, hashed when they are first asked about, since most bots never ask. */
    private volatile @Nullable Set<C> inSightHashed;

    private int turn = Turns.NONE;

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
     * Takes in one look at the world. Several looks on the same turn add up.
     *
     * @param inSight the visible cells, on which no unit can be but those reported
     * @throws IllegalArgumentException if the turn is negative, or earlier than the last one
     */
    public void update(int turn, Iterable<? extends C> inSight, Iterable<? extends U> units) {
        if (Turns.advance(this.turn, turn) != this.turn) {
            this.turn = turn;
            this.inSight.clear();
        }
        inSightHashed = null;
        inSight.forEach(cell -> this.inSight.add(Storage.onMap(settings.topology, cell)));
        expire(named.values().iterator());
        expire(nameless.iterator());
        List<U> strangers = new ArrayList<>();
        for (U unit : units) {
            Optional<?> id = settings.id.apply(unit);
            if (id.isPresent()) {
                named.remove(id.get());
                named.put(id.get(), new Seen<>(unit, turn));
            } else {
                strangers.add(unit);
            }
        }
        recognize(strangers);
    }

    private void expire(Iterator<Seen<U>> oldestFirst) {
        while (oldestFirst.hasNext() && oldestFirst.next().ageAt(turn) > settings.maxAge) {
            oldestFirst.remove();
        }
    }

    private void recognize(List<U> strangers) {
        List<Seen<U>> recent = new ArrayList<>();
        while (!nameless.isEmpty() && recent.size() < 2 * strangers.size() + SPARE_CANDIDATES) {
            recent.add(nameless.removeLast());
        }
        List<int[]> candidates = new ArrayList<>();
        strangers.forEach(unit -> candidates.add(earlierSelves(unit, recent)));
        BitSet explained = Matching.largest(candidates, recent.size());
        for (int i = recent.size() - 1; i >= 0; i--) {
            if (!explained.get(i)) {
                nameless.addLast(recent.get(i));
            }
        }
        strangers.forEach(unit -> nameless.addLast(new Seen<>(unit, turn)));
    }

    /** Lists the sightings that this unit can be, likeliest first. */
    private int[] earlierSelves(U unit, List<Seen<U>> recent) {
        C here = settings.position.apply(unit);
        long[] ranks = new long[recent.size()];
        List<Integer> selves = new ArrayList<>();
        for (int i = 0; i < ranks.length; i++) {
            Seen<U> earlier = recent.get(i);
            int distance = settings.topology.distance(settings.position.apply(earlier.value()), here);
            if (distance <= reach(earlier) && settings.alike.test(earlier.value(), unit)) {
                ranks[i] = ((long) earlier.ageAt(turn) << 32) + distance;
                selves.add(i);
            }
        }
        selves.sort(Comparator.comparingLong(i -> ranks[i]));
        int[] places = new int[selves.size()];
        Arrays.setAll(places, selves::get);
        return places;
    }

    private long reach(Seen<U> sighting) {
        return (long) settings.speed.applyAsInt(sighting.value()) * sighting.ageAt(turn);
    }

    /** Returns the turn of the latest update, or -1 before the first. */
    public int turn() {
        return turn;
    }

    /** Returns a new list with the last sighting of each unit, oldest first. Those in sight bear the latest turn. */
    public List<Seen<U>> sightings() {
        return Stream.concat(named.values().stream(), nameless.stream())
                .sorted(Comparator.comparingInt(Seen::turn))
                .toList();
    }

    /** Returns the last sighting of the unit with this id; empty if there was none, or it has expired. */
    public Optional<Seen<U>> lastSeen(Object id) {
        return Optional.ofNullable(named.get(id));
    }

    /** Drops the units that meet a test, such as those seen to die. It costs one pass over the memory. */
    public void forgetIf(Predicate<? super U> test) {
        named.values().removeIf(sighting -> test.test(sighting.value()));
        nameless.removeIf(sighting -> test.test(sighting.value()));
    }

    /**
     * Returns a new set of the cells where a unit can be on the latest turn, nearest first. That is its own cell if it
     * is in sight. Otherwise it is every cell that it could have walked to since, less those now in sight.
     *
     * @param passable the cells that it can walk through; give unknown ones the benefit of the doubt
     * @throws IllegalArgumentException if that is more than {@link HexShape#MAX_LIST_SIZE} cells
     */
    public Set<C> possibleCells(Seen<U> sighting, Predicate<? super C> passable) {
        List<C> rim = List.of(Storage.onMap(settings.topology, settings.position.apply(sighting.value())));
        Set<C> cells = new LinkedHashSet<>(rim);
        for (long steps = reach(sighting); steps > 0 && !rim.isEmpty(); steps--) {
            List<C> next = new ArrayList<>();
            for (C cell : rim) {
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
            rim = next;
        }
        if (sighting.turn() < turn) {
            Set<C> hashed = inSightHashed;
            if (hashed == null) {
                hashed = new HashSet<>(inSight);
                inSightHashed = hashed;
            }
            cells.removeIf(hashed::contains);
        }
        return cells;
    }

    /** Takes a snapshot for look-ahead; updating either leaves the other alone. It costs one pass over the memory. */
    public UnitMemory<C, U> copy() {
        UnitMemory<C, U> copy = new UnitMemory<>(settings);
        copy.named.putAll(named);
        copy.nameless.addAll(nameless);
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
        private int maxAge = Turns.FOREVER;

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

        /** Sets whether an earlier and a later unit without ids can be the same, for instance by their kind. */
        public Builder<C, U> alike(BiPredicate<? super U, ? super U> alike) {
            this.alike = alike;
            return this;
        }

        /** Forgets a unit that has been out of sight for more than this many turns. */
        public Builder<C, U> maxAge(int maxAge) {
            this.maxAge = Turns.requireMaxAge(maxAge);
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

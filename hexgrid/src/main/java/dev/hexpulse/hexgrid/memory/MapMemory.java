package dev.hexpulse.hexgrid.memory;

import dev.hexpulse.hexgrid.Hex;
import dev.hexpulse.hexgrid.Topology;
import dev.hexpulse.hexgrid.wrap.Wraparound;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Predicate;

/**
 * Remembers ground: something that every cell of the map has, so that a cell in sight without it is off the map. It
 * also keeps the frontier of the unexplored.
 *
 * @param <C> the type of a cell
 * @param <V> the type of the ground, an immutable value with {@code equals}
 */
public final class MapMemory<C, V> {
    /** Mutable, so that seeing a known cell again allocates nothing. */
    private static final class Look<V> {
        V value;
        int turn;

        Look(V value, int turn) {
            this.value = value;
            this.turn = turn;
        }
    }

    private final Topology<C> topology;
    private final Storage<C> storage;
    private final Predicate<? super V> passable;
    private final Map<C, Look<V>> looks;
    private final Set<C> offMap;
    private final Set<C> frontier;
    private final Set<C> changed;
    private int turn = Turns.NONE;

    private MapMemory(Topology<C> topology, Storage<C> storage, Predicate<? super V> passable) {
        this.topology = topology;
        this.storage = storage;
        this.passable = passable;
        looks = storage.newMap();
        offMap = storage.newSet();
        frontier = storage.newSet();
        changed = storage.newSet();
    }

    /**
     * Starts an empty memory of the hex plane.
     *
     * @param passable the ground that units can cross; only that has a {@linkplain #frontier() frontier} beside it
     */
    public static <V> MapMemory<Hex, V> ofHexes(Predicate<? super V> passable) {
        return new MapMemory<>(Topology.hexPlane(), Storage.hexes(), passable);
    }

    /**
     * Starts an empty memory of any other world, like {@link #ofHexes}. On a {@link Wraparound}, all images of a hex
     * count as that hex.
     */
    public static <C, V> MapMemory<C, V> of(Topology<C> topology, Predicate<? super V> passable) {
        return new MapMemory<>(topology, Storage.general(), passable);
    }

    /**
     * Takes in one look at the world. Several looks on the same turn add up.
     *
     * @param inSight the cells that should be visible; those that have never had any ground are off the map
     * @param ground what was reported; these cells count as visible whether or not {@code inSight} lists them
     * @throws IllegalArgumentException if the turn is negative, or earlier than the last one
     */
    public void update(int turn, Iterable<? extends C> inSight, Map<? extends C, ? extends V> ground) {
        if (Turns.advance(this.turn, turn) != this.turn) {
            this.turn = turn;
            changed.clear();
        }
        List<C> opened = new ArrayList<>();
        List<C> closed = new ArrayList<>();
        ground.forEach((cell, value) -> see(Storage.onMap(topology, cell), value, opened, closed));
        for (C image : inSight) {
            C cell = Storage.onMap(topology, image);
            if (!looks.containsKey(cell) && offMap.add(cell)) {
                frontier.remove(cell);
                changed.add(cell);
            }
        }
        for (C cell : opened) {
            for (C neighbor : topology.neighbors(cell)) {
                if (isUnseen(neighbor)) {
                    frontier.add(neighbor);
                }
            }
        }
        for (C cell : closed) {
            for (C neighbor : topology.neighbors(cell)) {
                if (topology.neighbors(neighbor).stream().noneMatch(this::isPassable)) {
                    frontier.remove(neighbor);
                }
            }
        }
    }

    private void see(C cell, V value, List<C> opened, List<C> closed) {
        Look<V> look = looks.get(cell);
        if (look == null) {
            looks.put(cell, new Look<>(value, turn));
            offMap.remove(cell);
            frontier.remove(cell);
        } else {
            look.turn = turn;
            if (look.value.equals(value)) {
                return;
            }
            look.value = value;
        }
        changed.add(cell);
        if (passable.test(value)) {
            opened.add(cell);
        } else if (look != null) {
            closed.add(cell);
        }
    }

    private boolean isUnseen(C cell) {
        return !looks.containsKey(cell) && !offMap.contains(cell);
    }

    private boolean isPassable(C cell) {
        Look<V> look = looks.get(cell);
        return look != null && passable.test(look.value);
    }

    /** Returns the turn of the latest update, or -1 before the first. */
    public int turn() {
        return turn;
    }

    /** Tells how fresh the knowledge of a cell is, as of the latest update. */
    public Visibility visibility(C cell) {
        Look<V> look = looks.get(Storage.onMap(topology, cell));
        if (look == null) {
            return offMap.contains(Storage.onMap(topology, cell)) ? Visibility.OFF_MAP : Visibility.NEVER_SEEN;
        }
        return look.turn == turn ? Visibility.VISIBLE : Visibility.REMEMBERED;
    }

    /** Returns the ground as it was last seen; empty if the cell was never seen or is off the map. */
    public Optional<V> get(C cell) {
        Look<V> look = looks.get(Storage.onMap(topology, cell));
        return look == null ? Optional.empty() : Optional.of(look.value);
    }

    /** Like {@link #get}, with the turn of that look. */
    public Optional<Seen<V>> lastSeen(C cell) {
        Look<V> look = looks.get(Storage.onMap(topology, cell));
        return look == null ? Optional.empty() : Optional.of(new Seen<>(look.value, look.turn));
    }

    /** Returns every cell whose ground is known, visible or not. */
    public Set<C> cells() {
        return Collections.unmodifiableSet(looks.keySet());
    }

    /** Returns the cells that were in sight and turned out not to exist. */
    public Set<C> offMap() {
        return Collections.unmodifiableSet(offMap);
    }

    /** Returns the cells that, on the latest turn, were first seen, found to be off the map, or had other ground. */
    public Set<C> changed() {
        return Collections.unmodifiableSet(changed);
    }

    /** Returns the never-seen cells that touch known, passable ground: the places where exploring can go on. */
    public Set<C> frontier() {
        return Collections.unmodifiableSet(frontier);
    }

    /** Counts the never-seen cells that a viewer would reveal, if nothing blocks its sight. */
    public int revealedFrom(C viewer, int radius) {
        return revealedBy(topology.within(viewer, radius));
    }

    /** Counts the never-seen cells in a view of any shape, such as a field of view or a sector. */
    public int revealedBy(Iterable<? extends C> view) {
        int count = 0;
        for (C cell : view) {
            if (isUnseen(Storage.onMap(topology, cell))) {
                count++;
            }
        }
        return count;
    }

    /** Takes a snapshot for look-ahead; updating either leaves the other alone. It costs one pass over the memory. */
    public MapMemory<C, V> copy() {
        MapMemory<C, V> copy = new MapMemory<>(topology, storage, passable);
        looks.forEach((cell, look) -> copy.looks.put(cell, new Look<>(look.value, look.turn)));
        copy.offMap.addAll(offMap);
        copy.frontier.addAll(frontier);
        copy.changed.addAll(changed);
        copy.turn = turn;
        return copy;
    }
}

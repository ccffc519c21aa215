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
 * Remembers the terrain (the "ground") under fog of war. Every cell of the map has ground, so a visible cell for which
 * none was ever reported is off the map. It also keeps the {@linkplain #frontier() frontier}: the unexplored cells next
 * to explored ones.
 *
 * @param <C> the type of a cell
 * @param <V> the type of the ground, an immutable value with {@code equals}
 */
public final class MapMemory<C, V> {
    /** Mutable, so that seeing a known cell again allocates nothing. */
    private static final class Observation<V> {
        V value;
        int turn;

        Observation(V value, int turn) {
            this.value = value;
            this.turn = turn;
        }
    }

    private final Topology<C> topology;
    private final CellCollections<C> collections;
    private final Predicate<? super V> passable;
    private final Map<C, Observation<V>> observations;
    private final Set<C> offMap;
    private final Set<C> frontier;
    private final Set<C> changed;
    private int turn = TurnChecks.NONE;

    private MapMemory(Topology<C> topology, CellCollections<C> collections, Predicate<? super V> passable) {
        this.topology = topology;
        this.collections = collections;
        this.passable = passable;
        observations = collections.newMap();
        offMap = collections.newSet();
        frontier = collections.newSet();
        changed = collections.newSet();
    }

    /**
     * Starts an empty memory of the hex plane.
     *
     * @param passable tells whether units can cross a type of ground; only cells next to such ground can be in the
     *     {@linkplain #frontier() frontier}
     */
    public static <V> MapMemory<Hex, V> ofHexes(Predicate<? super V> passable) {
        return new MapMemory<>(Topology.hexPlane(), CellCollections.hexes(), passable);
    }

    /**
     * Like {@link #ofHexes}, for any other topology. On a {@link Wraparound}, a hex outside the map counts as the hex
     * that it wraps to.
     */
    public static <C, V> MapMemory<C, V> of(Topology<C> topology, Predicate<? super V> passable) {
        return new MapMemory<>(topology, CellCollections.general(), passable);
    }

    /**
     * Records one observation. You may call it several times on the same turn; the observations are combined.
     *
     * @param inSight the cells that should be visible; those that have never had any ground are off the map
     * @param ground what was reported; these cells count as visible whether or not {@code inSight} lists them
     * @throws IllegalArgumentException if the turn is negative, or earlier than the last one
     */
    public void update(int turn, Iterable<? extends C> inSight, Map<? extends C, ? extends V> ground) {
        if (TurnChecks.isNewTurn(this.turn, turn)) {
            this.turn = turn;
            changed.clear();
        }
        List<C> nowPassable = new ArrayList<>();
        List<C> nowImpassable = new ArrayList<>();
        ground.forEach(
                (cell, value) -> observe(CellCollections.normalize(topology, cell), value, nowPassable, nowImpassable));
        for (C image : inSight) {
            C cell = CellCollections.normalize(topology, image);
            if (!observations.containsKey(cell) && offMap.add(cell)) {
                frontier.remove(cell);
                changed.add(cell);
            }
        }
        for (C cell : nowPassable) {
            for (C neighbor : topology.neighbors(cell)) {
                if (isUnseen(neighbor)) {
                    frontier.add(neighbor);
                }
            }
        }
        for (C cell : nowImpassable) {
            for (C neighbor : topology.neighbors(cell)) {
                if (topology.neighbors(neighbor).stream().noneMatch(this::isPassable)) {
                    frontier.remove(neighbor);
                }
            }
        }
    }

    private void observe(C cell, V value, List<C> nowPassable, List<C> nowImpassable) {
        Observation<V> observation = observations.get(cell);
        if (observation == null) {
            observations.put(cell, new Observation<>(value, turn));
            offMap.remove(cell);
            frontier.remove(cell);
        } else {
            observation.turn = turn;
            if (observation.value.equals(value)) {
                return;
            }
            observation.value = value;
        }
        changed.add(cell);
        if (passable.test(value)) {
            nowPassable.add(cell);
        } else if (observation != null) {
            nowImpassable.add(cell);
        }
    }

    private boolean isUnseen(C cell) {
        return !observations.containsKey(cell) && !offMap.contains(cell);
    }

    private boolean isPassable(C cell) {
        Observation<V> observation = observations.get(cell);
        return observation != null && passable.test(observation.value);
    }

    /** Returns the turn of the latest update, or -1 before the first. */
    public int turn() {
        return turn;
    }

    /** Tells whether a cell is visible, remembered, never seen or off the map, as of the latest update. */
    public Visibility visibility(C cell) {
        Observation<V> observation = observations.get(CellCollections.normalize(topology, cell));
        if (observation == null) {
            return offMap.contains(CellCollections.normalize(topology, cell))
                    ? Visibility.OFF_MAP
                    : Visibility.NEVER_SEEN;
        }
        return observation.turn == turn ? Visibility.VISIBLE : Visibility.REMEMBERED;
    }

    /** Returns the ground as it was last seen; empty if the cell was never seen or is off the map. */
    public Optional<V> get(C cell) {
        Observation<V> observation = observations.get(CellCollections.normalize(topology, cell));
        return observation == null ? Optional.empty() : Optional.of(observation.value);
    }

    /** Like {@link #get}, with the turn on which the cell was last seen. */
    public Optional<Seen<V>> lastSeen(C cell) {
        Observation<V> observation = observations.get(CellCollections.normalize(topology, cell));
        return observation == null ? Optional.empty() : Optional.of(new Seen<>(observation.value, observation.turn));
    }

    /** Returns every cell whose ground is known, visible or not. */
    public Set<C> cells() {
        return Collections.unmodifiableSet(observations.keySet());
    }

    /** Returns the cells that were in sight and turned out not to exist. */
    public Set<C> offMap() {
        return Collections.unmodifiableSet(offMap);
    }

    /**
     * Returns the cells that changed on the latest turn: they were seen for the first time, were found to be off the
     * map, or had different ground than before.
     */
    public Set<C> changed() {
        return Collections.unmodifiableSet(changed);
    }

    /** Returns the never-seen cells that are next to known, passable ground. Go there to explore. */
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
            if (isUnseen(CellCollections.normalize(topology, cell))) {
                count++;
            }
        }
        return count;
    }

    /**
     * Returns an independent copy, for example for a look-ahead search. It takes time linear in the size of the memory.
     */
    public MapMemory<C, V> copy() {
        MapMemory<C, V> copy = new MapMemory<>(topology, collections, passable);
        observations.forEach((cell, observation) ->
                copy.observations.put(cell, new Observation<>(observation.value, observation.turn)));
        copy.offMap.addAll(offMap);
        copy.frontier.addAll(frontier);
        copy.changed.addAll(changed);
        copy.turn = turn;
        return copy;
    }
}

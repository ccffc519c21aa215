package dev.hexpulse.hexgrid.memory;

import dev.hexpulse.hexgrid.Hex;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Deque;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Predicate;

/**
 * Remembers things that do not move but can disappear, such as food. A cell holds at most one. The memory forgets a
 * thing when its cell is visible and the thing is not reported. A thing out of sight is kept, with the turn on which it
 * was last seen.
 *
 * @param <C> the type of a cell
 * @param <V> the type of a thing, an immutable value with {@code equals}
 */
public final class ThingMemory<C, V> {
    private final CellCollections<C> collections;
    private final Map<C, Seen<V>> things;
    private final Set<C> changed;
    /** The cells reported by each update, oldest first, so that expiring never scans the whole memory. */
    private final Deque<Seen<List<C>>> reports = new ArrayDeque<>();

    private final int maxAge;
    private int turn = TurnChecks.NONE;

    private ThingMemory(CellCollections<C> collections, int maxAge) {
        this.collections = collections;
        this.maxAge = TurnChecks.requireMaxAge(maxAge);
        things = collections.newMap();
        changed = collections.newSet();
    }

    /** Starts an empty memory of things on hexes, in which nothing expires. */
    public static <V> ThingMemory<Hex, V> ofHexes() {
        return ofHexes(TurnChecks.FOREVER);
    }

    /** Starts an empty memory of things on hexes, which forgets what has been out of sight for over maxAge turns. */
    public static <V> ThingMemory<Hex, V> ofHexes(int maxAge) {
        return new ThingMemory<>(CellCollections.hexes(), maxAge);
    }

    /** Like {@link #ofHexes()}, for any other type of cell. */
    public static <C, V> ThingMemory<C, V> of() {
        return of(TurnChecks.FOREVER);
    }

    /** Like {@link #ofHexes(int)}, for any other type of cell. */
    public static <C, V> ThingMemory<C, V> of(int maxAge) {
        return new ThingMemory<>(CellCollections.general(), maxAge);
    }

    /**
     * Records one observation. You may call it several times on the same turn; the observations are combined.
     *
     * @param inSight the cells that are visible; a thing remembered there is forgotten unless it is reported again
     * @param found the things that were reported, whether or not {@code inSight} lists their cells
     * @throws IllegalArgumentException if the turn is negative, or earlier than the last one
     */
    public void update(int turn, Iterable<? extends C> inSight, Map<? extends C, ? extends V> found) {
        if (TurnChecks.isNewTurn(this.turn, turn)) {
            this.turn = turn;
            changed.clear();
        }
        for (C cell : inSight) {
            if (things.containsKey(cell) && !found.containsKey(cell)) {
                forget(cell);
            }
        }
        found.forEach((cell, value) -> {
            Seen<V> before = things.put(cell, new Seen<>(value, turn));
            if (before == null || !before.value().equals(value)) {
                changed.add(cell);
            }
        });
        if (maxAge != TurnChecks.FOREVER) {
            reports.addLast(new Seen<>(new ArrayList<>(found.keySet()), turn));
            expire();
        }
    }

    /**
     * Like {@link #update}, for a view that is too large to list, such as whole sectors of a map. It calls
     * {@code inSight} once for each remembered thing, so its cost depends on the size of the memory and not of the
     * view.
     */
    public void updateWhere(int turn, Predicate<? super C> inSight, Map<? extends C, ? extends V> found) {
        update(turn, things.keySet().stream().filter(inSight).toList(), found);
    }

    private void expire() {
        while (reports.getFirst().ageAt(turn) > maxAge) {
            for (C cell : reports.removeFirst().value()) {
                Seen<V> thing = things.get(cell);
                if (thing != null && thing.ageAt(turn) > maxAge) {
                    forget(cell);
                }
            }
        }
    }

    /**
     * Forgets the thing on a cell. Use it when you know without seeing it that the thing is gone, for example from a
     * rule of the game.
     */
    public void forget(C cell) {
        if (things.remove(cell) != null) {
            changed.add(cell);
        }
    }

    /** Returns the turn of the latest update, or -1 before the first. */
    public int turn() {
        return turn;
    }

    /** Returns the thing that is believed to lie on a cell. */
    public Optional<V> get(C cell) {
        return lastSeen(cell).map(Seen::value);
    }

    /** Like {@link #get}, with the turn on which it was last in sight. */
    public Optional<Seen<V>> lastSeen(C cell) {
        return Optional.ofNullable(things.get(cell));
    }

    /** Returns every thing that is believed to exist, by its cell. */
    public Map<C, Seen<V>> asMap() {
        return Collections.unmodifiableMap(things);
    }

    /** Returns the cells on which, on the latest turn, a thing appeared, changed, disappeared or expired. */
    public Set<C> changed() {
        return Collections.unmodifiableSet(changed);
    }

    /**
     * Returns an independent copy, for example for a look-ahead search. It takes time linear in the size of the memory.
     */
    public ThingMemory<C, V> copy() {
        ThingMemory<C, V> copy = new ThingMemory<>(collections, maxAge);
        copy.things.putAll(things);
        copy.changed.addAll(changed);
        copy.reports.addAll(reports);
        copy.turn = turn;
        return copy;
    }
}

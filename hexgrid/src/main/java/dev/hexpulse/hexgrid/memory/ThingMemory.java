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
 * Remembers things that lie still and can vanish, such as food, one to a cell. A thing that should be in sight and is
 * not there is forgotten. A thing out of sight stays, and ages.
 *
 * @param <C> the type of a cell
 * @param <V> the type of a thing, an immutable value with {@code equals}
 */
public final class ThingMemory<C, V> {
    private final Storage<C> storage;
    private final Map<C, Seen<V>> things;
    private final Set<C> changed;
    /** The cells reported by each update, oldest first, so that expiring never scans the whole memory. */
    private final Deque<Seen<List<C>>> reports = new ArrayDeque<>();

    private final int maxAge;
    private int turn = Turns.NONE;

    private ThingMemory(Storage<C> storage, int maxAge) {
        this.storage = storage;
        this.maxAge = Turns.requireMaxAge(maxAge);
        things = storage.newMap();
        changed = storage.newSet();
    }

    /** Starts an empty memory of things on hexes, in which nothing expires. */
    public static <V> ThingMemory<Hex, V> ofHexes() {
        return ofHexes(Turns.FOREVER);
    }

    /** Starts an empty memory of things on hexes, which forgets what has been out of sight for over maxAge turns. */
    public static <V> ThingMemory<Hex, V> ofHexes(int maxAge) {
        return new ThingMemory<>(Storage.hexes(), maxAge);
    }

    /** Like {@link #ofHexes()}, for any other type of cell. */
    public static <C, V> ThingMemory<C, V> of() {
        return of(Turns.FOREVER);
    }

    /** Like {@link #ofHexes(int)}, for any other type of cell. */
    public static <C, V> ThingMemory<C, V> of(int maxAge) {
        return new ThingMemory<>(Storage.general(), maxAge);
    }

    /**
     * Takes in one look at the world. Several looks on the same turn add up.
     *
     * @param inSight the cells that are visible; a thing remembered there is forgotten unless it is reported again
     * @param found the things that were reported, whether or not {@code inSight} lists their cells
     * @throws IllegalArgumentException if the turn is negative, or earlier than the last one
     */
    public void update(int turn, Iterable<? extends C> inSight, Map<? extends C, ? extends V> found) {
        if (Turns.advance(this.turn, turn) != this.turn) {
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
        if (maxAge != Turns.FOREVER) {
            reports.addLast(new Seen<>(new ArrayList<>(found.keySet()), turn));
            expire();
        }
    }

    /**
     * Like {@link #update}, for a view that is too large to list, such as whole sectors of a map. It asks the test once
     * for each remembered thing, so its cost follows the memory and not the view.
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

    /** Drops a thing that is known to be gone without a look, for instance because a rule says so. */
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

    /** Returns the cells on which, on the latest turn, a thing appeared, differed, vanished or expired. */
    public Set<C> changed() {
        return Collections.unmodifiableSet(changed);
    }

    /** Takes a snapshot for look-ahead; updating either leaves the other alone. It costs one pass over the memory. */
    public ThingMemory<C, V> copy() {
        ThingMemory<C, V> copy = new ThingMemory<>(storage, maxAge);
        copy.things.putAll(things);
        copy.changed.addAll(changed);
        copy.reports.addAll(reports);
        copy.turn = turn;
        return copy;
    }
}

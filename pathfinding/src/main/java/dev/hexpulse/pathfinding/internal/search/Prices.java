package dev.hexpulse.pathfinding.internal.search;

import dev.hexpulse.pathfinding.internal.collect.IntList;
import dev.hexpulse.pathfinding.internal.costs.Changes;
import dev.hexpulse.pathfinding.internal.costs.Terrain;
import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/**
 * The costs of entering under one combination of layers and blockers, fused into one array. A cell is priced when a
 * search first needs it, and again after the journals have named it. So a view that is used once costs what its search
 * visits, and one that is used often costs a single load for each cell.
 */
final class Prices<C> {
    final Terrain<C> terrain;

    /** By index; 0 until it is known. */
    int[] known;

    private @Nullable Landmarks<C> landmarks;

    private final Changes changes;
    /** The cells that have been priced, for as long as they are few. */
    private final IntList filled = new IntList();

    private boolean isMostlyFilled;

    /** Takes over the array of a view that is no longer needed. */
    Prices(Terrain<C> terrain, @Nullable Prices<C> evicted) {
        this.terrain = terrain;
        changes = terrain.watch(false);
        known = new int[0];
        if (evicted != null && !evicted.terrain.isBare()) {
            evicted.forgetAll();
            known = evicted.known;
        }
    }

    void catchUp() {
        int[] base = terrain.base.array();
        if (terrain.isBare()) {
            known = base;
        } else if (known.length < base.length) {
            known = Arrays.copyOf(known, base.length);
        }
        if (!changes.any()) {
            return;
        }
        if (landmarks != null) {
            landmarks.forget();
        }
        if (terrain.isBare()) {
            changes.skip();
            return;
        }
        IntList changed = changes.take();
        if (changed == null) {
            forgetAll();
        } else {
            forget(changed);
        }
    }

    private void forget(IntList cells) {
        for (int i = 0; i < cells.size(); i++) {
            known[cells.get(i)] = 0;
        }
    }

    private void forgetAll() {
        if (isMostlyFilled) {
            Arrays.fill(known, 0);
        } else {
            forget(filled);
        }
        filled.truncate(0);
        isMostlyFilled = false;
    }

    /** Whatever is in there holds for today's prices. */
    Landmarks<C> landmarks() {
        landmarks = landmarks == null ? new Landmarks<>() : landmarks;
        return landmarks;
    }

    int of(int cell) {
        int price = known[cell];
        return price != 0 ? price : learn(cell);
    }

    private int learn(int cell) {
        int price = terrain.costOfEntering(cell);
        if (price != 0) {
            known[cell] = price;
            isMostlyFilled |= filled.size() > known.length / 16;
            if (!isMostlyFilled) {
                filled.add(cell);
            }
        }
        return price;
    }
}

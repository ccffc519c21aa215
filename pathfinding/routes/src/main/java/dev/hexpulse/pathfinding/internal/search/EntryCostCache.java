package dev.hexpulse.pathfinding.internal.search;

import dev.hexpulse.pathfinding.internal.collect.IntList;
import dev.hexpulse.pathfinding.internal.costs.ChangeTracker;
import dev.hexpulse.pathfinding.internal.costs.TerrainView;
import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/**
 * Caches the cost of entering each cell, for one combination of layers and blockers, in one array. An entry is computed
 * when a search first needs it, and again after its cell has changed. So a terrain that is searched once pays only for
 * the visited cells, and one that is searched often pays one array read per cell.
 */
final class EntryCostCache<C> {
    final TerrainView<C> terrain;

    /** By index; 0 until it is known. */
    int[] known;

    private @Nullable AltLandmarks<C> landmarks;

    private final ChangeTracker changes;
    /** The cells whose entries have been computed. It is no longer kept once there are many. */
    private final IntList filled = new IntList();

    private boolean isMostlyFilled;

    /** Reuses the array of an evicted cache, if there is one. */
    EntryCostCache(TerrainView<C> terrain, @Nullable EntryCostCache<C> evicted) {
        this.terrain = terrain;
        changes = terrain.trackChanges(false);
        known = new int[0];
        if (evicted != null && !evicted.terrain.hasOnlyBaseCosts()) {
            evicted.clearAll();
            known = evicted.known;
        }
    }

    void refresh() {
        int[] base = terrain.base.array();
        if (terrain.hasOnlyBaseCosts()) {
            known = base;
        } else if (known.length < base.length) {
            known = Arrays.copyOf(known, base.length);
        }
        if (!changes.any()) {
            return;
        }
        if (landmarks != null) {
            landmarks.clear();
        }
        if (terrain.hasOnlyBaseCosts()) {
            changes.skip();
            return;
        }
        IntList changed = changes.take();
        if (changed == null) {
            clearAll();
        } else {
            clear(changed);
        }
    }

    private void clear(IntList cells) {
        for (int i = 0; i < cells.size(); i++) {
            known[cells.get(i)] = 0;
        }
    }

    private void clearAll() {
        if (isMostlyFilled) {
            Arrays.fill(known, 0);
        } else {
            clear(filled);
        }
        filled.truncate(0);
        isMostlyFilled = false;
    }

    /** Returns the landmarks. They are cleared whenever a cost changes, so they are always valid. */
    AltLandmarks<C> landmarks() {
        landmarks = landmarks == null ? new AltLandmarks<>() : landmarks;
        return landmarks;
    }

    int of(int cell) {
        int entryCost = known[cell];
        return entryCost != 0 ? entryCost : compute(cell);
    }

    private int compute(int cell) {
        int entryCost = terrain.costOfEntering(cell);
        if (entryCost != 0) {
            known[cell] = entryCost;
            isMostlyFilled |= filled.size() > known.length / 16;
            if (!isMostlyFilled) {
                filled.add(cell);
            }
        }
        return entryCost;
    }
}

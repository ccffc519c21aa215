package dev.hexpulse.hexgrid.collect;

import dev.hexpulse.hexgrid.Hex;
import java.util.Arrays;
import java.util.ConcurrentModificationException;
import java.util.Iterator;
import java.util.NoSuchElementException;
import org.jspecify.annotations.Nullable;

/**
 * Iterates over a {@link HexTable} in reading order. A band is a horizontal row of 8 by 8 blocks. The iterator passes
 * over each band eight times, once for each row of hexes.
 */
final class HexTableIterator implements Iterator<Hex> {
    private final HexTable table;
    private final long[] keys;
    private final long[] masks;
    private int expectedModCount;
    private int remaining;
    private int bandStart;
    private int block = -1;
    private int row;
    /** The hexes of the current block and row that are still to come. */
    private int bits;

    private @Nullable Hex last;

    HexTableIterator(HexTable table) {
        this.table = table;
        keys = table.sortedKeys();
        masks = new long[keys.length];
        Arrays.setAll(masks, i -> table.mask(keys[i]));
        expectedModCount = table.modCount();
        remaining = table.size();
    }

    @Override
    public boolean hasNext() {
        return remaining > 0;
    }

    @Override
    public Hex next() {
        requireUnchanged();
        if (remaining == 0) {
            throw new NoSuchElementException();
        }
        while (bits == 0) {
            block++;
            if (block == keys.length || HexTable.firstR(keys[block]) != HexTable.firstR(keys[bandStart])) {
                row = (row + 1) & 7;
                bandStart = row == 0 ? block : bandStart;
                block = bandStart;
            }
            bits = (int) (masks[block] >>> (8 * row)) & 0xFF;
        }
        Hex hex = new Hex(
                HexTable.firstQ(keys[block]) + Integer.numberOfTrailingZeros(bits), HexTable.firstR(keys[block]) + row);
        bits &= bits - 1;
        remaining--;
        last = hex;
        return hex;
    }

    @Override
    public void remove() {
        if (last == null) {
            throw new IllegalStateException("next() must come before each remove()");
        }
        requireUnchanged();
        table.remove(last);
        expectedModCount = table.modCount();
        last = null;
    }

    private void requireUnchanged() {
        if (expectedModCount != table.modCount()) {
            throw new ConcurrentModificationException();
        }
    }
}

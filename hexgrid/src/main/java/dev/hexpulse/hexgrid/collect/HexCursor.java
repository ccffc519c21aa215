package dev.hexpulse.hexgrid.collect;

import dev.hexpulse.hexgrid.Hex;
import java.util.Arrays;
import java.util.ConcurrentModificationException;
import java.util.Iterator;
import java.util.NoSuchElementException;
import org.jspecify.annotations.Nullable;

/** Walks a table in reading order: each band of blocks once for each of its eight rows. */
final class HexCursor implements Iterator<Hex> {
    private final HexTable table;
    private final long[] keys;
    private final long[] masks;
    private int changes;
    private int left;
    private int bandStart;
    private int block = -1;
    private int row;
    /** The hexes of the current block and row that are still to come. */
    private int bits;

    private @Nullable Hex last;

    HexCursor(HexTable table) {
        this.table = table;
        keys = table.order();
        masks = new long[keys.length];
        Arrays.setAll(masks, i -> table.mask(keys[i]));
        changes = table.changes();
        left = table.size();
    }

    @Override
    public boolean hasNext() {
        return left > 0;
    }

    @Override
    public Hex next() {
        requireUnchanged();
        if (left == 0) {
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
        left--;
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
        changes = table.changes();
        last = null;
    }

    private void requireUnchanged() {
        if (changes != table.changes()) {
            throw new ConcurrentModificationException();
        }
    }
}

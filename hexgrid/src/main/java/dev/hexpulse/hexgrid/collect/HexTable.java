package dev.hexpulse.hexgrid.collect;

import dev.hexpulse.hexgrid.Hex;
import java.lang.reflect.Array;
import java.util.Arrays;
import java.util.function.IntFunction;
import org.jspecify.annotations.Nullable;

/**
 * The storage behind all hex collections. The plane is cut into blocks of 8 by 8. An open-addressed table gives each
 * block in use a 64-bit mask of its hexes, and an array of their values, packed in the order of the bits.
 *
 * <p>It is fast because neighbours share a block, so the table is up to 64 times smaller than one of hexes and stays in
 * cache, and because a look-up follows no pointer to a key: it is one multiplication, one probe and one bit count.
 *
 * <p>A <i>place</i> is a slot of the table and an index into its values. It holds until the next insertion or removal.
 */
final class HexTable {
    static final int ABSENT = -1;

    private static final int MIN_SLOTS = 4;

    /**
     * The high half multiplies a key's column and the low half its row. They are the reciprocals of the plastic number
     * and of its square, which spread a patch of the plane as evenly as the golden ratio does a line.
     */
    private static final long SPREAD = 0xC13FA9A9_91E10DA5L;

    /** Makes an array for values, of any element type; null for a set. */
    private final @Nullable IntFunction<Object> newArray;
    /** For each slot, the block's key and then its mask. A mask of 0 marks a free slot. */
    private long[] blocks = new long[2 * MIN_SLOTS];

    private Object[] values = new Object[MIN_SLOTS];
    private int blockCount;
    private int size;
    private int changes;
    /** The keys of all blocks in reading order, sorted when an iteration needs them. */
    private volatile long @Nullable [] order;

    HexTable(@Nullable IntFunction<Object> newArray) {
        this.newArray = newArray;
    }

    int size() {
        return size;
    }

    int changes() {
        return changes;
    }

    /** Sorts by row and then by column, negative ones included. */
    static long key(int q, int r) {
        return (long) (r >> 3) << 32 | ((q >> 3) + (1L << 31));
    }

    static int firstQ(long key) {
        return ((int) key ^ Integer.MIN_VALUE) << 3;
    }

    static int firstR(long key) {
        return (int) (key >> 32) << 3;
    }

    private static long bit(int q, int r) {
        return 1L << ((r & 7) << 3 | (q & 7));
    }

    private int home(long key) {
        return (int) ((key * SPREAD) >>> (33 + Integer.numberOfLeadingZeros(values.length)));
    }

    /** Returns the block's slot, or the free one that it would take. */
    private int slotOf(long key) {
        int slot = home(key);
        while (blocks[2 * slot] != key && blocks[2 * slot + 1] != 0) {
            slot = (slot + 1) & (values.length - 1);
        }
        return slot;
    }

    long mask(long key) {
        return blocks[2 * slotOf(key) + 1];
    }

    /** Returns the place of a hex, or {@link #ABSENT}, which is also the answer for anything but a hex. */
    int find(@Nullable Object key) {
        if (!(key instanceof Hex hex)) {
            return ABSENT;
        }
        int slot = slotOf(key(hex.q(), hex.r()));
        long mask = blocks[2 * slot + 1];
        long bit = bit(hex.q(), hex.r());
        return (mask & bit) == 0 ? ABSENT : slot << 6 | Long.bitCount(mask & (bit - 1));
    }

    Object array(int place) {
        return values[place >>> 6];
    }

    static int index(int place) {
        return place & 63;
    }

    /** Returns the place of a hex. If it was absent, it is added with a value of null or 0. */
    int findOrAdd(Hex hex) {
        long key = key(hex.q(), hex.r());
        int slot = slotOf(key);
        if (blocks[2 * slot + 1] == 0) {
            if (2 * ++blockCount > values.length) {
                resize(2 * values.length);
                slot = slotOf(key);
            }
            blocks[2 * slot] = key;
            order = null;
        }
        long mask = blocks[2 * slot + 1];
        long bit = bit(hex.q(), hex.r());
        int index = Long.bitCount(mask & (bit - 1));
        if ((mask & bit) == 0) {
            blocks[2 * slot + 1] = mask | bit;
            size++;
            changes++;
            if (newArray != null) {
                values[slot] = opened(newArray, values[slot], Long.bitCount(mask), index);
            }
        }
        return slot << 6 | index;
    }

    /** An array holds at least its count rounded up to a power of two, and is blank beyond the count. */
    private static Object opened(IntFunction<Object> newArray, Object array, int count, int index) {
        if (count == 0) {
            return newArray.apply(1);
        }
        Object target = array;
        if (count == Array.getLength(array)) {
            target = newArray.apply(2 * count);
            System.arraycopy(array, 0, target, 0, index);
        }
        System.arraycopy(array, index, target, index + 1, count - index);
        blank(target, index);
        return target;
    }

    private static void blank(Object array, int index) {
        if (array instanceof int[] ints) {
            ints[index] = 0;
        } else {
            Arrays.fill((Object[]) array, index, index + 1, null);
        }
    }

    boolean remove(@Nullable Object key) {
        int place = find(key);
        if (place == ABSENT || !(key instanceof Hex hex)) {
            return false;
        }
        int slot = place >>> 6;
        blocks[2 * slot + 1] &= ~bit(hex.q(), hex.r());
        size--;
        changes++;
        int count = Long.bitCount(blocks[2 * slot + 1]);
        if (count == 0) {
            free(slot);
        } else if (newArray != null) {
            System.arraycopy(values[slot], index(place) + 1, values[slot], index(place), count - index(place));
            blank(values[slot], count);
        }
        return true;
    }

    /** Moves later blocks of the probe run back into the gap, so that no tombstone is needed. */
    private void free(int slot) {
        int last = values.length - 1;
        int gap = slot;
        for (int next = (gap + 1) & last; blocks[2 * next + 1] != 0; next = (next + 1) & last) {
            if (((next - home(blocks[2 * next])) & last) >= ((next - gap) & last)) {
                System.arraycopy(blocks, 2 * next, blocks, 2 * gap, 2);
                values[gap] = values[next];
                gap = next;
            }
        }
        blocks[2 * gap + 1] = 0;
        blank(values, gap);
        order = null;
        if (8 * --blockCount < values.length && values.length > MIN_SLOTS) {
            resize(values.length / 2);
        }
    }

    private void resize(int slots) {
        long[] oldBlocks = blocks;
        Object[] oldValues = values;
        blocks = new long[2 * slots];
        values = new Object[slots];
        for (int old = 0; old < oldValues.length; old++) {
            if (oldBlocks[2 * old + 1] != 0) {
                int slot = slotOf(oldBlocks[2 * old]);
                System.arraycopy(oldBlocks, 2 * old, blocks, 2 * slot, 2);
                values[slot] = oldValues[old];
            }
        }
    }

    void clear() {
        blocks = new long[2 * MIN_SLOTS];
        values = new Object[MIN_SLOTS];
        blockCount = 0;
        size = 0;
        changes++;
        order = null;
    }

    HexTable copy() {
        HexTable copy = new HexTable(newArray);
        copy.blocks = blocks.clone();
        copy.values = values.clone();
        copy.blockCount = blockCount;
        copy.size = size;
        for (int slot = 0; slot < values.length; slot++) {
            if (values[slot] != null) {
                copy.values[slot] =
                        values[slot] instanceof int[] ints ? ints.clone() : ((Object[]) values[slot]).clone();
            }
        }
        return copy;
    }

    long[] order() {
        long[] keys = order;
        if (keys == null) {
            keys = new long[blockCount];
            int count = 0;
            for (int slot = 0; slot < values.length; slot++) {
                if (blocks[2 * slot + 1] != 0) {
                    keys[count++] = blocks[2 * slot];
                }
            }
            Arrays.sort(keys);
            order = keys;
        }
        return keys;
    }
}

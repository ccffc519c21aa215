package dev.hexpulse.hexgrid.collect;

import dev.hexpulse.hexgrid.Hex;
import java.lang.reflect.Array;
import java.util.Arrays;
import java.util.function.IntFunction;
import org.jspecify.annotations.Nullable;

/**
 * The hash table that stores all hex collections. The plane is divided into blocks of 8 by 8 hexes. For each block in
 * use, the table holds a 64-bit mask of its hexes and an array of their values, packed in the order of the bits. This
 * is the bitmap compression of Bagwell's "Ideal Hash Trees" (2001), with only one level.
 *
 * <p>The table uses open addressing with linear probing (Knuth, The Art of Computer Programming, volume 3, section
 * 6.4). A look-up, an insertion and a removal take O(1) expected time, amortised over resizing. The first iteration
 * after a block was added or removed sorts the b blocks in O(b log b).
 *
 * <p>It is fast for two reasons. Neighbours share a block, so the table has up to 64 times fewer entries than a table
 * of hexes and stays in the CPU cache. And a look-up reads no key object: it is one multiplication, usually one probe,
 * and one bit count.
 *
 * <p>A <i>location</i> is one {@code int} that holds a slot of the table and an index into that slot's values. It is
 * valid until the next insertion or removal.
 */
final class HexTable {
    static final int ABSENT = -1;

    private static final int MIN_SLOTS = 4;

    /**
     * The constant for multiplicative hashing. The high half multiplies a key's column, and the low half its row. The
     * halves are the reciprocals of the plastic number and of its square. They distribute a two-dimensional area
     * evenly, as the golden ratio does for one dimension in Fibonacci hashing.
     */
    private static final long HASH_MULTIPLIER = 0xC13FA9A9_91E10DA5L;

    /** Makes an array for values, of any element type; null for a set. */
    private final @Nullable IntFunction<Object> newArray;
    /** For each slot, the block's key and then its mask. A mask of 0 marks a free slot. */
    private long[] blocks = new long[2 * MIN_SLOTS];

    private Object[] values = new Object[MIN_SLOTS];
    private int blockCount;
    private int size;
    private int modCount;
    /** The keys of all blocks in reading order, sorted when an iteration needs them. */
    private volatile long @Nullable [] sortedKeys;

    HexTable(@Nullable IntFunction<Object> newArray) {
        this.newArray = newArray;
    }

    int size() {
        return size;
    }

    boolean hasValues() {
        return newArray != null;
    }

    int modCount() {
        return modCount;
    }

    /** Returns the key of a hex's block. Keys sort by row and then by column, also for negative coordinates. */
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

    private int preferredSlot(long key) {
        return (int) ((key * HASH_MULTIPLIER) >>> (33 + Integer.numberOfLeadingZeros(values.length)));
    }

    /** Returns the block's slot, or the free slot where it would be inserted. */
    private int slotOf(long key) {
        int slot = preferredSlot(key);
        while (blocks[2 * slot] != key && blocks[2 * slot + 1] != 0) {
            slot = (slot + 1) & (values.length - 1);
        }
        return slot;
    }

    long mask(long key) {
        return blocks[2 * slotOf(key) + 1];
    }

    /** Returns the location of a hex, or {@link #ABSENT} if the key is not in the table or is not a hex. */
    int find(@Nullable Object key) {
        if (!(key instanceof Hex hex)) {
            return ABSENT;
        }
        int slot = slotOf(key(hex.q(), hex.r()));
        long mask = blocks[2 * slot + 1];
        long bit = bit(hex.q(), hex.r());
        return (mask & bit) == 0 ? ABSENT : slot << 6 | Long.bitCount(mask & (bit - 1));
    }

    Object array(int location) {
        return values[location >>> 6];
    }

    static int index(int location) {
        return location & 63;
    }

    /** Returns the location of a hex. If it was absent, it is added with a value of null or 0. */
    int findOrAdd(Hex hex) {
        long key = key(hex.q(), hex.r());
        int slot = slotOf(key);
        if (blocks[2 * slot + 1] == 0) {
            if (2 * ++blockCount > values.length) {
                resize(2 * values.length);
                slot = slotOf(key);
            }
            blocks[2 * slot] = key;
            sortedKeys = null;
        }
        long mask = blocks[2 * slot + 1];
        long bit = bit(hex.q(), hex.r());
        int index = Long.bitCount(mask & (bit - 1));
        if ((mask & bit) == 0) {
            blocks[2 * slot + 1] = mask | bit;
            size++;
            modCount++;
            if (newArray != null) {
                values[slot] = insertGap(newArray, values[slot], Long.bitCount(mask), index);
            }
        }
        return slot << 6 | index;
    }

    /**
     * Inserts a null or a 0 at an index, and returns the array or a larger copy. The length of an array is at least its
     * count rounded up to a power of two, and the unused elements are null or 0.
     */
    private static Object insertGap(IntFunction<Object> newArray, Object array, int count, int index) {
        if (count == 0) {
            return newArray.apply(1);
        }
        Object target = array;
        if (count == Array.getLength(array)) {
            target = newArray.apply(2 * count);
            System.arraycopy(array, 0, target, 0, index);
        }
        System.arraycopy(array, index, target, index + 1, count - index);
        clearElement(target, index);
        return target;
    }

    private static void clearElement(Object array, int index) {
        if (array instanceof int[] ints) {
            ints[index] = 0;
        } else {
            Arrays.fill((Object[]) array, index, index + 1, null);
        }
    }

    boolean remove(@Nullable Object key) {
        int location = find(key);
        if (location == ABSENT || !(key instanceof Hex hex)) {
            return false;
        }
        int slot = location >>> 6;
        blocks[2 * slot + 1] &= ~bit(hex.q(), hex.r());
        size--;
        modCount++;
        int count = Long.bitCount(blocks[2 * slot + 1]);
        if (count == 0) {
            free(slot);
        } else if (newArray != null) {
            System.arraycopy(values[slot], index(location) + 1, values[slot], index(location), count - index(location));
            clearElement(values[slot], count);
        }
        return true;
    }

    /**
     * Frees a slot by backward-shift deletion: later blocks of the probe sequence move into the gap, so no tombstone is
     * needed.
     */
    private void free(int slot) {
        int last = values.length - 1;
        int gap = slot;
        for (int next = (gap + 1) & last; blocks[2 * next + 1] != 0; next = (next + 1) & last) {
            if (((next - preferredSlot(blocks[2 * next])) & last) >= ((next - gap) & last)) {
                System.arraycopy(blocks, 2 * next, blocks, 2 * gap, 2);
                values[gap] = values[next];
                gap = next;
            }
        }
        blocks[2 * gap + 1] = 0;
        clearElement(values, gap);
        sortedKeys = null;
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
        modCount++;
        sortedKeys = null;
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

    long[] sortedKeys() {
        long[] keys = sortedKeys;
        if (keys == null) {
            keys = new long[blockCount];
            int count = 0;
            for (int slot = 0; slot < values.length; slot++) {
                if (blocks[2 * slot + 1] != 0) {
                    keys[count++] = blocks[2 * slot];
                }
            }
            Arrays.sort(keys);
            sortedKeys = keys;
        }
        return keys;
    }
}

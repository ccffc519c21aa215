package dev.hexpulse.hexgrid.collect;

import dev.hexpulse.hexgrid.Hex;
import java.util.AbstractSet;
import java.util.Iterator;
import java.util.Spliterator;
import java.util.Spliterators;
import org.jspecify.annotations.Nullable;

/** A set of hexes that iterates in reading order. It takes about one byte per hex when the hexes are close together. */
public final class HexSet extends AbstractSet<Hex> {
    private final HexTable table;

    /** Starts an empty set. */
    public HexSet() {
        this(new HexTable(null));
    }

    /** Makes a live view of a table's keys. If the table is a map's, removing a hex also removes its value. */
    HexSet(HexTable table) {
        this.table = table;
    }

    /** Returns a new, modifiable set of the hexes of a collection or a shape. */
    public static HexSet copyOf(Iterable<Hex> hexes) {
        if (hexes instanceof HexSet other && !other.table.hasValues()) {
            return new HexSet(other.table.copy());
        }
        HexSet set = new HexSet();
        hexes.forEach(set::add);
        return set;
    }

    @Override
    public boolean add(Hex hex) {
        if (table.hasValues()) {
            throw new UnsupportedOperationException("cannot add to the key set of a map; use the map's put");
        }
        int before = table.size();
        table.findOrAdd(hex);
        return table.size() > before;
    }

    @Override
    public int size() {
        return table.size();
    }

    @Override
    public boolean contains(@Nullable Object hex) {
        return table.find(hex) != HexTable.ABSENT;
    }

    @Override
    public boolean remove(@Nullable Object hex) {
        return table.remove(hex);
    }

    @Override
    public void clear() {
        table.clear();
    }

    @Override
    public Iterator<Hex> iterator() {
        return new HexTableIterator(table);
    }

    @Override
    public Spliterator<Hex> spliterator() {
        return Spliterators.spliterator(this, Spliterator.ORDERED | Spliterator.DISTINCT | Spliterator.NONNULL);
    }
}

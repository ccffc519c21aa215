package dev.hexpulse.hexgrid.collect;

import dev.hexpulse.hexgrid.Hex;
import java.util.AbstractSet;
import java.util.Iterator;
import java.util.Spliterator;
import java.util.Spliterators;
import org.jspecify.annotations.Nullable;

/** The keys of a {@link HexTable} as a set. Removing a hex also removes its value. */
class TableKeys extends AbstractSet<Hex> {
    final HexTable table;

    TableKeys(HexTable table) {
        this.table = table;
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

package dev.hexpulse.hexgrid.collect;

import dev.hexpulse.hexgrid.Hex;
import java.util.AbstractMap;
import java.util.AbstractSet;
import java.util.Iterator;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.function.BiConsumer;
import org.jspecify.annotations.Nullable;

/**
 * A map from hexes to values that iterates in reading order. It stores no key objects, so it takes little more than one
 * reference per hex when the hexes are close together. Values cannot be null.
 *
 * @param <V> the type of the values
 */
public final class HexMap<V> extends AbstractMap<Hex, V> {
    private final HexTable table;

    /** Starts an empty map. */
    public HexMap() {
        this(new HexTable(Object[]::new));
    }

    private HexMap(HexTable table) {
        this.table = table;
    }

    /** Returns a new, modifiable map with the same entries. The values themselves are shared. */
    public static <V> HexMap<V> copyOf(Map<Hex, ? extends V> entries) {
        if (entries instanceof HexMap<?> other) {
            return new HexMap<>(other.table.copy());
        }
        HexMap<V> map = new HexMap<>();
        map.putAll(entries);
        return map;
    }

    @Override
    public int size() {
        return table.size();
    }

    @Override
    public boolean containsKey(@Nullable Object hex) {
        return table.find(hex) != HexTable.ABSENT;
    }

    @Override
    public @Nullable V get(@Nullable Object hex) {
        int location = table.find(hex);
        return location == HexTable.ABSENT ? null : valueAt(location);
    }

    @Override
    public @Nullable V put(Hex hex, V value) {
        Objects.requireNonNull(value, "a HexMap takes no null value");
        int location = table.findOrAdd(hex);
        V before = valueAt(location);
        ((Object[]) table.array(location))[HexTable.index(location)] = value;
        return before;
    }

    @Override
    public @Nullable V remove(@Nullable Object hex) {
        V before = get(hex);
        table.remove(hex);
        return before;
    }

    @Override
    public void clear() {
        table.clear();
    }

    @Override
    public void forEach(BiConsumer<? super Hex, ? super V> action) {
        for (Hex hex : keySet()) {
            action.accept(hex, valueAt(table.find(hex)));
        }
    }

    @Override
    public Set<Hex> keySet() {
        return new HexSet(table);
    }

    @Override
    public Set<Entry<Hex, V>> entrySet() {
        return new Entries();
    }

    @SuppressWarnings("unchecked") // Only put() fills the arrays.
    private V valueAt(int location) {
        return (V) ((Object[]) table.array(location))[HexTable.index(location)];
    }

    private final class Entries extends AbstractSet<Entry<Hex, V>> {
        @Override
        public int size() {
            return table.size();
        }

        @Override
        public boolean contains(@Nullable Object other) {
            return other instanceof Entry<?, ?> entry
                    && entry.getValue() != null
                    && entry.getValue().equals(get(entry.getKey()));
        }

        @Override
        public boolean remove(@Nullable Object other) {
            return other instanceof Entry<?, ?> entry && contains(entry) && table.remove(entry.getKey());
        }

        @Override
        public Iterator<Entry<Hex, V>> iterator() {
            Iterator<Hex> hexes = new HexTableIterator(table);
            return new Iterator<>() {
                @Override
                public boolean hasNext() {
                    return hexes.hasNext();
                }

                @Override
                public Entry<Hex, V> next() {
                    Hex hex = hexes.next();
                    return new SimpleEntry<>(hex, valueAt(table.find(hex))) {
                        private static final long serialVersionUID = 1L;

                        @Override
                        public V setValue(V value) {
                            replace(hex, value);
                            return super.setValue(value);
                        }
                    };
                }

                @Override
                public void remove() {
                    hexes.remove();
                }
            };
        }
    }
}

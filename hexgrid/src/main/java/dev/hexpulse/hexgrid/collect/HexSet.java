package dev.hexpulse.hexgrid.collect;

import dev.hexpulse.hexgrid.Hex;

/** A set of hexes that iterates in reading order. It takes about one byte per hex when the hexes are close together. */
public final class HexSet extends TableKeys {
    /** Starts an empty set. */
    public HexSet() {
        this(new HexTable(null));
    }

    private HexSet(HexTable table) {
        super(table);
    }

    /** Returns a new, modifiable set of the hexes of a collection or a shape. */
    public static HexSet copyOf(Iterable<Hex> hexes) {
        if (hexes instanceof HexSet other) {
            return new HexSet(other.table.copy());
        }
        HexSet set = new HexSet();
        hexes.forEach(set::add);
        return set;
    }

    @Override
    public boolean add(Hex hex) {
        int before = table.size();
        table.findOrAdd(hex);
        return table.size() > before;
    }
}

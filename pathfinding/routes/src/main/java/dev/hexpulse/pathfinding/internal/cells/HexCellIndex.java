package dev.hexpulse.pathfinding.internal.cells;

import dev.hexpulse.hexgrid.Hex;
import dev.hexpulse.pathfinding.internal.collect.IntList;
import java.util.Arrays;
import java.util.List;

/**
 * Indexes any set of hexes, in tiles of 8 by 8 that are numbered as they come into use. So a grid grows without
 * renumbering, hexes that lie far apart take one tile each, and neighbours share cache lines. Within a tile, an index
 * is linear in the axial coordinates. A tile needs nine rows of the adjacency table: for its middle, its four sides and
 * its four corners. Tile 0 stands for all missing tiles.
 */
public final class HexCellIndex extends CellIndex<Hex> {
    private static final int[] DQ = {1, 0, -1, -1, 0, 1};
    private static final int[] DR = {0, 1, 1, 0, -1, -1};
    private static final int ROW = 7;
    private static final int[] ROW_IN_TILE = new int[64];

    static {
        for (int place = 0; place < 64; place++) {
            ROW_IN_TILE[place] = ROW * (((place & 7) + 5) / 6 + ((place >> 3) + 5) / 6 * 3);
        }
    }

    private final IntList order = new IntList();
    private int tiles = 1;

    // By tile: its first hex as a {@link #corner}, which of its hexes are on the grid, and its links.
    private long[] corners = new long[1];
    private long[] present = new long[1];
    private int[] rows = new int[1];
    private int[] table = new int[9 * ROW];

    /** The tiles, hashed by their coordinates. */
    private int[] directory = new int[2];

    private AdjacencyTable links = new AdjacencyTable(table, rows, 6, ROW_IN_TILE);

    /** Starts without hexes. */
    public HexCellIndex() {}

    @Override
    public boolean add(Hex hex) {
        int tile = directory[slotOf(hex.q(), hex.r())];
        int place = placeOf(hex.q(), hex.r());
        if ((present[tile] >> place & 1) != 0) {
            return false;
        }
        requireWithinLimit(size() + 1);
        if (tile == 0) {
            tile = addTile(hex.q() & ~7, hex.r() & ~7);
        }
        present[tile] |= 1L << place;
        order.add(tile << 6 | place);
        return true;
    }

    private static long corner(long q, long r) {
        return (r & ~7) << 32 | (q & 0xFFFFFFF8L);
    }

    private static int placeOf(int q, int r) {
        return (r & 7) << 3 | (q & 7);
    }

    /** Returns the slot of the directory that has a hex's tile, or the free one that it would take. */
    private int slotOf(long q, long r) {
        int slot = (int) (((q >> 3) * 0xC13FA9A902A6328FL + (r >> 3) * 0x91E10DA5C79E7B1DL) >>> 36);
        for (; ; slot++) {
            int tile = directory[slot & (directory.length - 1)];
            if (tile == 0 || ((int) corners[tile] == (q & ~7) && corners[tile] >> 32 == (r & ~7))) {
                return slot & (directory.length - 1);
            }
        }
    }

    private int addTile(int q, int r) {
        if (tiles == rows.length) {
            makeRoom(2 * tiles);
        }
        int tile = tiles++;
        corners[tile] = corner(q, r);
        rows[tile] = 9 * ROW * tile;
        directory[slotOf(q, r)] = tile;
        for (int cell = tile << 6; cell < tiles << 6; cell++) {
            table[links.first(cell) - 1] = 6;
            for (int link = 0; link < 6; link++) {
                int x = (cell & 7) + DQ[link];
                int y = (cell >> 3 & 7) + DR[link];
                int other = ((x | y) & 8) == 0 ? tile : directory[slotOf((long) q + x, (long) r + y)];
                int next = other << 6 | placeOf(x, y);
                table[links.first(cell) + link] = next - cell;
                if (other != 0) {
                    table[links.first(next) + (link + 3) % 6] = cell - next;
                }
            }
        }
        return tile;
    }

    private void makeRoom(int length) {
        corners = Arrays.copyOf(corners, length);
        present = Arrays.copyOf(present, length);
        rows = Arrays.copyOf(rows, length);
        table = Arrays.copyOf(table, Math.multiplyExact(length, 9 * ROW));
        links = new AdjacencyTable(table, rows, 6, ROW_IN_TILE);
        directory = new int[2 * length];
        for (int tile = 1; tile < tiles; tile++) {
            Hex first = cellAt(tile << 6);
            directory[slotOf(first.q(), first.r())] = tile;
        }
    }

    @Override
    public int size() {
        return order.size();
    }

    @Override
    public int slots() {
        return tiles << 6;
    }

    @Override
    public int indexOf(Hex hex) {
        int index = directory[slotOf(hex.q(), hex.r())] << 6 | placeOf(hex.q(), hex.r());
        return isCell(index) ? index : OUTSIDE;
    }

    @Override
    public int indexAt(int place) {
        return order.get(place);
    }

    @Override
    public Hex cellAt(int index) {
        return new Hex((int) corners[index >> 6] + (index & 7), (int) (corners[index >> 6] >> 32) + (index >> 3 & 7));
    }

    @Override
    public boolean isCell(int index) {
        return (present[index >> 6] >> index & 1) != 0;
    }

    @Override
    public AdjacencyTable links() {
        return links;
    }

    @Override
    public int stepsTo(int index, Hex target) {
        long steps = stepsTo(index, target.q(), target.r());
        return steps < Integer.MAX_VALUE ? (int) steps : Integer.MAX_VALUE;
    }

    /** Returns the distance from a cell to the hex with these axial coordinates. */
    public long stepsTo(int index, long q, long r) {
        long corner = corners[index >> 6];
        long dq = ((int) corner | (index & 7)) - q;
        long dr = (corner >> 32 | (index >> 3 & 7)) - r;
        return (Math.abs(dq) + Math.abs(dr) + Math.abs(dq + dr)) >> 1;
    }

    @Override
    public List<Hex> neighbors(Hex hex) {
        return hex.neighbors();
    }

    @Override
    public int distance(Hex from, Hex to) {
        return from.distanceTo(to);
    }
}

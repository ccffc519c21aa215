package dev.hexpulse.simulator;

import dev.hexpulse.hexgrid.Hex;
import dev.hexpulse.pathfinding.Grid;
import dev.hexpulse.protocol.Tile;
import dev.hexpulse.protocol.TileKind;
import java.util.IntSummaryStatistics;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * The tiles of the map, which never change within a round, in flat arrays that cover the map's bounding box. A cell is
 * an index into these arrays. The box has a border of cells without tiles, so the neighbour of a map cell is always a
 * valid index.
 */
final class TileGrid {
    /** A cell of the border, which stands for every hex outside the box. */
    static final int NOWHERE = 0;

    private final int minQ;
    private final int minR;
    private final int width;
    private final int height;
    private final int[] neighborOffsets;
    private final @Nullable Tile[] tiles;
    /** Copies of the tiles' kinds and costs, so that movement and sight need not load a tile. Kind 0 means no tile. */
    private final byte[] kinds;

    private final byte[] costs;
    private final List<Tile> all;

    TileGrid(List<Tile> map) {
        IntSummaryStatistics qs =
                map.stream().mapToInt(tile -> tile.position().q()).summaryStatistics();
        IntSummaryStatistics rs =
                map.stream().mapToInt(tile -> tile.position().r()).summaryStatistics();
        if (map.isEmpty()) {
            throw new IllegalArgumentException("a game needs a map, but no tile is listed");
        }
        double columns = (double) qs.getMax() - qs.getMin() + 3;
        double rows = (double) rs.getMax() - rs.getMin() + 3;
        if (columns * rows > Grid.MAX_CELLS) {
            throw new IllegalArgumentException(String.format(
                    Locale.ROOT, "the tiles span %,.0f cells, but the limit is %,d", columns * rows, Grid.MAX_CELLS));
        }
        minQ = qs.getMin() - 1;
        minR = rs.getMin() - 1;
        width = (int) columns;
        height = (int) rows;
        neighborOffsets = new int[] {1, width, width - 1, -1, -width, 1 - width};
        tiles = new Tile[width * height];
        kinds = new byte[tiles.length];
        costs = new byte[tiles.length];
        for (Tile tile : map) {
            int cell = cellOf(tile.position());
            tiles[cell] = tile;
            kinds[cell] = (byte) tile.kind().code();
            costs[cell] = (byte) Math.max(0, Math.min(Byte.MAX_VALUE, tile.cost())); // No ant has that many points.
        }
        all = IntStream.range(0, tiles.length)
                .filter(this::exists)
                .mapToObj(this::tile)
                .collect(Collectors.toUnmodifiableList());
    }

    /** Counts the hexes of the map. */
    int size() {
        return all.size();
    }

    List<Tile> tiles() {
        return all;
    }

    /** Returns the length of an array with a slot for every cell. */
    int slots() {
        return tiles.length;
    }

    int cellOf(Hex hex) {
        long col = (long) hex.q() - minQ;
        long row = (long) hex.r() - minR;
        return col < 0 || col >= width || row < 0 || row >= height ? NOWHERE : (int) (row * width + col);
    }

    boolean exists(int cell) {
        return kinds[cell] != 0;
    }

    TileKind kind(int cell) {
        return TileKind.of(kinds[cell]);
    }

    int cost(int cell) {
        return costs[cell];
    }

    Tile tile(int cell) {
        return Objects.requireNonNull(tiles[cell]);
    }

    Hex hex(int cell) {
        return new Hex(minQ + cell % width, minR + cell / width);
    }

    int neighbor(int cell, int direction) {
        return cell + neighborOffsets[direction];
    }

    /** Receives a range of consecutive cells, both ends included. Some of them may have no tile. */
    interface Run {
        void accept(int first, int last);
    }

    /** Visits the cells within a radius, a row at a time. The centre may be off the map. */
    void forEachRunWithin(Hex center, int radius, Run action) {
        long col = (long) center.q() - minQ;
        long row = (long) center.r() - minR;
        for (long r = Math.max(0, row - radius); r <= Math.min(height - 1, row + radius); r++) {
            long first = Math.max(0, col - radius + Math.max(0, row - r));
            long last = Math.min(width - 1, col + radius - Math.max(0, r - row));
            if (first <= last) {
                action.accept((int) (r * width + first), (int) (r * width + last));
            }
        }
    }
}

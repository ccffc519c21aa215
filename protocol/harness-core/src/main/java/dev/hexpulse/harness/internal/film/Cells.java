package dev.hexpulse.harness.internal.film;

import dev.hexpulse.hexgrid.Direction;
import dev.hexpulse.hexgrid.Hex;
import dev.hexpulse.hexgrid.Offset;
import dev.hexpulse.hexgrid.OffsetLayout;
import dev.hexpulse.json.internal.JsonInput;
import java.util.List;
import java.util.Locale;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * The shape of a round's cells, and how its file counts them.
 *
 * @param word what the file calls it
 * @param layout null unless hexes are counted in columns and rows
 */
record Cells(String word, @Nullable OffsetLayout layout) {
    static final Cells POINTY = new Cells("pointy", null);
    static final Cells FLAT = new Cells("flat", null);
    static final Cells SQUARES = new Cells("squares", null);
    static final Cells VOXELS = new Cells("voxels", null);
    static final List<Cells> ALL = Stream.concat(
                    Stream.of(POINTY, FLAT, SQUARES, VOXELS),
                    Stream.of(OffsetLayout.values()).map(Cells::of))
            .toList();

    private static final List<Spot> HEX_STEPS = Direction.ALL.stream()
            .map(Hex.ORIGIN::neighbor)
            .map(hex -> new Spot(hex.q(), hex.r(), 0))
            .toList();
    private static final List<Spot> SQUARE_STEPS = List.of(
            new Spot(1, 0, 0),
            new Spot(1, 1, 0),
            new Spot(0, 1, 0),
            new Spot(-1, 1, 0),
            new Spot(-1, 0, 0),
            new Spot(-1, -1, 0),
            new Spot(0, -1, 0),
            new Spot(1, -1, 0),
            new Spot(0, 0, 1),
            new Spot(0, 0, -1));

    static Cells of(OffsetLayout layout) {
        return new Cells(layout.name().toLowerCase(Locale.ROOT).replace('_', '-'), layout);
    }

    /** Counts the places of a row that one cell takes. */
    int width() {
        return equals(VOXELS) ? 3 : 2;
    }

    boolean isHex() {
        return !equals(SQUARES) && !equals(VOXELS);
    }

    /** Returns a cell's coordinates in the file. */
    List<Integer> count(Spot cell) {
        if (layout != null) {
            Offset offset = layout.toOffset(new Hex(cell.x(), cell.y()));
            return List.of(offset.col(), offset.row());
        }
        return equals(VOXELS) ? List.of(cell.x(), cell.y(), cell.z()) : List.of(cell.x(), cell.y());
    }

    boolean holds(Spot cell) {
        return count(cell).stream().allMatch(coordinate -> Math.abs((long) coordinate) <= JsonInput.MAX_COORDINATE);
    }

    /** Returns a digit for each step; or, if the path jumps, all its coordinates. */
    Object path(Spot start, List<Spot> cells) {
        StringBuilder digits = new StringBuilder();
        Spot from = start;
        for (Spot to : cells) {
            int digit = (isHex() ? HEX_STEPS : SQUARE_STEPS).indexOf(to.minus(from));
            if (digit < 0) {
                return cells.stream().flatMap(cell -> count(cell).stream()).toList();
            }
            digits.append(digit);
            from = to;
        }
        return digits.toString();
    }
}

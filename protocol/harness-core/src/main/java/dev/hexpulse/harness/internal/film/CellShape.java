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
 * The shape of a round's cells, and the coordinates that the film uses for them.
 *
 * @param name the value of {@code cells} in the film
 * @param layout null unless the film gives hexes by column and row
 */
public record CellShape(String name, @Nullable OffsetLayout layout) {
    public static final CellShape POINTY = new CellShape("pointy", null);
    public static final CellShape FLAT = new CellShape("flat", null);
    public static final CellShape SQUARES = new CellShape("squares", null);
    public static final CellShape VOXELS = new CellShape("voxels", null);
    static final List<CellShape> ALL = Stream.concat(
                    Stream.of(POINTY, FLAT, SQUARES, VOXELS),
                    Stream.of(OffsetLayout.values()).map(CellShape::of))
            .toList();

    private static final List<FilmCell> HEX_STEPS =
            Direction.ALL.stream().map(Hex.ORIGIN::neighbor).map(FilmCell::of).toList();
    private static final List<FilmCell> SQUARE_STEPS = List.of(
            new FilmCell(1, 0, 0),
            new FilmCell(1, 1, 0),
            new FilmCell(0, 1, 0),
            new FilmCell(-1, 1, 0),
            new FilmCell(-1, 0, 0),
            new FilmCell(-1, -1, 0),
            new FilmCell(0, -1, 0),
            new FilmCell(1, -1, 0),
            new FilmCell(0, 0, 1),
            new FilmCell(0, 0, -1));

    /** Returns the shape of hexes that are given by column and row. */
    public static CellShape of(OffsetLayout layout) {
        return new CellShape(layout.name().toLowerCase(Locale.ROOT).replace('_', '-'), layout);
    }

    /** Returns the number of coordinates of one cell. */
    int dimensions() {
        return equals(VOXELS) ? 3 : 2;
    }

    boolean isHex() {
        return !equals(SQUARES) && !equals(VOXELS);
    }

    /** Returns a cell's coordinates in the file. */
    List<Integer> coordinates(FilmCell cell) {
        if (layout != null) {
            Offset offset = layout.toOffset(new Hex(cell.x(), cell.y()));
            return List.of(offset.col(), offset.row());
        }
        return equals(VOXELS) ? List.of(cell.x(), cell.y(), cell.z()) : List.of(cell.x(), cell.y());
    }

    /** Tells whether all coordinates of a cell, as the film has them, are within +/-1,000,000. */
    public boolean isWithinLimit(FilmCell cell) {
        return coordinates(cell).stream()
                .allMatch(coordinate -> Math.abs((long) coordinate) <= JsonInput.MAX_COORDINATE);
    }

    /**
     * Returns a string with one digit for the direction of each step. If a step does not lead to a neighbour, it
     * returns the list of all coordinates instead.
     */
    Object encodePath(FilmCell start, List<FilmCell> cells) {
        StringBuilder digits = new StringBuilder();
        FilmCell from = start;
        for (FilmCell to : cells) {
            int digit = (isHex() ? HEX_STEPS : SQUARE_STEPS).indexOf(to.minus(from));
            if (digit < 0) {
                return cells.stream()
                        .flatMap(cell -> coordinates(cell).stream())
                        .toList();
            }
            digits.append(digit);
            from = to;
        }
        return digits.toString();
    }
}

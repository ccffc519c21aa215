package dev.hexpulse.pathfinding.internal.cells;

import dev.hexpulse.hexgrid.Direction;
import dev.hexpulse.hexgrid.Hex;
import java.util.ArrayList;
import java.util.List;
import java.util.function.BiFunction;
import java.util.function.Function;

/**
 * Indexes six poses for each hex of another grid. A pose is linked one step forward, one step backward, and by a
 * rotation to either side. Its index is eight times that of the hex, plus the direction.
 *
 * @param <C> the type of a hex with a direction
 */
public final class PoseCellIndex<C> extends CellIndex<C> {
    private static final int ROW = AdjacencyTable.rowLength(4);

    private final CellIndex<Hex> hexes;
    private final BiFunction<Hex, Direction, C> cell;
    private final Function<C, Hex> hexOf;
    private final Function<C, Direction> facingOf;
    private volatile int linkedFor;
    private AdjacencyTable links;

    /** Takes functions that build a pose and read its parts, since this package cannot import the exported type. */
    public PoseCellIndex(
            CellIndex<Hex> hexes,
            BiFunction<Hex, Direction, C> cell,
            Function<C, Hex> hexOf,
            Function<C, Direction> facingOf) {
        if (!hexes.isExact()) {
            throw new IllegalArgumentException(
                    "facing needs plain or wrapped hexes, and this grid has another topology");
        }
        this.hexes = hexes;
        this.cell = cell;
        this.hexOf = hexOf;
        this.facingOf = facingOf;
        links = link();
        linkedFor = hexes.size();
    }

    /** Returns where a step straight back would lead. */
    public static int behind(AdjacencyTable links, int index) {
        return links.follow(index, links.first(index));
    }

    private AdjacencyTable link() {
        requireWithinLimit(6.0 * hexes.size());
        int[] table = new int[ROW * (6 * hexes.size() + 1)];
        int[] rows = new int[slots()];
        AdjacencyTable around = hexes.links();
        for (int place = 0; place < size(); place++) {
            int index = indexAt(place);
            int hex = index >> 3;
            int direction = index & 7;
            int first = around.first(hex);
            int row = ROW * (place + 1);
            rows[index] = row;
            table[row] = 4;
            for (int end = 0; end < 2; end++) {
                // On a wrapped map of one or two hexes across, some neighbours are the same, so a link's direction is
                // unknown.
                int next = around.end(first) - first == 6
                        ? around.follow(hex, first + (direction + 3 - 3 * end) % 6)
                        : OUTSIDE;
                table[row + 1 + 3 * end] = (next - hex) << 3;
            }
            table[row + 2] = (direction + 5) % 6 - direction;
            table[row + 3] = (direction + 1) % 6 - direction;
        }
        return AdjacencyTable.perCell(table, rows);
    }

    @Override
    public AdjacencyTable links() {
        if (linkedFor != hexes.size()) {
            synchronized (this) {
                links = link();
                linkedFor = hexes.size();
            }
        }
        return links;
    }

    @Override
    public int size() {
        return 6 * hexes.size();
    }

    @Override
    public int slots() {
        return hexes.slots() << 3;
    }

    @Override
    public int indexOf(C pose) {
        int hex = hexes.indexOf(hexOf.apply(pose));
        return hex == OUTSIDE ? OUTSIDE : hex << 3 | Direction.ALL.indexOf(facingOf.apply(pose));
    }

    @Override
    public int indexAt(int place) {
        return hexes.indexAt(place / 6) << 3 | place % 6;
    }

    @Override
    public C cellAt(int index) {
        return cell.apply(hexes.cellAt(index >> 3), Direction.ALL.get(index & 7));
    }

    @Override
    public boolean isCell(int index) {
        return (index & 7) < 6 && hexes.isCell(index >> 3);
    }

    @Override
    public int placeOf(int index) {
        return index >> 3;
    }

    @Override
    public int stepsTo(int index, C target) {
        return hexes.stepsTo(index >> 3, hexOf.apply(target));
    }

    @Override
    public int distance(C from, C to) {
        return hexes.distance(hexOf.apply(from), hexOf.apply(to));
    }

    /** Open ground is measured in hexes, so this lists every pose within one hex. */
    @Override
    public List<C> neighbors(C pose) {
        List<C> poses = new ArrayList<>();
        for (Hex hex : hexes.within(hexOf.apply(pose), 1)) {
            Direction.ALL.forEach(facing -> poses.add(cell.apply(hex, facing)));
        }
        return poses;
    }
}

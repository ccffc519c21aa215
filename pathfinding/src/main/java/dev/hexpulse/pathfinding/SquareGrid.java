package dev.hexpulse.pathfinding;

/** Squares in a padded array. One column of padding serves the end of a row and the start of the next. */
final class SquareGrid extends Grid<Square> {
    enum Moves {
        SIDES,
        SIDES_AND_CORNERS,
        SIDES_WRAPPED
    }

    private final int width;
    private final int height;
    private final Moves moves;
    private final Links links;

    SquareGrid(int width, int height, Moves moves) {
        requirePositive("width", width);
        requirePositive("height", height);
        requireWithinLimit((double) width * height, "a rectangle of " + width + " by " + height);
        this.width = width;
        this.height = height;
        this.moves = moves;
        int down = width + 1;
        links = switch (moves) {
            case SIDES -> Links.shared(1, down, -1, -down);
            // Of equal steps the last is tried first, so the sides come last, and routes do not zigzag for nothing.
            case SIDES_AND_CORNERS -> Links.shared(down + 1, down - 1, -down - 1, 1 - down, 1, down, -1, -down);
            case SIDES_WRAPPED -> wrappedLinks();
        };
    }

    private Links wrappedLinks() {
        int[] offsets = new int[4 * slots()];
        for (int y = 0; y < height; y++) {
            for (int x = 0; x < width; x++) {
                int cell = index(x, y);
                // On a side of 1 or 2, going round leads back to the cell, or to a neighbour that it has already.
                offsets[4 * cell] = (width > 1 ? index((x + 1) % width, y) : OUTSIDE) - cell;
                offsets[4 * cell + 1] = (height > 1 ? index(x, (y + 1) % height) : OUTSIDE) - cell;
                offsets[4 * cell + 2] = (width > 2 ? index((x + width - 1) % width, y) : OUTSIDE) - cell;
                offsets[4 * cell + 3] = (height > 2 ? index(x, (y + height - 1) % height) : OUTSIDE) - cell;
            }
        }
        return Links.perCell(offsets, 4);
    }

    private int index(int x, int y) {
        return (y + 1) * (width + 1) + x + 1;
    }

    @Override
    public int size() {
        return width * height;
    }

    @Override
    public int distance(Square from, Square to) {
        return Math.toIntExact(steps(from.x(), from.y(), to));
    }

    private long steps(long x, long y, Square to) {
        long dx = Math.abs(x - to.x());
        long dy = Math.abs(y - to.y());
        return switch (moves) {
            case SIDES -> dx + dy;
            case SIDES_AND_CORNERS -> Math.max(dx, dy);
            case SIDES_WRAPPED ->
                Math.min(dx % width, width - dx % width) + Math.min(dy % height, height - dy % height);
        };
    }

    @Override
    int slots() {
        return index(width, height) + 1;
    }

    @Override
    int indexOf(Square cell) {
        return cell.x() >= 0 && cell.x() < width && cell.y() >= 0 && cell.y() < height
                ? index(cell.x(), cell.y())
                : OUTSIDE;
    }

    @Override
    Square cellAt(int index) {
        return new Square(index % (width + 1) - 1, index / (width + 1) - 1);
    }

    @Override
    boolean isCell(int index) {
        return contains(cellAt(index));
    }

    @Override
    Links links() {
        return links;
    }

    @Override
    int stepsTo(int index, Square target) {
        return (int) Math.min(Integer.MAX_VALUE, steps(index % (width + 1) - 1L, index / (width + 1) - 1L, target));
    }
}

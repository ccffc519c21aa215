package dev.hexpulse.pathfinding;

/**
 * How to get from a cell's index to those of its neighbours: by adding offsets. In a padded box all cells share one row
 * of offsets, and elsewhere each has its own, so one search loop serves both. A missing neighbour leads to padding.
 */
final class Links {
    private final int[] offsets;
    private final int degree;
    private final int rowLength;

    private Links(int[] offsets, int degree, int rowLength) {
        this.offsets = offsets;
        this.degree = degree;
        this.rowLength = rowLength;
    }

    static Links shared(int... offsets) {
        return new Links(offsets, offsets.length, 0);
    }

    static Links perCell(int[] offsets, int degree) {
        return new Links(offsets, degree, degree);
    }

    boolean areShared() {
        return rowLength == 0;
    }

    int degree() {
        return degree;
    }

    int follow(int index, int link) {
        return index + offsets[index * rowLength + link];
    }
}

package dev.hexpulse.pathfinding;

import dev.hexpulse.hexgrid.Topology;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;

/** Any cells, numbered as they are added, with a table of links. An index never changes, so arrays only ever grow. */
class ListedGrid<C> extends Grid<C> {
    private final Topology<C> topology;
    private final CellIndex<C> indices;
    private final List<C> cells = new ArrayList<>();
    private int[] offsets = new int[0];
    private Links links = Links.perCell(offsets, 0);

    ListedGrid(Topology<C> topology, CellIndex<C> indices) {
        this.topology = topology;
        this.indices = indices;
    }

    final boolean append(C cell) {
        if (contains(cell)) {
            return false;
        }
        requireWithinLimit(size() + 1.0, "the grid");
        List<C> neighbors = topology.neighbors(cell);
        int index = slots();
        makeRoom(index, neighbors.size());
        cells.add(cell);
        indices.put(cell, index);
        Arrays.fill(offsets, index * links.degree(), (index + 1) * links.degree(), OUTSIDE - index);
        for (int link = 0; link < neighbors.size(); link++) {
            int other = indexOf(neighbors.get(link));
            if (other != OUTSIDE && other != index) {
                offsets[index * links.degree() + link] = other - index;
                offsets[other * links.degree() + linkBack(neighbors.get(link), cell)] = index - other;
            }
        }
        return true;
    }

    /** Links keep the topology's order, so that ties do not depend on the order in which cells were added. */
    private int linkBack(C neighbor, C cell) {
        int link = topology.neighbors(neighbor).indexOf(cell);
        if (link < 0) {
            throw new IllegalArgumentException(cell + " lists " + neighbor + " as a neighbour, but not the other way "
                    + "round; for a one-way step, list both and make one direction impassable");
        }
        return link;
    }

    private void makeRoom(int index, int neighbors) {
        int degree = links.degree();
        if (neighbors > degree) {
            int[] wider = new int[Math.multiplyExact(index + 1, neighbors)];
            for (int cell = 1; cell < index; cell++) {
                Arrays.fill(wider, cell * neighbors, (cell + 1) * neighbors, OUTSIDE - cell);
                System.arraycopy(offsets, cell * degree, wider, cell * neighbors, degree);
            }
            offsets = wider;
            links = Links.perCell(offsets, neighbors);
        } else if ((index + 1) * degree > offsets.length) {
            offsets = Arrays.copyOf(offsets, Math.multiplyExact(index + index / 2 + 1, degree));
            links = Links.perCell(offsets, degree);
        }
    }

    @Override
    public final int size() {
        return cells.size();
    }

    @Override
    public final int distance(C from, C to) {
        return topology.distance(from, to);
    }

    @Override
    final int slots() {
        return cells.size() + 1;
    }

    @Override
    final int indexOf(C cell) {
        return indices.get(cell);
    }

    @Override
    final C cellAt(int index) {
        return cells.get(index - 1);
    }

    @Override
    final boolean isCell(int index) {
        return index != OUTSIDE;
    }

    @Override
    final Links links() {
        return links;
    }

    @Override
    final int stepsTo(int index, C target) {
        return indices.stepsTo(index, target);
    }
}

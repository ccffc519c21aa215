package dev.hexpulse.hexgrid.border;

import dev.hexpulse.hexgrid.Diagonal;
import dev.hexpulse.hexgrid.Direction;
import dev.hexpulse.hexgrid.Hex;
import dev.hexpulse.hexgrid.collect.HexSet;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;

/** The border between a region and everything else. The region may have holes and several parts. */
public final class Outline {
    private Outline() {}

    /** Returns each edge that has the region on one side only: hex by hex in reading order, clockwise from the east. */
    public static List<Edge> edges(Iterable<Hex> region) {
        HexSet inside = HexSet.copyOf(region);
        List<Edge> edges = new ArrayList<>();
        for (Hex hex : inside) {
            for (Direction side : Direction.ALL) {
                if (!inside.contains(hex.neighbor(side))) {
                    edges.add(new Edge(hex, side));
                }
            }
        }
        return Collections.unmodifiableList(edges);
    }

    /**
     * Returns the border as closed loops of vertices, with the first not repeated at the end. A loop runs clockwise
     * around a part and anticlockwise around a hole, so that the region is always on its right.
     */
    public static List<List<Vertex>> loops(Iterable<Hex> region) {
        HexSet inside = HexSet.copyOf(region);
        HexSet traced = new HexSet();
        List<List<Vertex>> loops = new ArrayList<>();
        // Every loop has an edge that faces east, so only those need trying.
        for (Hex hex : inside) {
            if (!inside.contains(hex.neighbor(Direction.EAST)) && !traced.contains(hex)) {
                loops.add(trace(inside, hex, traced));
            }
        }
        return Collections.unmodifiableList(loops);
    }

    private static List<Vertex> trace(HexSet inside, Hex start, HexSet traced) {
        List<Vertex> loop = new ArrayList<>();
        Hex hex = start;
        Direction side = Direction.EAST;
        while (side != Direction.EAST || traced.add(hex)) {
            loop.add(new Vertex(hex, Diagonal.after(side)));
            Hex ahead = hex.neighbor(side.rotate(1));
            if (inside.contains(ahead)) {
                hex = ahead;
                side = side.rotate(-1);
            } else {
                side = side.rotate(1);
            }
        }
        return Collections.unmodifiableList(loop);
    }
}

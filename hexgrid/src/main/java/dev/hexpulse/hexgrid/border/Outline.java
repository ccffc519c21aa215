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

    /**
     * Returns each edge between a hex of the region and a hex outside it. The order is hex by hex in reading order, and
     * for each hex clockwise from the east.
     */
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
     * Returns the border as closed loops of vertices. A loop does not repeat its first vertex at the end. It runs
     * clockwise around a part and anticlockwise around a hole, so the region is always on its right.
     *
     * <p>It uses boundary tracing, which visits each border edge once after one pass over the region.
     */
    public static List<List<Vertex>> loops(Iterable<Hex> region) {
        HexSet inside = HexSet.copyOf(region);
        HexSet traced = new HexSet();
        List<List<Vertex>> loops = new ArrayList<>();
        // Every loop has an edge that faces east, so it is enough to start from those edges.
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

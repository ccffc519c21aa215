package dev.hexpulse.hexgrid.border;

import dev.hexpulse.hexgrid.Diagonal;
import dev.hexpulse.hexgrid.Hex;
import java.util.List;
import java.util.stream.IntStream;

/**
 * The corner that three hexes share. You get an equal value whichever of the three you make it from, because it is
 * normalised: {@link #corner()} is always north or south, and {@link #hex()} is the hex that has the vertex at that
 * corner.
 */
public record Vertex(Hex hex, Diagonal corner) {
    /** Makes the vertex at one corner of a hex, and normalises it. */
    public Vertex {
        while (corner != Diagonal.NORTH && corner != Diagonal.SOUTH) {
            hex = hex.neighbor(corner.before());
            corner = corner.rotate(2);
        }
    }

    /** Returns the three hexes that meet here, clockwise from {@link #hex()}. */
    public List<Hex> hexes() {
        return List.of(
                hex, hex.neighbor(corner.before()), hex.neighbor(corner.before().rotate(1)));
    }

    /** Returns the three edges that meet here, clockwise. */
    public List<Edge> edges() {
        List<Hex> hexes = hexes();
        return IntStream.range(0, 3)
                .mapToObj(i -> Edge.between(hexes.get(i), hexes.get((i + 1) % 3)))
                .toList();
    }

    /** Returns the far ends of the {@link #edges()}, in the same order. */
    public List<Vertex> neighbors() {
        return edges().stream()
                .flatMap(edge -> edge.vertices().stream())
                .filter(end -> !end.equals(this))
                .toList();
    }
}

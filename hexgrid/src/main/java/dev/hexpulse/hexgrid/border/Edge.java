package dev.hexpulse.hexgrid.border;

import dev.hexpulse.hexgrid.Diagonal;
import dev.hexpulse.hexgrid.Direction;
import dev.hexpulse.hexgrid.Hex;
import java.util.List;

/**
 * The side that two hexes share. You get an equal value whichever of the two you make it from, because it is
 * normalised: {@link #side()} is always east, south-east or south-west, and {@link #hex()} is the hex that has the edge
 * on that side.
 */
public record Edge(Hex hex, Direction side) {
    /** Makes the edge on one side of a hex, and normalises it. */
    public Edge {
        if (Direction.ALL.indexOf(side) >= 3) {
            hex = hex.neighbor(side);
            side = side.opposite();
        }
    }

    /**
     * Returns the edge that a step from one hex to the other crosses.
     *
     * @throws IllegalArgumentException if they are not neighbours
     */
    public static Edge between(Hex a, Hex b) {
        if (a.distanceTo(b) != 1) {
            throw new IllegalArgumentException(a + " and " + b + " are not neighbours, so they share no edge");
        }
        return new Edge(a, a.directionTo(b).orElseThrow());
    }

    /** Returns the two hexes that share this edge, in reading order. */
    public List<Hex> hexes() {
        return List.of(hex, hex.neighbor(side));
    }

    /** Returns its two ends, clockwise around {@link #hex()}. */
    public List<Vertex> vertices() {
        return List.of(new Vertex(hex, Diagonal.after(side.rotate(-1))), new Vertex(hex, Diagonal.after(side)));
    }
}

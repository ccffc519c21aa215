package dev.hexpulse.hexgrid.sight;

import dev.hexpulse.hexgrid.Direction;
import dev.hexpulse.hexgrid.Hex;
import dev.hexpulse.hexgrid.HexShape;
import dev.hexpulse.hexgrid.collect.HexSet;
import java.util.function.Predicate;

/**
 * Line of sight among walls. Two hexes see each other if no wall lies between them on the straight line. Where that
 * line runs exactly along hex edges, it is enough that one side of it is clear all the way. The two ends never block,
 * so a wall can be seen.
 *
 * <p>The rule names neither end and no direction, so sight is mutual, and does not change when the map is moved, turned
 * or mirrored.
 */
public final class Sight {
    private final Predicate<? super Hex> isWall;

    private Sight(Predicate<? super Hex> isWall) {
        this.isWall = isWall;
    }

    /** Takes the test for hexes that block sight. It is asked anew for each question, so walls may change. */
    public static Sight blockedBy(Predicate<? super Hex> isWall) {
        return new Sight(isWall);
    }

    /** Tells whether two hexes see each other, in time proportional to their distance. */
    public boolean canSee(Hex a, Hex b) {
        boolean oneSide = true;
        boolean otherSide = true;
        for (Hex hex : HexShape.line(a, b)) {
            if (!hex.equals(a) && !hex.equals(b)) {
                oneSide = oneSide && !isWall.test(hex);
                // Turning the line about its middle maps it onto itself, and swaps its sides.
                otherSide = otherSide && !isWall.test(b.minus(hex.minus(a)));
                if (!oneSide && !otherSide) {
                    return false;
                }
            }
        }
        return true;
    }

    /**
     * Returns a new set of exactly the hexes within a radius that {@link #canSee} the viewer, its own and visible walls
     * among them. It costs in proportion to the lit area.
     *
     * @throws IllegalArgumentException if the radius is negative, or its disc has over {@link HexShape#MAX_LIST_SIZE}
     *     hexes
     */
    public HexSet fieldOfView(Hex viewer, int radius) {
        if (radius < 0 || 3.0 * radius * (radius + 1.0) >= HexShape.MAX_LIST_SIZE) {
            throw new IllegalArgumentException(
                    "a radius must be from 0 up to the limit of 16,777,216 hexes in view, but is " + radius);
        }
        HexSet lit = new HexSet();
        lit.add(viewer);
        for (Direction first : Direction.ALL) {
            new ShadowCaster(viewer, first, isWall, lit).cast(radius);
        }
        return lit;
    }
}

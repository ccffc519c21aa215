package dev.hexpulse.hexgrid.sight;

import dev.hexpulse.hexgrid.Direction;
import dev.hexpulse.hexgrid.Hex;
import dev.hexpulse.hexgrid.HexShape;
import dev.hexpulse.hexgrid.collect.HexSet;
import dev.hexpulse.hexgrid.wrap.Wraparound;
import java.util.function.Predicate;
import java.util.function.ToIntFunction;
import org.jspecify.annotations.Nullable;

/**
 * Line of sight among walls and hills. Two hexes see each other if no wall lies between them on the straight line.
 * Where that line runs exactly along hex edges, it is enough that one side of it is clear all the way. The two ends
 * never block, so a wall can be seen.
 *
 * <p>The rule names neither end and no direction, so sight is mutual, and does not change when the map is moved, turned
 * or mirrored.
 */
public final class Sight {
    private final Predicate<? super Hex> isWall;

    private final @Nullable ToIntFunction<? super Hex> heights;
    private final int eyeHeight;
    private final @Nullable Wraparound map;

    private Sight(
            Predicate<? super Hex> isWall,
            @Nullable ToIntFunction<? super Hex> heights,
            int eyeHeight,
            @Nullable Wraparound map) {
        this.isWall = isWall;
        this.heights = heights;
        this.eyeHeight = eyeHeight;
        this.map = map;
    }

    /** Takes the test for hexes that block sight. It is asked anew for each question, so walls may change. */
    public static Sight blockedBy(Predicate<? super Hex> isWall) {
        return new Sight(isWall, null, 0, null);
    }

    /** Has no walls, and eyes that are as high as their hexes; see {@link #withHeights}. */
    public static Sight overHeights(ToIntFunction<? super Hex> heights) {
        return blockedBy(hex -> false).withHeights(heights, 0);
    }

    /**
     * Returns sight that is also blocked by any hex which rises above the straight line from one eye to the other. One
     * that just touches it does not block. A field of view then draws a line to each hex.
     *
     * @param eyeHeight how far both eyes are above their hexes
     */
    public Sight withHeights(ToIntFunction<? super Hex> heights, int eyeHeight) {
        return new Sight(isWall, heights, eyeHeight, map);
    }

    /**
     * Returns sight that crosses the seams of a map, by the shortest way; where several are as short, one clear line is
     * enough. It asks about, and returns, only hexes of the map itself.
     */
    public Sight across(Wraparound map) {
        return new Sight(isWall, heights, eyeHeight, map);
    }

    private Hex onMap(Hex hex) {
        return map == null ? hex : map.wrap(hex);
    }

    /** Tells whether two hexes see each other, in time proportional to their distance. */
    public boolean canSee(Hex a, Hex b) {
        if (map == null) {
            return isClear(a, b);
        }
        for (Hex image : HexShape.ring(a, map.distance(a, b))) {
            if (map.wrap(image).equals(map.wrap(b)) && isClear(a, image)) {
                return true;
            }
        }
        return false;
    }

    private boolean isClear(Hex a, Hex b) {
        boolean oneSide = true;
        boolean otherSide = true;
        for (Hex hex : HexShape.line(a, b)) {
            if (!hex.equals(a) && !hex.equals(b)) {
                oneSide = oneSide && !blocks(hex, a, b);
                // Turning the line about its middle maps it onto itself, and swaps its sides.
                otherSide = otherSide && !blocks(b.minus(hex.minus(a)), a, b);
                if (!oneSide && !otherSide) {
                    return false;
                }
            }
        }
        return true;
    }

    private boolean blocks(Hex hex, Hex a, Hex b) {
        if (isWall.test(onMap(hex))) {
            return true;
        }
        if (heights == null) {
            return false;
        }
        long top = (long) heights.applyAsInt(onMap(hex)) - eyeHeight;
        return (top - heights.applyAsInt(onMap(a))) * hex.distanceTo(b)
                > (heights.applyAsInt(onMap(b)) - top) * hex.distanceTo(a);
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
            new ShadowCaster(viewer, first, map == null ? isWall : hex -> isWall.test(onMap(hex)), lit).cast(radius);
        }
        if (map == null && heights == null) {
            return lit;
        }
        HexSet seen = new HexSet();
        for (Hex hex : lit) {
            if ((map == null || map.distance(viewer, hex) == viewer.distanceTo(hex))
                    && (heights == null || isClear(viewer, hex))) {
                seen.add(onMap(hex));
            }
        }
        return seen;
    }
}

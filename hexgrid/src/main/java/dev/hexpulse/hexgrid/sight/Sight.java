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
 * <p>The rule is symmetric: if a sees b, then b sees a. The result also stays the same when the map is moved, rotated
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

    /** Returns line of sight that walls block. It calls {@code isWall} again for each query, so walls may change. */
    public static Sight blockedBy(Predicate<? super Hex> isWall) {
        return new Sight(isWall, null, 0, null);
    }

    /** Returns line of sight that only heights block, with an eye height of 0. See {@link #withHeights}. */
    public static Sight overHeights(ToIntFunction<? super Hex> heights) {
        return blockedBy(hex -> false).withHeights(heights, 0);
    }

    /**
     * Returns a copy in which a hex also blocks sight if it is higher than the straight line between the two eyes. A
     * hex that only touches that line does not block. {@link #fieldOfView} is then slower, because it tests a line to
     * each hex.
     *
     * @param eyeHeight how far both eyes are above their hexes
     */
    public Sight withHeights(ToIntFunction<? super Hex> heights, int eyeHeight) {
        return new Sight(isWall, heights, eyeHeight, map);
    }

    /**
     * Returns a copy for a map that wraps around. Sight takes the shortest way, which may cross the map's edge. If
     * several ways are equally short, one clear line is enough. Your wall and height functions get only hexes inside
     * the map, and results hold only such hexes.
     */
    public Sight across(Wraparound map) {
        return new Sight(isWall, heights, eyeHeight, map);
    }

    private Hex wrap(Hex hex) {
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
                // Rotating the line by 180 degrees around its middle gives the same line with its sides swapped.
                otherSide = otherSide && !blocks(b.minus(hex.minus(a)), a, b);
                if (!oneSide && !otherSide) {
                    return false;
                }
            }
        }
        return true;
    }

    private boolean blocks(Hex hex, Hex a, Hex b) {
        if (isWall.test(wrap(hex))) {
            return true;
        }
        if (heights == null) {
            return false;
        }
        long top = (long) heights.applyAsInt(wrap(hex)) - eyeHeight;
        return (top - heights.applyAsInt(wrap(a))) * hex.distanceTo(b)
                > (heights.applyAsInt(wrap(b)) - top) * hex.distanceTo(a);
    }

    /**
     * Returns a new set of the hexes within a radius for which {@link #canSee} is true. It includes the viewer's own
     * hex and visible walls. It uses symmetric shadowcasting, which takes time proportional to the area that walls do
     * not hide.
     *
     * @throws IllegalArgumentException if the radius is negative, or its disc has over {@link HexShape#MAX_LIST_SIZE}
     *     hexes
     */
    public HexSet fieldOfView(Hex viewer, int radius) {
        if (radius < 0 || 3.0 * radius * (radius + 1.0) >= HexShape.MAX_LIST_SIZE) {
            throw new IllegalArgumentException(
                    "a radius must be from 0 up to the limit of 16,777,216 hexes in view, but is " + radius);
        }
        HexSet unblocked = new HexSet();
        unblocked.add(viewer);
        for (Direction first : Direction.ALL) {
            new ShadowCaster(viewer, first, map == null ? isWall : hex -> isWall.test(wrap(hex)), unblocked)
                    .cast(radius);
        }
        if (map == null && heights == null) {
            return unblocked;
        }
        HexSet seen = new HexSet();
        for (Hex hex : unblocked) {
            if ((map == null || map.distance(viewer, hex) == viewer.distanceTo(hex))
                    && (heights == null || isClear(viewer, hex))) {
                seen.add(wrap(hex));
            }
        }
        return seen;
    }
}

package dev.hexpulse.harness.picture;

import dev.hexpulse.hexgrid.Hex;
import dev.hexpulse.hexgrid.OffsetLayout;
import java.util.function.ToIntFunction;

/**
 * One turn, before the shape of its cells is chosen. That must be the same on every turn. It is not for implementing.
 */
public interface Canvas {
    /** Draws on hexes with a corner at the top, and shows their axial coordinates. */
    Picture<Hex> pointyHexes();

    /** Draws on hexes with a side at the top, and shows their axial coordinates. */
    Picture<Hex> flatHexes();

    /** Draws on the hexes of a game that counts in columns and rows, and shows those too. */
    Picture<Hex> hexes(OffsetLayout layout);

    /** Draws on squares of any type. The first coordinate grows to the right, and the second downwards. */
    <C> Picture<C> squares(ToIntFunction<? super C> x, ToIntFunction<? super C> y);

    /** Like {@link #squares}, with a third coordinate whose levels are shown one at a time. */
    <C> Picture<C> voxels(ToIntFunction<? super C> x, ToIntFunction<? super C> y, ToIntFunction<? super C> z);
}

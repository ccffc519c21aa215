package dev.hexpulse.harness.picture;

import dev.hexpulse.hexgrid.Hex;
import dev.hexpulse.hexgrid.OffsetLayout;
import java.util.function.ToIntFunction;

/**
 * The place to draw one turn. Choose the shape of the cells to get a {@link Picture}, and choose the same shape on
 * every turn of a round. Do not implement this interface; methods may be added to it.
 */
public interface Canvas {
    /** Draws on hexes with a corner at the top, and shows their axial coordinates. */
    Picture<Hex> pointyHexes();

    /** Draws on hexes with a side at the top, and shows their axial coordinates. */
    Picture<Hex> flatHexes();

    /**
     * Draws on the hexes of a game that uses columns and rows. The viewer shows these as well as the axial coordinates.
     */
    Picture<Hex> hexes(OffsetLayout layout);

    /** Draws on squares of any type. The first coordinate grows to the right, and the second downwards. */
    <C> Picture<C> squares(ToIntFunction<? super C> x, ToIntFunction<? super C> y);

    /** Like {@link #squares}, with a third coordinate. The viewer shows one level of it at a time. */
    <C> Picture<C> voxels(ToIntFunction<? super C> x, ToIntFunction<? super C> y, ToIntFunction<? super C> z);
}

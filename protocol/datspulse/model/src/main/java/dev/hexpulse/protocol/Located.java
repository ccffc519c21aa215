package dev.hexpulse.protocol;

import dev.hexpulse.hexgrid.Hex;

/** Something that stands or lies on a hex. */
public interface Located {
    /** Returns the hex in axial coordinates; {@link WireHex} shows it as the server does. */
    Hex position();
}

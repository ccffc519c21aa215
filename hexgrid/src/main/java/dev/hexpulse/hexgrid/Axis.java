package dev.hexpulse.hexgrid;

/** The three cube coordinates. Each one also selects a way to {@linkplain Hex#reflect mirror} a hex. */
public enum Axis {
    /** Keeps {@code q}. On a flat-top map, this swaps top and bottom. */
    Q,
    /** Keeps {@code r}. On a pointy-top map, this swaps left and right. */
    R,
    /** Keeps {@code s}, and so swaps {@code q} and {@code r}. */
    S
}

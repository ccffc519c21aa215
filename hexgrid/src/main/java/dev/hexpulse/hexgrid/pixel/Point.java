package dev.hexpulse.hexgrid.pixel;

/** A place on a screen, where {@code x} grows to the right and {@code y} downwards. */
public record Point(double x, double y) {}

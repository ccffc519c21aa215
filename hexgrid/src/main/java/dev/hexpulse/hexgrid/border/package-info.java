/**
 * What lies between hexes: edges for walls and rivers, vertices for towns, and the outline of a region.
 *
 * <pre>{@code
 * Set<Edge> walls = Set.of(new Edge(Hex.ORIGIN, Direction.EAST));
 * boolean shut = walls.contains(Edge.between(new Hex(1, 0), Hex.ORIGIN));
 * List<List<Vertex>> coast = Outline.loops(Hex.ORIGIN.disc(2));
 * }</pre>
 */
@NullMarked
package dev.hexpulse.hexgrid.border;

import org.jspecify.annotations.NullMarked;

/**
 * Maps and sets keyed by hexes, faster and far smaller than the JDK's general ones.
 *
 * <pre>{@code
 * HexMap<String> names = new HexMap<>();
 * names.put(new Hex(-3, 7), "mill");
 * HexIntMap visits = new HexIntMap();
 * visits.add(new Hex(-3, 7), 1);
 * }</pre>
 *
 * <p>They grow in any direction, and their memory follows the hexes stored, not the distance between them. They iterate
 * in reading order, whatever the order of insertion. None takes nulls, and none may be changed while another thread
 * uses it. Iterators fail fast.
 */
@NullMarked
package dev.hexpulse.hexgrid.collect;

import org.jspecify.annotations.NullMarked;

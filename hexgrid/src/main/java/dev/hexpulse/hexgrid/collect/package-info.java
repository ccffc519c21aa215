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
 * <p>They accept any coordinates. Their memory use depends on the number of hexes, not on the distance between them.
 * They iterate in reading order, whatever the order of insertion. They do not accept nulls. No thread may change a
 * collection while another thread uses it. Iterators are fail-fast.
 */
@NullMarked
package dev.hexpulse.hexgrid.collect;

import org.jspecify.annotations.NullMarked;

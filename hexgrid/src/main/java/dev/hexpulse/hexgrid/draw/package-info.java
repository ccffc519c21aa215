/**
 * Maps as text, for tests and logs, and as SVG pictures.
 *
 * <pre>{@code
 * HexMap<Character> map = HexText.parse("""
 *         S . # .
 *          . . # G
 *         """);
 * HexSvg picture = new HexSvg(PixelLayout.pointy(20));
 * map.forEach((hex, symbol) -> picture.fill(hex, symbol == '#' ? "gray" : "beige"));
 * String svg = picture.toString();
 * }</pre>
 */
@NullMarked
package dev.hexpulse.hexgrid.draw;

import org.jspecify.annotations.NullMarked;

package dev.hexpulse.hexgrid.draw;

import dev.hexpulse.hexgrid.Hex;
import dev.hexpulse.hexgrid.border.Edge;
import dev.hexpulse.hexgrid.border.Outline;
import dev.hexpulse.hexgrid.border.Vertex;
import dev.hexpulse.hexgrid.collect.HexMap;
import dev.hexpulse.hexgrid.pixel.PixelLayout;
import dev.hexpulse.hexgrid.pixel.Point;
import java.math.BigDecimal;
import java.math.RoundingMode;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.stream.Collectors;

/**
 * An SVG picture of hexes; {@link #toString()} gives the document, sized to fit. Later drawings cover earlier ones. Any
 * CSS colour is allowed. Labels and colours are escaped, so untrusted text is safe. Each drawing method returns this
 * picture, for chaining.
 */
public final class HexSvg {
    private final PixelLayout layout;
    private final StringBuilder body = new StringBuilder();
    private final DoubleSummaryStatistics xs = new DoubleSummaryStatistics();
    private final DoubleSummaryStatistics ys = new DoubleSummaryStatistics();

    /** Starts an empty picture. Line widths and the font size scale with the layout's hex size. */
    public HexSvg(PixelLayout layout) {
        this.layout = layout;
    }

    /** Paints a hex, with a faint border. */
    public HexSvg fill(Hex hex, String color) {
        return element("<polygon points=\"%s\" fill=\"%s\" stroke=\"#0003\" stroke-width=\"%s\"/>"
                .formatted(points(layout.corners(hex)), escape(color), scaled(0.04)));
    }

    /** Paints every hex of a map, in reading order, in the colour of its value. */
    public <V> HexSvg fill(Map<Hex, V> map, Function<? super V, String> color) {
        HexMap.copyOf(map).forEach((hex, value) -> fill(hex, color.apply(value)));
        return this;
    }

    /** Draws a filled circle on a hex, for example for a unit. */
    public HexSvg dot(Hex hex, String color) {
        Point center = extendBounds(hex);
        return element("<circle cx=\"%s\" cy=\"%s\" r=\"%s\" fill=\"%s\"/>"
                .formatted(number(center.x()), number(center.y()), scaled(0.55), escape(color)));
    }

    /** Writes text across the middle of a hex. About five characters fit inside; longer text spreads beyond it. */
    public HexSvg label(Hex hex, String text, String color) {
        Point center = extendBounds(hex);
        double halfWidth = 0.16 * layout.size() * text.length();
        xs.accept(center.x() - halfWidth);
        xs.accept(center.x() + halfWidth);
        return element("<text x=\"%s\" y=\"%s\" fill=\"%s\">%s</text>"
                .formatted(number(center.x()), number(center.y() + 0.18 * layout.size()), escape(color), escape(text)));
    }

    /** Draws a line through the centres of the hexes in order, for example for a route. */
    public HexSvg path(List<Hex> hexes, String color) {
        return stroke("polyline", hexes.stream().map(this::extendBounds).toList(), color);
    }

    /** Draws a line along one edge, for example for a wall or a river. */
    public HexSvg edge(Edge edge, String color) {
        return stroke("polyline", edge.vertices().stream().map(layout::corner).toList(), color);
    }

    /** Draws the border of a region, holes included. */
    public HexSvg outline(Iterable<Hex> region, String color) {
        for (List<Vertex> loop : Outline.loops(region)) {
            stroke("polygon", loop.stream().map(layout::corner).toList(), color);
        }
        return this;
    }

    private HexSvg stroke(String tag, List<Point> points, String color) {
        return element("<%s points=\"%s\" fill=\"none\" stroke=\"%s\" stroke-width=\"%s\"/>"
                .formatted(tag, points(points), escape(color), scaled(0.14)));
    }

    private HexSvg element(String markup) {
        body.append(markup).append('\n');
        return this;
    }

    private Point extendBounds(Hex hex) {
        layout.corners(hex).forEach(this::extendBounds);
        return layout.center(hex);
    }

    private void extendBounds(Point point) {
        xs.accept(point.x());
        ys.accept(point.y());
    }

    private String points(List<Point> points) {
        points.forEach(this::extendBounds);
        return points.stream()
                .map(point -> number(point.x()) + "," + number(point.y()))
                .collect(Collectors.joining(" "));
    }

    private String scaled(double fraction) {
        return number(fraction * layout.size());
    }

    /** Formats a coordinate with enough decimals to give the hex size about three significant digits. */
    private String number(double value) {
        int decimals = Math.max(0, 2 - (int) Math.floor(Math.log10(layout.size())));
        return BigDecimal.valueOf(value)
                .setScale(decimals, RoundingMode.HALF_UP)
                .stripTrailingZeros()
                .toPlainString();
    }

    private static String escape(String text) {
        StringBuilder escaped = new StringBuilder();
        text.codePoints().forEach(c -> {
            if (c < ' ' || c == 0xFFFE || c == 0xFFFF || Character.getType(c) == Character.SURROGATE) {
                escaped.append(' '); // XML cannot hold these at all.
            } else if (c > '~' || "<>&\"".indexOf(c) >= 0) {
                escaped.append("&#").append(c).append(';');
            } else {
                escaped.append((char) c);
            }
        });
        return escaped.toString();
    }

    /** Returns the whole document, in plain ASCII. You can continue to draw afterwards. */
    @Override
    public String toString() {
        boolean blank = xs.getCount() == 0;
        double margin = layout.size() / 4;
        String width = number(blank ? 0 : xs.getMax() - xs.getMin() + 2 * margin);
        String height = number(blank ? 0 : ys.getMax() - ys.getMin() + 2 * margin);
        String corner = blank ? "0 0" : number(xs.getMin() - margin) + " " + number(ys.getMin() - margin);
        return "<svg xmlns=\"http://www.w3.org/2000/svg\" width=\"" + width + "\" height=\"" + height + "\" viewBox=\""
                + corner + " " + width + " " + height + "\" font-family=\"sans-serif\" font-size=\"" + scaled(0.5)
                + "\" text-anchor=\"middle\" stroke-linejoin=\"round\" stroke-linecap=\"round\">\n" + body + "</svg>\n";
    }
}

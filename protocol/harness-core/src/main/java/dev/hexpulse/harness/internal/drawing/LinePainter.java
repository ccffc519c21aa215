package dev.hexpulse.harness.internal.drawing;

import dev.hexpulse.harness.picture.Canvas;
import dev.hexpulse.harness.picture.Look;
import dev.hexpulse.harness.picture.Overlay;
import dev.hexpulse.harness.picture.Picture;
import dev.hexpulse.harness.picture.Piece;
import dev.hexpulse.hexgrid.Hex;
import dev.hexpulse.hexgrid.OffsetLayout;
import dev.hexpulse.json.internal.Excerpt;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.function.Function;
import java.util.function.IntUnaryOperator;
import java.util.stream.Stream;

/**
 * Makes the call on a {@link Picture} that a drawing line stands for. One instance serves one turn. A wrong line throws
 * {@link IllegalArgumentException}.
 *
 * @param <C> the picture's type for a cell
 */
final class LinePainter<C> {
    /** Translates the names of looks and the numbers of teams that a program uses. */
    record Names(Function<String, Look> looks, IntUnaryOperator teams) {}

    private final Picture<C> picture;
    private final Function<DrawingLine, C> cell;
    private final Names names;
    private final Map<List<Object>, Piece<C>> pieces = new HashMap<>();

    private LinePainter(Picture<C> picture, Function<DrawingLine, C> cell, Names names) {
        this.picture = picture;
        this.cell = cell;
        this.names = names;
    }

    /** Chooses the canvas's cells by their name in a {@code cells} line. */
    static LinePainter<?> of(Canvas canvas, String cells, Names names) {
        Function<DrawingLine, Hex> axial = line -> new Hex(line.coordinate(), line.coordinate());
        return switch (cells) {
            case "pointy" -> new LinePainter<>(canvas.pointyHexes(), axial, names);
            case "flat" -> new LinePainter<>(canvas.flatHexes(), axial, names);
            case "squares" ->
                new LinePainter<int[]>(
                        canvas.squares(at -> at[0], at -> at[1]),
                        line -> new int[] {line.coordinate(), line.coordinate()},
                        names);
            case "voxels" ->
                new LinePainter<int[]>(
                        canvas.voxels(at -> at[0], at -> at[1], at -> at[2]),
                        line -> new int[] {line.coordinate(), line.coordinate(), line.coordinate()},
                        names);
            default -> {
                OffsetLayout layout = layout(cells);
                yield new LinePainter<>(
                        canvas.hexes(layout), line -> layout.toHex(line.coordinate(), line.coordinate()), names);
            }
        };
    }

    private static OffsetLayout layout(String cells) {
        return Stream.of(OffsetLayout.values())
                .filter(layout ->
                        layout.name().equals(cells.toUpperCase(Locale.ROOT).replace('-', '_')))
                .findFirst()
                .orElseThrow(() -> new IllegalArgumentException(
                        "the cells are pointy, flat, odd-r, even-r, odd-q, even-q, squares or voxels"));
    }

    void paint(DrawingLine line) {
        switch (line.keyword) {
            case "" -> paintShape(line);
            case "ground" -> {
                Look look = look(line);
                int team = team(line);
                cells(line).forEach(at -> picture.ground(at, look, team));
            }
            case "item" -> {
                Look look = look(line);
                cells(line).forEach(at -> picture.item(at, look));
            }
            case "pile" -> {
                Look look = look(line);
                long amount = line.whole();
                cells(line).forEach(at -> picture.item(at, look, amount));
            }
            case "number" -> {
                String name = line.text();
                long value = line.whole();
                int team = team(line);
                cells(line).forEach(at -> picture.number(at, name, value, team));
            }
            case "event" -> {
                String kind = line.text();
                String text = line.text();
                int team = team(line);
                picture.event(kind, text, cell.apply(line), team);
            }
            case "chart" -> {
                String name = line.text();
                long value = line.whole();
                picture.chart(name, realTeam(line), value);
            }
            case "sees" -> picture.sees(realTeam(line), cells(line));
            case "piece" -> {
                String id = line.text();
                int team = team(line);
                pieces.put(List.of(id, team), picture.piece(id, team, look(line), cell.apply(line)));
            }
            default -> paintDetail(line);
        }
    }

    private void paintDetail(DrawingLine line) {
        switch (line.keyword) {
            case "health" -> piece(line).health(line.integer(), line.integer());
            case "carries" -> piece(line).carries(look(line), line.whole());
            case "fact" -> piece(line).fact(line.text(), line.text());
            case "walked" -> piece(line).walked(cells(line));
            case "ordered" -> piece(line).ordered(cells(line));
            case "body" -> piece(line).body(cells(line));
            case "sight" -> piece(line).sight(line.integer());
            case "pieceEvent" -> piece(line).event(line.text(), line.text(), cell.apply(line));
            default -> throw new IllegalArgumentException("there is no keyword '" + Excerpt.of(line.keyword) + "'");
        }
    }

    private void paintShape(DrawingLine line) {
        Overlay<C> layer = picture.layer(line.text());
        String form = line.text();
        if (form.equals("heat")) {
            double value = line.number();
            cells(line).forEach(at -> layer.heat(at, value));
            return;
        }
        String detail = line.text();
        switch (form) {
            case "mark" -> cells(line).forEach(at -> layer.mark(at, detail));
            case "label" -> cells(line).forEach(at -> layer.label(at, detail));
            case "line" -> layer.line(cells(line), detail);
            default -> throw new IllegalArgumentException("a shape is a mark, line, label or heat");
        }
    }

    private Piece<C> piece(DrawingLine line) {
        Piece<C> piece = pieces.get(List.<Object>of(line.text(), team(line)));
        if (piece == null) {
            throw new IllegalArgumentException("no piece with this id and team was drawn before on this turn");
        }
        return piece;
    }

    private Look look(DrawingLine line) {
        return names.looks().apply(line.text());
    }

    private int team(DrawingLine line) {
        return names.teams().applyAsInt(line.integer());
    }

    private int realTeam(DrawingLine line) {
        int team = team(line);
        if (team < 0) {
            throw new IllegalArgumentException("it needs a team, and these count from 0");
        }
        return team;
    }

    private List<C> cells(DrawingLine line) {
        List<C> cells = new ArrayList<>();
        while (line.hasMore()) {
            cells.add(cell.apply(line));
        }
        return cells;
    }
}

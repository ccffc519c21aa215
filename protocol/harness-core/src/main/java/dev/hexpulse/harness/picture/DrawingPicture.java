package dev.hexpulse.harness.picture;

import dev.hexpulse.harness.internal.film.CellShape;
import dev.hexpulse.harness.internal.film.FilmCell;
import dev.hexpulse.harness.internal.film.PieceContent;
import dev.hexpulse.harness.internal.film.TurnContent;
import java.util.HashSet;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.function.IntFunction;

/** Stores what a game draws in a {@link Drawing}, and converts the game's type for a cell on the way. */
record DrawingPicture<C>(Drawing drawing, CellShape shape, Function<C, FilmCell> toFilmCell) implements Picture<C> {
    TurnContent content() {
        return drawing.content();
    }

    FilmCell convert(C cell) {
        FilmCell converted = toFilmCell.apply(cell);
        if (!shape.isWithinLimit(converted)) {
            throw new IllegalArgumentException(cell + " cannot be drawn, since it is beyond the limit of +/-1,000,000");
        }
        return converted;
    }

    @Override
    public void ground(C cell, Look look) {
        ground(cell, look, NOBODY);
    }

    @Override
    public void ground(C cell, Look look, int team) {
        content().ground.put(convert(cell), new TurnContent.Ground(drawing.addLook(look), drawing.checkTeam(team)));
    }

    @Override
    public void item(C cell, Look look) {
        content().itemAmounts.put(new TurnContent.ItemKey(convert(cell), drawing.addLook(look)), Optional.empty());
    }

    @Override
    public void item(C cell, Look look, long amount) {
        if (amount != 0) {
            content()
                    .itemAmounts
                    .put(new TurnContent.ItemKey(convert(cell), drawing.addLook(look)), Optional.of(amount));
        }
    }

    @Override
    public void number(C cell, String name, long value) {
        number(cell, name, value, NOBODY);
    }

    @Override
    public void number(C cell, String name, long value, int team) {
        content()
                .numbers
                .put(
                        new TurnContent.NumberKey(convert(cell), TurnContent.truncate(name), drawing.checkTeam(team)),
                        value);
    }

    @Override
    public Piece<C> piece(Object id, int team, Look look, C cell) {
        PieceContent piece = new PieceContent(
                new TurnContent.PieceKey(drawing.checkTeam(team), id), drawing.addLook(look), convert(cell));
        if (content().pieces.putIfAbsent(piece.key, piece) != null) {
            throw new IllegalArgumentException(
                    "two pieces of team " + team + " have the id " + TurnContent.truncate(id));
        }
        return new DrawingPiece<>(this, piece);
    }

    @Override
    public void event(String kind, String text, C cell, int team) {
        content()
                .events
                .add(new TurnContent.Event(
                        null,
                        TurnContent.truncate(kind),
                        TurnContent.truncate(text),
                        convert(cell),
                        drawing.checkTeam(team)));
    }

    @Override
    public void chart(String name, int team, long value) {
        drawing.chart(name, team, value);
    }

    @Override
    public void sees(int team, Iterable<? extends C> seen) {
        Set<FilmCell> cells = content()
                .seenByTeam
                .computeIfAbsent(Objects.checkIndex(team, content().teams()), key -> new HashSet<>());
        seen.forEach(cell -> cells.add(convert(cell)));
    }

    @Override
    public void moveCells(int team, IntFunction<Optional<C>> cellOfMove) {
        drawing.moveLayers.put(drawing.checkTeam(team), new MoveLayers<>(this::layer, cellOfMove));
    }

    @Override
    public Overlay<C> layer(String name) {
        return layer(name, NOBODY);
    }

    Overlay<C> layer(String name, int team) {
        return new Overlay<>() {
            @Override
            public Overlay<C> mark(C cell, String color) {
                return add("mark", color, List.of(cell));
            }

            @Override
            public Overlay<C> line(List<? extends C> path, String color) {
                return add("line", color, path);
            }

            @Override
            public Overlay<C> label(C cell, String text) {
                return add("label", text, List.of(cell));
            }

            @Override
            public Overlay<C> heat(C cell, double value) {
                return Float.isFinite((float) value) ? add("heat", String.valueOf((float) value), List.of(cell)) : this;
            }

            private Overlay<C> add(String form, String detail, List<? extends C> places) {
                List<FilmCell> cells = places.stream().<FilmCell>map(toFilmCell).toList();
                if (!cells.isEmpty() && cells.stream().allMatch(shape::isWithinLimit)) {
                    content()
                            .addShape(new TurnContent.OverlayShape(
                                    team, TurnContent.truncate(name), form, TurnContent.truncate(detail), cells));
                }
                return this;
            }
        };
    }
}

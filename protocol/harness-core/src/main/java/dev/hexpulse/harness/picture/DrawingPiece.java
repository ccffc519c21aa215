package dev.hexpulse.harness.picture;

import dev.hexpulse.harness.internal.film.FilmCell;
import dev.hexpulse.harness.internal.film.FilmCheck;
import dev.hexpulse.harness.internal.film.PieceContent;
import dev.hexpulse.harness.internal.film.TurnContent;
import java.util.List;

/** Stores the details of one piece in a {@link Drawing}. */
record DrawingPiece<C>(DrawingPicture<C> picture, PieceContent piece) implements Piece<C> {
    private static final int MAX_PATH_LENGTH = 10_000;

    @Override
    public Piece<C> health(int now, int full) {
        piece.health = List.of(now, Math.max(1, full));
        return this;
    }

    @Override
    public Piece<C> carries(Look what, long amount) {
        piece.loadLook = amount == 0 ? "" : picture.drawing().addLook(what);
        piece.loadAmount = amount;
        return this;
    }

    @Override
    public Piece<C> fact(String name, Object value) {
        piece.facts.put(TurnContent.truncate(name), TurnContent.truncate(value));
        return this;
    }

    @Override
    public Piece<C> walked(List<? extends C> cells) {
        piece.walk = convert(cells);
        return this;
    }

    @Override
    public Piece<C> ordered(List<? extends C> cells) {
        piece.order = convert(cells);
        return this;
    }

    @Override
    public Piece<C> body(List<? extends C> cells) {
        piece.body = convert(cells);
        return this;
    }

    private List<FilmCell> convert(List<? extends C> cells) {
        return cells.isEmpty()
                ? List.of()
                : cells.stream().limit(MAX_PATH_LENGTH).map(picture::convert).toList();
    }

    @Override
    public Piece<C> sight(int radius) {
        piece.sight = Math.max(-1, Math.min(FilmCheck.MAX_SIGHT, radius));
        return this;
    }

    @Override
    public Piece<C> event(String kind, String text) {
        return eventAt(kind, text, piece.cell);
    }

    @Override
    public Piece<C> event(String kind, String text, C where) {
        return eventAt(kind, text, picture.convert(where));
    }

    private Piece<C> eventAt(String kind, String text, FilmCell where) {
        picture.content()
                .events
                .add(new TurnContent.Event(
                        piece.key, TurnContent.truncate(kind), TurnContent.truncate(text), where, piece.key.team()));
        return this;
    }
}

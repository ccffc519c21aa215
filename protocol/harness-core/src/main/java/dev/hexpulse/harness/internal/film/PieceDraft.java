package dev.hexpulse.harness.internal.film;

import dev.hexpulse.harness.picture.Look;
import dev.hexpulse.harness.picture.Piece;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/** What is drawn of one piece on one turn. */
final class PieceDraft<C> implements Piece<C> {
    private static final int LONGEST_PATH = 10_000;

    final Draft.PieceKey key;
    final String look;
    final Spot cell;
    final Map<String, String> facts = new LinkedHashMap<>();
    List<Object> health = List.of();
    List<Object> load = List.of("", 0L);
    List<Spot> walk = List.of();
    List<Spot> order = List.of();
    List<Spot> body = List.of();
    int sight = -1;

    private final TypedPicture<C> picture;

    PieceDraft(TypedPicture<C> picture, Draft.PieceKey key, String look, Spot cell) {
        this.picture = picture;
        this.key = key;
        this.look = look;
        this.cell = cell;
    }

    /** Returns this piece without any details, as the viewer has it when it appears. */
    PieceDraft<C> blank() {
        return new PieceDraft<>(picture, key, look, cell);
    }

    @Override
    public Piece<C> health(int now, int full) {
        health = List.of(now, Math.max(1, full));
        return this;
    }

    @Override
    public Piece<C> carries(Look what, long amount) {
        load = List.of(amount == 0 ? "" : picture.draft().use(what), amount);
        return this;
    }

    @Override
    public Piece<C> fact(String name, Object value) {
        facts.put(Draft.cut(name), Draft.cut(value));
        return this;
    }

    @Override
    public Piece<C> walked(List<? extends C> cells) {
        walk = spots(cells);
        return this;
    }

    @Override
    public Piece<C> ordered(List<? extends C> cells) {
        order = spots(cells);
        return this;
    }

    @Override
    public Piece<C> body(List<? extends C> cells) {
        body = spots(cells);
        return this;
    }

    private List<Spot> spots(List<? extends C> cells) {
        return cells.isEmpty()
                ? List.of()
                : cells.stream().limit(LONGEST_PATH).map(picture::spot).toList();
    }

    @Override
    public Piece<C> sight(int radius) {
        sight = Math.max(-1, Math.min(FilmCheck.MAX_SIGHT, radius));
        return this;
    }

    @Override
    public Piece<C> event(String kind, String text) {
        return eventAt(kind, text, cell);
    }

    @Override
    public Piece<C> event(String kind, String text, C where) {
        return eventAt(kind, text, picture.spot(where));
    }

    private Piece<C> eventAt(String kind, String text, Spot where) {
        picture.draft().events.add(new Draft.Event(key, Draft.cut(kind), Draft.cut(text), where, key.team()));
        return this;
    }
}

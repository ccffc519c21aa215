package dev.hexpulse.harness.internal.film;

import dev.hexpulse.harness.picture.Look;
import dev.hexpulse.harness.picture.Overlay;
import dev.hexpulse.harness.picture.Picture;
import dev.hexpulse.harness.picture.Piece;
import java.util.HashSet;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;

/** Fills a draft, from the game's own type for a cell. */
record TypedPicture<C>(Draft draft, Cells cells, Function<C, Spot> toSpot) implements Picture<C> {
    Spot spot(C cell) {
        Spot spot = toSpot.apply(cell);
        if (!cells.holds(spot)) {
            throw new IllegalArgumentException(cell + " cannot be drawn, since it is beyond the limit of +/-1,000,000");
        }
        return spot;
    }

    @Override
    public void ground(C cell, Look look) {
        ground(cell, look, NOBODY);
    }

    @Override
    public void ground(C cell, Look look, int team) {
        draft.ground.put(spot(cell), new Draft.Surface(draft.use(look), draft.team(team)));
    }

    @Override
    public void item(C cell, Look look) {
        draft.items.put(new Draft.ItemKey(spot(cell), draft.use(look)), Optional.empty());
    }

    @Override
    public void item(C cell, Look look, long amount) {
        if (amount != 0) {
            draft.items.put(new Draft.ItemKey(spot(cell), draft.use(look)), Optional.of(amount));
        }
    }

    @Override
    public void number(C cell, String name, long value) {
        number(cell, name, value, NOBODY);
    }

    @Override
    public void number(C cell, String name, long value, int team) {
        draft.numbers.put(new Draft.NumberKey(spot(cell), Draft.cut(name), draft.team(team)), value);
    }

    @Override
    public Piece<C> piece(Object id, int team, Look look, C cell) {
        PieceDraft<C> piece =
                new PieceDraft<>(this, new Draft.PieceKey(draft.team(team), id), draft.use(look), spot(cell));
        if (draft.pieces.putIfAbsent(piece.key, piece) != null) {
            throw new IllegalArgumentException("two pieces of team " + team + " have the id " + Draft.cut(id));
        }
        return piece;
    }

    @Override
    public void event(String kind, String text, C cell, int team) {
        draft.events.add(new Draft.Event(null, Draft.cut(kind), Draft.cut(text), spot(cell), draft.team(team)));
    }

    @Override
    public void chart(String name, int team, long value) {
        draft.chart(name, team, value);
    }

    @Override
    public void sees(int team, Iterable<? extends C> seen) {
        Set<Spot> spots = draft.seen.computeIfAbsent(Objects.checkIndex(team, draft.teams), key -> new HashSet<>());
        seen.forEach(cell -> spots.add(spot(cell)));
    }

    @Override
    public Overlay<C> layer(String name) {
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
                List<Spot> spots = places.stream().<Spot>map(toSpot).toList();
                if (!spots.isEmpty() && spots.stream().allMatch(cells::holds)) {
                    draft.add(new Draft.Shape(NOBODY, Draft.cut(name), form, Draft.cut(detail), spots));
                }
                return this;
            }
        };
    }
}

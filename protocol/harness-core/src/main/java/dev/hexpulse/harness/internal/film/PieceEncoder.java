package dev.hexpulse.harness.internal.film;

import dev.hexpulse.harness.picture.Picture;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;

/** Writes what has changed about pieces. Each gets a number when it appears, so one that idles costs nothing. */
final class PieceEncoder {
    private final Map<Draft.PieceKey, Integer> numbers = new HashMap<>();
    private int nextNumber;

    void add(Draft draft, Draft last, Cells cells, TurnLines out) {
        last.pieces.keySet().stream()
                .filter(key -> !draft.pieces.containsKey(key))
                .forEach(key -> out.add("gone", Objects.requireNonNull(numbers.remove(key))));
        for (PieceDraft<?> piece : draft.pieces.values()) {
            PieceDraft<?> before = last.pieces.get(piece.key);
            int number = numbers.computeIfAbsent(piece.key, key -> nextNumber++);
            if (before == null || !before.look.equals(piece.look)) {
                out.add("new", number, FilmEncoder.team(piece.key.team()), piece.look, Draft.cut(piece.key.id()));
            }
            if (before == null || !before.cell.equals(piece.cell) || !piece.walk.isEmpty()) {
                // The walk is written backwards from where the piece stands, since its start may never have been seen.
                List<Spot> backwards = new ArrayList<>(piece.walk);
                Collections.reverse(backwards);
                Object trail = cells.path(
                        piece.cell, backwards.subList(backwards.indexOf(piece.cell) == 0 ? 1 : 0, backwards.size()));
                out.add("moves", number, piece.cell, trail);
            }
            addDetails(number, piece, before == null ? piece.blank() : before, cells, out);
        }
        for (Draft.Event event : draft.events) {
            Optional<Integer> piece = Optional.ofNullable(event.piece()).map(numbers::get);
            out.add(
                    "events",
                    piece,
                    event.kind(),
                    event.text(),
                    event.cell(),
                    FilmEncoder.team(piece.isPresent() ? Picture.NOBODY : event.team()));
        }
    }

    private static void addDetails(int number, PieceDraft<?> piece, PieceDraft<?> before, Cells cells, TurnLines out) {
        if (!piece.health.isEmpty() && !piece.health.equals(before.health)) {
            out.add("health", number, piece.health.get(0), piece.health.get(1));
        }
        if (!piece.load.equals(before.load)) {
            out.add("loads", number, piece.load.get(0), piece.load.get(1));
        }
        Object order = cells.path(piece.cell, piece.order);
        if (!order.equals(cells.path(before.cell, before.order))) {
            out.add("orders", number, order);
        }
        Object body = cells.path(piece.cell, piece.body);
        if (!body.equals(cells.path(before.cell, before.body))) {
            out.add("bodies", number, body);
        }
        if (piece.sight != before.sight) {
            out.add("sight", number, piece.sight);
        }
        FilmEncoder.addChanges(
                before.facts, piece.facts, (name, value) -> out.add("facts", number, name, value.orElse("")));
    }
}

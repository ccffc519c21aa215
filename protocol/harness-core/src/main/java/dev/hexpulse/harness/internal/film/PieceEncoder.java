package dev.hexpulse.harness.internal.film;

import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;

/**
 * Encodes the changes of pieces, and the events. A piece gets a number when it appears, and takes no space in the film
 * while it does not change.
 */
final class PieceEncoder {
    private final Map<TurnContent.PieceKey, Integer> numbers = new HashMap<>();
    private int nextNumber;

    void add(TurnContent turn, TurnContent previous, CellShape cells, TurnRows out) {
        previous.pieces.keySet().stream()
                .filter(key -> !turn.pieces.containsKey(key))
                .forEach(key -> out.add("gone", Objects.requireNonNull(numbers.remove(key))));
        for (PieceContent piece : turn.pieces.values()) {
            PieceContent before = previous.pieces.get(piece.key);
            int number = numbers.computeIfAbsent(piece.key, key -> nextNumber++);
            if (before == null || !before.look.equals(piece.look)) {
                out.add(
                        "new",
                        number,
                        FilmEncoder.teamOrEmpty(piece.key.team()),
                        piece.look,
                        TurnContent.truncate(piece.key.id()));
            }
            if (before == null || !before.cell.equals(piece.cell) || !piece.walk.isEmpty()) {
                // The walk is written backwards from where the piece stands, since its start may never have been seen.
                List<FilmCell> backwards = new ArrayList<>(piece.walk);
                Collections.reverse(backwards);
                Object trail = cells.encodePath(
                        piece.cell, backwards.subList(backwards.indexOf(piece.cell) == 0 ? 1 : 0, backwards.size()));
                out.add("moves", number, piece.cell, trail);
            }
            addDetails(
                    number,
                    piece,
                    before == null ? new PieceContent(piece.key, piece.look, piece.cell) : before,
                    cells,
                    out);
        }
        for (TurnContent.Event event : turn.events) {
            Optional<Integer> piece = Optional.ofNullable(event.piece()).map(numbers::get);
            out.add(
                    "events",
                    piece,
                    event.kind(),
                    event.text(),
                    event.cell(),
                    FilmEncoder.teamOrEmpty(piece.isPresent() ? TurnContent.NO_TEAM : event.team()));
        }
    }

    private static void addDetails(int number, PieceContent piece, PieceContent before, CellShape cells, TurnRows out) {
        if (!piece.health.isEmpty() && !piece.health.equals(before.health)) {
            out.add("health", number, piece.health.get(0), piece.health.get(1));
        }
        if (!piece.loadLook.equals(before.loadLook) || piece.loadAmount != before.loadAmount) {
            out.add("loads", number, piece.loadLook, piece.loadAmount);
        }
        Object order = cells.encodePath(piece.cell, piece.order);
        if (!order.equals(cells.encodePath(before.cell, before.order))) {
            out.add("orders", number, order);
        }
        Object body = cells.encodePath(piece.cell, piece.body);
        if (!body.equals(cells.encodePath(before.cell, before.body))) {
            out.add("bodies", number, body);
        }
        if (piece.sight != before.sight) {
            out.add("sight", number, piece.sight);
        }
        FilmEncoder.addChanges(
                before.facts, piece.facts, (name, value) -> out.add("facts", number, name, value.orElse("")));
    }
}

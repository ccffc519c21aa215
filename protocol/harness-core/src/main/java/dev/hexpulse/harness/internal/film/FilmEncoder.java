package dev.hexpulse.harness.internal.film;

import dev.hexpulse.json.internal.JsonOutput;
import dev.hexpulse.json.internal.files.FileKind;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.function.BiConsumer;
import java.util.function.Consumer;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * Encodes the turns of one round as the lines of a film. A turn holds only what differs from the turn before (delta
 * encoding).
 */
public final class FilmEncoder {
    private static final int CELLS_PER_ROW = 10_000;

    private final Consumer<String> lines;
    private final RoundHeader header;
    private final Set<String> looks = new HashSet<>();
    private final Map<FilmCell, TurnContent.Ground> ground = new HashMap<>();
    private final PieceEncoder pieces = new PieceEncoder();
    private TurnContent previous = new TurnContent(0);
    private @Nullable CellShape cellShape;

    /** Writes nothing yet, because the header needs the shape of the cells, which comes with the first turn. */
    public FilmEncoder(Consumer<String> lines, RoundHeader header) {
        this.lines = lines;
        this.header = header;
    }

    /** Writes a turn. Its content must not change afterwards, because the next turn is compared with it. */
    public void writeTurn(int number, boolean isLast, TurnContent turn) {
        if (turn.teams > header.teams().size()) {
            throw new IllegalArgumentException("the drawing has " + turn.teams + " teams, but the round has only "
                    + header.teams().size());
        }
        CellShape kind = cellShape == null
                ? writeHeader(Objects.requireNonNullElse(turn.cellShape, CellShape.POINTY))
                : cellShape;
        if (turn.cellShape != null && !turn.cellShape.equals(kind)) {
            throw new IllegalArgumentException(
                    "the cells of a round cannot change from " + kind.name() + " to " + turn.cellShape.name());
        }
        TurnRows out = new TurnRows(kind);
        turn.looks.forEach((name, look) -> {
            if (looks.add(name)) {
                out.add("looks", name, look.color(), look.glyph(), look.ink());
            }
        });
        addCells(turn, out);
        pieces.add(turn, previous, kind, out);
        addSight(turn, out);
        turn.charts.forEach((name, values) -> {
            if (!values.equals(previous.charts.get(name))) {
                out.addAll(
                        "charts",
                        Stream.concat(
                                        Stream.of(name),
                                        IntStream.range(0, turn.teams)
                                                .mapToObj(team -> Optional.ofNullable(values.get(team))))
                                .toList());
            }
        });
        for (TurnContent.OverlayShape shape : turn.shapes) {
            if (shape.places().stream()
                    .allMatch(place -> place instanceof FilmCell cell
                            ? kind.isWithinLimit(cell)
                            : shape.places().size() % kind.dimensions() == 0)) {
                out.addAll(
                        "draw",
                        Stream.concat(
                                        Stream.of(
                                                teamOrEmpty(shape.team()), shape.layer(), shape.form(), shape.detail()),
                                        shape.places().stream())
                                .toList());
            }
        }
        for (TurnContent.Note note : turn.notes) {
            out.add(
                    "notes",
                    teamOrEmpty(note.team()),
                    note.text(),
                    Optional.of(note.seat()).filter(seat -> seat >= 0));
        }
        out.write(number, isLast, lines);
        previous = turn;
    }

    private CellShape writeHeader(CellShape kind) {
        cellShape = kind;
        lines.accept(FileKind.FILM.header());
        lines.accept(JsonOutput.text(out -> {
            out.object()
                    .field("round", TurnContent.truncate(header.round()))
                    .field("game", TurnContent.truncate(header.game()))
                    .field("cells", kind.name())
                    .field("piece", header.pieceNoun())
                    .name("teams")
                    .list(header.teams(), (list, team) -> list.string(TurnContent.truncate(team)));
            (header.seenBy() < 0 ? out : out.field("seenBy", header.seenBy())).end();
        }));
        return kind;
    }

    static Optional<Integer> teamOrEmpty(int team) {
        return team < 0 ? Optional.empty() : Optional.of(team);
    }

    private void addCells(TurnContent turn, TurnRows out) {
        turn.ground.forEach((cell, surface) -> {
            if (!surface.equals(ground.put(cell, surface))) {
                out.add("ground", cell, surface.look(), teamOrEmpty(surface.team()));
            }
        });
        addChanges(
                previous.itemAmounts,
                turn.itemAmounts,
                (item, amount) -> out.add("items", item.cell(), item.look(), amount.orElse(Optional.of(0L))));
        addChanges(
                previous.numbers,
                turn.numbers,
                (number, value) -> out.add("numbers", number.cell(), number.name(), value, teamOrEmpty(number.team())));
    }

    /** Calls {@code changed} for each removed entry, with no value, and then for each new or changed entry. */
    static <K, V> void addChanges(Map<K, V> before, Map<K, V> now, BiConsumer<K, Optional<V>> changed) {
        before.keySet().stream()
                .filter(key -> !now.containsKey(key))
                .forEach(key -> changed.accept(key, Optional.empty()));
        now.forEach((key, value) -> {
            if (!value.equals(before.get(key))) {
                changed.accept(key, Optional.of(value));
            }
        });
    }

    private void addSight(TurnContent turn, TurnRows out) {
        Stream.concat(previous.seenByTeam.keySet().stream(), turn.seenByTeam.keySet().stream())
                .distinct()
                .forEach(team -> {
                    Set<FilmCell> before = previous.seenByTeam.getOrDefault(team, Set.of());
                    Set<FilmCell> now = turn.seenByTeam.getOrDefault(team, Set.of());
                    List<FilmCell> toggled = Stream.concat(
                                    before.stream().filter(cell -> !now.contains(cell)),
                                    now.stream().filter(cell -> !before.contains(cell)))
                            .sorted(FilmCell.READING_ORDER)
                            .toList();
                    for (int first = 0; first < toggled.size(); first += CELLS_PER_ROW) {
                        out.addAll(
                                "sees",
                                Stream.concat(
                                                Stream.of(team),
                                                toggled.stream().skip(first).limit(CELLS_PER_ROW))
                                        .toList());
                    }
                });
    }
}

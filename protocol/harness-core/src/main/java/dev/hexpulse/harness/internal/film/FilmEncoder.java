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

/** Turns the drafts of one round into the lines of a film, each with only what differs from the turn before. */
public final class FilmEncoder {
    private static final int CELLS_A_ROW = 10_000;

    private final Consumer<String> lines;
    private final Opening opening;
    private final Set<String> looks = new HashSet<>();
    private final Map<Spot, Draft.Surface> ground = new HashMap<>();
    private final PieceEncoder pieces = new PieceEncoder();
    private Draft last = new Draft(0);
    private @Nullable Cells cells;

    /** Writes nothing before the first turn, which tells the shape of the cells. */
    public FilmEncoder(Consumer<String> lines, Opening opening) {
        this.lines = lines;
        this.opening = opening;
    }

    /** Returns what it was told of the round. */
    public Opening opening() {
        return opening;
    }

    /**
     * Writes a turn, whose draft must not change afterwards.
     *
     * @param isEnd whether this is how the round ended, and no turn that is still played
     */
    public void turn(int number, boolean isEnd, Draft draft) {
        Cells kind = cells == null ? open(Objects.requireNonNullElse(draft.cells, Cells.POINTY)) : cells;
        if (draft.cells != null && !draft.cells.equals(kind)) {
            throw new IllegalArgumentException(
                    "the cells of a round cannot change from " + kind.word() + " to " + draft.cells.word());
        }
        TurnLines out = new TurnLines(kind);
        draft.looks.forEach((name, look) -> {
            if (looks.add(name)) {
                out.add(
                        "looks",
                        name,
                        Draft.cut(look.parts().get(1)),
                        look.parts().get(2),
                        Draft.cut(look.parts().get(3)));
            }
        });
        addCells(draft, out);
        pieces.add(draft, last, kind, out);
        addSight(draft, out);
        draft.charts.forEach((name, values) -> {
            if (!values.equals(last.charts.get(name))) {
                out.addAll(
                        "charts",
                        Stream.concat(
                                        Stream.of(name),
                                        IntStream.range(0, draft.teams)
                                                .mapToObj(team -> Optional.ofNullable(values.get(team))))
                                .toList());
            }
        });
        for (Draft.Shape shape : draft.shapes) {
            if (shape.places().stream()
                    .allMatch(place -> place instanceof Spot cell
                            ? kind.holds(cell)
                            : shape.places().size() % kind.width() == 0)) {
                out.addAll(
                        "draw",
                        Stream.concat(
                                        Stream.of(team(shape.team()), shape.layer(), shape.form(), shape.detail()),
                                        shape.places().stream())
                                .toList());
            }
        }
        out.write(number, isEnd, lines);
        last = draft;
    }

    private Cells open(Cells kind) {
        cells = kind;
        lines.accept(FileKind.FILM.header());
        lines.accept(JsonOutput.text(out -> {
            out.object()
                    .field("round", Draft.cut(opening.round()))
                    .field("game", Draft.cut(opening.game()))
                    .field("cells", kind.word())
                    .field("piece", opening.pieceNoun())
                    .name("teams")
                    .list(opening.teams(), (list, team) -> list.string(Draft.cut(team)));
            (opening.seenBy() < 0 ? out : out.field("seenBy", opening.seenBy())).end();
        }));
        return kind;
    }

    static Optional<Integer> team(int team) {
        return team < 0 ? Optional.empty() : Optional.of(team);
    }

    private void addCells(Draft draft, TurnLines out) {
        draft.ground.forEach((cell, surface) -> {
            if (!surface.equals(ground.put(cell, surface))) {
                out.add("ground", cell, surface.look(), team(surface.team()));
            }
        });
        addChanges(
                last.items,
                draft.items,
                (item, amount) -> out.add("items", item.cell(), item.look(), amount.orElse(Optional.of(0L))));
        addChanges(
                last.numbers,
                draft.numbers,
                (number, value) -> out.add("numbers", number.cell(), number.name(), value, team(number.team())));
    }

    /** Hands on each entry that is gone, without a value, and each that is new or has changed. */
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

    private void addSight(Draft draft, TurnLines out) {
        Stream.concat(last.seen.keySet().stream(), draft.seen.keySet().stream())
                .distinct()
                .forEach(team -> {
                    Set<Spot> before = last.seen.getOrDefault(team, Set.of());
                    Set<Spot> now = draft.seen.getOrDefault(team, Set.of());
                    List<Spot> flips = Stream.concat(
                                    before.stream().filter(cell -> !now.contains(cell)),
                                    now.stream().filter(cell -> !before.contains(cell)))
                            .sorted(Spot.READING_ORDER)
                            .toList();
                    for (int first = 0; first < flips.size(); first += CELLS_A_ROW) {
                        out.addAll(
                                "sees",
                                Stream.concat(
                                                Stream.of(team),
                                                flips.stream().skip(first).limit(CELLS_A_ROW))
                                        .toList());
                    }
                });
    }
}

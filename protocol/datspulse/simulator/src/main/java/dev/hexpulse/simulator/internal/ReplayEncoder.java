package dev.hexpulse.simulator.internal;

import dev.hexpulse.client.internal.JsonRows;
import dev.hexpulse.client.internal.TurnNotes;
import dev.hexpulse.client.notes.Notes;
import dev.hexpulse.hexgrid.Direction;
import dev.hexpulse.hexgrid.Hex;
import dev.hexpulse.hexgrid.collect.HexMap;
import dev.hexpulse.hexgrid.collect.HexSet;
import dev.hexpulse.json.internal.JsonOutput;
import dev.hexpulse.json.internal.files.FileKind;
import dev.hexpulse.protocol.Ant;
import dev.hexpulse.protocol.DatsPulseJson;
import dev.hexpulse.protocol.Food;
import dev.hexpulse.protocol.Rules;
import dev.hexpulse.protocol.Tile;
import dev.hexpulse.simulator.Snapshot;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * Converts one round to the lines of a replay. The line of a turn contains only what has changed since the turn before,
 * so an idle ant takes no space. Lines refer to an ant by a number, which it gets when it first appears.
 */
public final class ReplayEncoder {
    /** Keeps each line far below the limit for one document. */
    private static final int TILES_PER_LINE = 50_000;

    /** What was last written of an ant. */
    private static final class EncodedAnt {
        final int number;
        List<Object> state = List.of();
        List<Object> plan = List.of("", "");
        boolean alive = true;

        EncodedAnt(int number) {
            this.number = number;
        }
    }

    private record AntKey(int team, String id) {}

    private final Consumer<String> lines;
    private final HexSet tilesWritten = new HexSet();
    private List<Tile> lastTiles = List.of();
    private HexMap<Food> food = new HexMap<>();
    private Map<AntKey, EncodedAnt> ants = new LinkedHashMap<>();
    private int nextNumber;

    /**
     * Writes the header and the round's line.
     *
     * @param partial whether only team 0's view is known, with all enemies as team 1
     */
    public ReplayEncoder(
            Consumer<String> lines, String name, Rules rules, List<String> teams, List<Hex> spots, boolean partial) {
        this.lines = lines;
        lines.accept(FileKind.REPLAY.header());
        lines.accept(JsonOutput.text(out -> out.object()
                .field("round", name)
                .name("partial")
                .raw(String.valueOf(partial))
                .name("rules")
                .raw(DatsPulseJson.write(rules))
                .name("teams")
                .list(
                        IntStream.range(0, teams.size()).boxed().toList(),
                        (list, team) -> JsonRows.write(list, teams.get(team), spots.get(team)))
                .end()));
    }

    /** Writes a turn: its state, the events that led to it, and each team's notes on the orders in that state. */
    public void turn(Snapshot now, List<ReplayEvent> events, List<Notes> notes) {
        writeNewTiles(now);
        Map<String, List<Object[]>> rows = new LinkedHashMap<>();
        addFood(now, rows);
        Map<AntKey, EncodedAnt> present = new LinkedHashMap<>();
        Map<AntKey, Hex> positions = new HashMap<>();
        for (int team = 0; team < now.teams().size(); team++) {
            Map<String, String> intents = new HashMap<>();
            TurnNotes.of(notes.get(team)).intents().forEach(note -> intents.put(note.antId(), note.text()));
            for (Ant ant : now.teams().get(team).ants()) {
                AntKey key = new AntKey(team, ant.id());
                if (positions.put(key, ant.position()) == null) {
                    present.put(key, addAnt(key, ant, intents.getOrDefault(ant.id(), ""), rows));
                }
            }
        }
        ants.forEach((key, written) -> add(rows, present.containsKey(key) ? null : "gone", written.number));
        for (ReplayEvent event : events) {
            AntKey key = new AntKey(event.team(), event.antId());
            EncodedAnt written = present.get(key);
            Hex hex = event.hex() != null ? event.hex() : positions.get(key);
            if (written != null && hex != null) {
                add(rows, "events", written.number, event.kind(), event.text(), hex);
            }
        }
        ants = present;
        lines.accept(JsonOutput.text(out -> {
            out.object().field("turn", now.turn());
            out.name("standings")
                    .list(now.teams(), (list, team) -> JsonRows.write(list, team.score(), team.antsLost()));
            rows.forEach((name, list) -> out.name(name).list(list, JsonRows::write));
            if (notes.stream().anyMatch(team -> !TurnNotes.of(team).shapes().isEmpty())) {
                out.name("draw").list(withinBudget(notes), (list, shapes) -> list.list(shapes, JsonRows::writeShape));
            }
            out.end();
        }));
    }

    /**
     * Limits the number of shapes, in equal shares for the teams that draw, so that a line does not become too large to
     * read.
     */
    private static List<List<TurnNotes.Shape>> withinBudget(List<Notes> notes) {
        long drawing = notes.stream()
                .filter(team -> !TurnNotes.of(team).shapes().isEmpty())
                .count();
        return notes.stream()
                .map(team -> TurnNotes.of(team).shapes().stream()
                        .limit(TILES_PER_LINE / drawing)
                        .toList())
                .toList();
    }

    private void writeNewTiles(Snapshot now) {
        List<Tile> fresh = now.tiles().equals(lastTiles)
                ? List.of()
                : now.tiles().stream()
                        .filter(tile -> tilesWritten.add(tile.position()))
                        .toList();
        lastTiles = now.tiles();
        for (int first = 0; first < fresh.size(); first += TILES_PER_LINE) {
            List<Tile> part = fresh.subList(first, Math.min(fresh.size(), first + TILES_PER_LINE));
            lines.accept(JsonOutput.text(out -> out.object()
                    .name("tiles")
                    .list(part, (list, tile) -> JsonRows.write(list, tile.position(), tile.kindCode(), tile.cost()))
                    .end()));
        }
    }

    private void addFood(Snapshot now, Map<String, List<Object[]>> rows) {
        HexMap<Food> piles = new HexMap<>();
        for (Food pile : now.food()) {
            piles.put(pile.position(), pile);
            add(
                    rows,
                    pile.equals(food.remove(pile.position())) ? null : "food",
                    pile.position(),
                    pile.kindCode(),
                    pile.amount());
        }
        food.keySet().forEach(emptied -> add(rows, "food", emptied, 0, 0));
        food = piles;
    }

    private EncodedAnt addAnt(AntKey key, Ant ant, String intent, Map<String, List<Object[]>> rows) {
        EncodedAnt written = ants.get(key);
        if (written == null) {
            written = new EncodedAnt(nextNumber++);
            add(rows, "new", written.number, key.team(), ant.kindCode(), ant.id());
        }
        List<Hex> walked = ant.lastMove();
        // The walk is written backwards from where the ant stands, since its start may never have been seen.
        List<Hex> backwards = IntStream.range(1, walked.size())
                .mapToObj(i -> walked.get(walked.size() - 1 - i))
                .toList();
        List<Object> state = List.of(
                written.number,
                ant.position(),
                ant.health(),
                ant.load().kindCode(),
                ant.load().amount(),
                walked.isEmpty() ? "" : "." + directions(ant.position(), backwards));
        List<Object> plan = List.of(directions(ant.position(), ant.move()), intent);
        add(rows, state.equals(written.state) ? null : "ants", state.toArray());
        add(rows, plan.equals(written.plan) ? null : "plans", written.number, plan.get(0), plan.get(1));
        add(rows, written.alive && !ant.isAlive() ? "events" : null, written.number, "died", "died", ant.position());
        written.state = state;
        written.plan = plan;
        written.alive = ant.isAlive();
        return written;
    }

    /**
     * Encodes a path as one digit per step: 0 is east, and the others follow clockwise. It stops at the first step that
     * is not to an adjacent hex.
     */
    private static String directions(Hex start, List<Hex> path) {
        StringBuilder digits = new StringBuilder();
        Hex from = start;
        for (Hex to : path) {
            if (from.distanceTo(to) != 1) {
                break;
            }
            digits.append(Direction.ALL.indexOf(from.directionTo(to).orElseThrow()));
            from = to;
        }
        return digits.toString();
    }

    /** Appends a row to the named list, or does nothing if the name is null. */
    private static void add(Map<String, List<Object[]>> rows, @Nullable String list, Object... row) {
        if (list != null) {
            rows.computeIfAbsent(list, key -> new ArrayList<>()).add(row);
        }
    }
}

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
 * Turns one round into the lines of a replay. A turn's line holds only what differs from the turn before, and names
 * ants by a number that it gives them when they first appear, so an ant that idles costs nothing.
 */
public final class ReplayEncoder {
    /** Keeps each line far below the limit for one document. */
    private static final int TILES_A_LINE = 50_000;

    /** What was last written of an ant. */
    private static final class Written {
        final int number;
        List<Object> state = List.of();
        List<Object> plan = List.of("", "");
        boolean alive = true;

        Written(int number) {
            this.number = number;
        }
    }

    private record Key(int team, String id) {}

    private final Consumer<String> lines;
    private final HexSet tilesWritten = new HexSet();
    private List<Tile> lastTiles = List.of();
    private HexMap<Food> food = new HexMap<>();
    private Map<Key, Written> ants = new LinkedHashMap<>();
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

    /** Writes a turn: its state, how that came about, and each team's notes on the orders that the state holds. */
    public void turn(Snapshot now, List<ReplayEvent> happenings, List<Notes> notes) {
        writeNewTiles(now);
        Map<String, List<Object[]>> rows = new LinkedHashMap<>();
        addFood(now, rows);
        Map<Key, Written> present = new LinkedHashMap<>();
        Map<Key, Hex> positions = new HashMap<>();
        for (int team = 0; team < now.teams().size(); team++) {
            Map<String, String> intents = new HashMap<>();
            TurnNotes.of(notes.get(team)).intents().forEach(note -> intents.put(note.antId(), note.text()));
            for (Ant ant : now.teams().get(team).ants()) {
                Key key = new Key(team, ant.id());
                if (positions.put(key, ant.position()) == null) {
                    present.put(key, addAnt(key, ant, intents.getOrDefault(ant.id(), ""), rows));
                }
            }
        }
        ants.forEach((key, written) -> add(rows, present.containsKey(key) ? null : "gone", written.number));
        for (ReplayEvent event : happenings) {
            Key key = new Key(event.team(), event.antId());
            Written written = present.get(key);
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

    /** However much the bots draw, a line must stay readable, so the teams share a budget. */
    private static List<List<TurnNotes.Shape>> withinBudget(List<Notes> notes) {
        long drawing = notes.stream()
                .filter(team -> !TurnNotes.of(team).shapes().isEmpty())
                .count();
        return notes.stream()
                .map(team -> TurnNotes.of(team).shapes().stream()
                        .limit(TILES_A_LINE / drawing)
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
        for (int first = 0; first < fresh.size(); first += TILES_A_LINE) {
            List<Tile> part = fresh.subList(first, Math.min(fresh.size(), first + TILES_A_LINE));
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

    private Written addAnt(Key key, Ant ant, String intent, Map<String, List<Object[]>> rows) {
        Written written = ants.get(key);
        if (written == null) {
            written = new Written(nextNumber++);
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

    /** Writes a path as a digit for each step, up to its first jump: 0 is east, and so on clockwise. */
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

    private static void add(Map<String, List<Object[]>> rows, @Nullable String list, Object... row) {
        if (list != null) {
            rows.computeIfAbsent(list, key -> new ArrayList<>()).add(row);
        }
    }
}

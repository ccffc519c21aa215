package dev.hexpulse.simulator.internal;

import dev.hexpulse.client.internal.JsonRows;
import dev.hexpulse.client.internal.TurnNotes;
import dev.hexpulse.hexgrid.Direction;
import dev.hexpulse.hexgrid.Hex;
import dev.hexpulse.hexgrid.collect.HexMap;
import dev.hexpulse.json.internal.JsonInput;
import dev.hexpulse.json.internal.files.FileKind;
import dev.hexpulse.json.internal.files.InvalidFileException;
import dev.hexpulse.json.internal.files.JsonObjectText;
import dev.hexpulse.protocol.Ant;
import dev.hexpulse.protocol.Food;
import dev.hexpulse.protocol.Load;
import dev.hexpulse.protocol.Rules;
import dev.hexpulse.protocol.Tile;
import dev.hexpulse.simulator.Snapshot;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/**
 * Reads a replay line by line, and keeps the state after the latest line. It validates everything that the viewer or
 * the referee relies on.
 */
public final class ReplayDecoder {
    private static final class DecodedAnt {
        final int team;
        final Ant.Builder ant;
        final List<ReplayEvent> events = new ArrayList<>();
        boolean placed;
        String order = "";
        String intent = "";

        DecodedAnt(int team, Ant.Builder ant) {
            this.team = team;
            this.ant = ant;
        }
    }

    /** An ant with the details that only the viewer shows: its order, its intent and its events. */
    public record AnnotatedAnt(int team, Ant ant, List<Hex> order, String intent, List<ReplayEvent> events) {}

    private record TeamStart(String name, Hex spot) {}

    private record TeamScore(int score, int antsLost) {}

    private final List<Tile> tiles = new ArrayList<>();
    private final HexMap<Food> food = new HexMap<>();
    private final Map<Integer, DecodedAnt> ants = new LinkedHashMap<>();
    private List<Tile> tilesCopy = List.of();
    private List<TeamStart> teamStarts = List.of();
    private List<TeamScore> standings = List.of();
    private Rules rules = Rules.FINALS;
    private List<List<TurnNotes.Shape>> shapes = List.of();
    private String name = "";
    private boolean partial;
    private int rounds;
    private int turn;

    /** Starts before the first round. */
    public ReplayDecoder() {}

    /** Reads a line, and tells whether it was a turn. */
    public boolean read(JsonObjectText line) throws InvalidFileException {
        if (FileKind.REPLAY.startsWith(line)) {
            return false;
        }
        ants.values().forEach(entry -> entry.events.clear());
        shapes = List.of();
        line.parse(this::readNewAnts);
        return line.parse(this::read);
    }

    /** New ants are read first, because other rows refer to them and the keys of a line may be in any order. */
    private List<DecodedAnt> readNewAnts(JsonInput in) {
        List<DecodedAnt> added = List.of();
        for (JsonInput.Fields fields = in.object(); fields.next(); ) {
            if (fields.name().equals("new")) {
                added = rows(in, this::readNewAnt);
            } else {
                in.skip();
            }
        }
        return added;
    }

    private boolean read(JsonInput in) {
        boolean isTurn = false;
        for (JsonInput.Fields fields = in.object(); fields.next(); ) {
            switch (fields.name()) {
                case "round" -> {
                    name = in.string();
                    startRound();
                }
                case "partial" -> partial = in.bool();
                case "plans" -> rows(in, this::readPlan);
                case "events" -> rows(in, this::readEvent);
                case "draw" -> shapes = in.list(team -> team.list(JsonRows::readShape));
                case "rules" -> rules = JsonRows.embedded(in, Rules.class);
                case "teams" ->
                    teamStarts = rows(in, row -> new TeamStart(row.element().string(), JsonRows.hex(row)));
                case "tiles" ->
                    tiles.addAll(rows(
                            in,
                            row -> Tile.of(
                                    JsonRows.hex(row),
                                    row.element().integer(),
                                    row.element().integer())));
                case "turn" -> {
                    turn = in.integer();
                    isTurn = true;
                }
                case "standings" ->
                    standings = rows(
                            in,
                            row -> new TeamScore(
                                    row.element().integer(), row.element().integer()));
                case "food" ->
                    rows(
                                    in,
                                    row -> Food.of(
                                            JsonRows.hex(row),
                                            row.element().integer(),
                                            row.element().integer()))
                            .forEach(pile ->
                                    food.compute(pile.position(), (hex, old) -> pile.amount() > 0 ? pile : null));

                case "ants" -> rows(in, this::readAnt);
                case "gone" -> rows(in, row -> row.element().integer()).forEach(ants::remove);
                default -> in.skip();
            }
        }
        if (isTurn && (teamStarts.isEmpty() || standings.size() != teamStarts.size())) {
            throw in.fault("a turn must come after a \"round\" line, and have standings for each team");
        }
        return isTurn;
    }

    private static <T> List<T> rows(JsonInput in, Function<JsonInput, T> reader) {
        return in.list(element -> element.row(reader));
    }

    private void startRound() {
        rounds++;
        tiles.clear();
        food.clear();
        ants.clear();
        tilesCopy = List.of();
    }

    private DecodedAnt readNewAnt(JsonInput row) {
        int number = row.element().integer();
        int team = row.element().integer();
        if (team < 0 || team >= teamStarts.size()) {
            throw row.fault("there is no team " + team);
        }
        DecodedAnt entry = new DecodedAnt(
                team,
                Ant.builder().kindCode(row.element().integer()).id(row.element().string()));
        ants.put(number, entry);
        return entry;
    }

    private DecodedAnt readAnt(JsonInput row) {
        DecodedAnt entry = ants.get(row.element().integer());
        if (entry == null) {
            throw row.fault("no ant has this number");
        }
        Hex at = JsonRows.hex(row);
        entry.ant
                .position(at)
                .health(row.element().integer())
                .load(Load.of(row.element().integer(), row.element().integer()));
        String lastMove = row.element().string();
        if (!lastMove.matches("(\\.[0-5]{0,100})?")) {
            throw row.fault("an ant's last move must be a dot and up to 100 digits from 0 to 5");
        }
        Deque<Hex> walked = new ArrayDeque<>();
        for (int i = 0; i < lastMove.length(); i++) {
            char step = lastMove.charAt(i);
            walked.addFirst(step == '.' ? at : walked.getFirst().neighbor(Direction.ALL.get(step - '0')));
        }
        entry.ant.lastMove(walked);
        entry.placed = true;
        return entry;
    }

    private boolean readPlan(JsonInput row) {
        DecodedAnt entry = ants.get(row.element().integer());
        String order = row.element().string();
        String intent = row.element().string();
        if (!order.matches("[0-5]*")) {
            throw row.fault("an order must consist of digits from 0 to 5");
        } else if (entry != null) {
            entry.order = order;
            entry.intent = intent;
        }
        return entry != null;
    }

    private boolean readEvent(JsonInput row) {
        DecodedAnt entry = ants.get(row.element().integer());
        ReplayEvent event =
                new ReplayEvent(0, "", row.element().string(), row.element().string(), JsonRows.hex(row));
        return entry != null && entry.events.add(event);
    }

    /** Returns the ants of the latest turn, in the order in which they appeared. */
    public List<AnnotatedAnt> annotatedAnts() {
        return ants.values().stream()
                .filter(entry -> entry.placed)
                .map(entry -> {
                    Ant ant = entry.ant.build();
                    List<Hex> order = new ArrayList<>(List.of(ant.position()));
                    entry.order
                            .chars()
                            .forEach(digit ->
                                    order.add(order.get(order.size() - 1).neighbor(Direction.ALL.get(digit - '0'))));
                    return new AnnotatedAnt(
                            entry.team, ant, order.subList(1, order.size()), entry.intent, entry.events);
                })
                .toList();
    }

    /** Returns what each team drew on the latest turn. */
    public List<List<TurnNotes.Shape>> shapes() {
        return shapes;
    }

    /** Returns the current round's name. */
    public String name() {
        return name;
    }

    /** Tells whether the round has only team 0's view, with all enemies as team 1. */
    public boolean isPartial() {
        return partial;
    }

    /** Counts the rounds that have started. */
    public int rounds() {
        return rounds;
    }

    /** Returns the current round's rules. */
    public Rules rules() {
        return rules;
    }

    /** Returns the names of the current round's teams. */
    public List<String> teams() {
        return teamStarts.stream().map(TeamStart::name).toList();
    }

    /** Returns the state at the latest turn, without its orders. */
    public Snapshot snapshot() {
        tilesCopy = tilesCopy.size() == tiles.size() ? tilesCopy : List.copyOf(tiles);
        Map<Integer, List<Ant>> byTeam = ants.values().stream()
                .filter(entry -> entry.placed)
                .collect(Collectors.groupingBy(
                        entry -> entry.team, Collectors.mapping(entry -> entry.ant.build(), Collectors.toList())));
        List<Snapshot.Team> teams = IntStream.range(0, teamStarts.size())
                .mapToObj(team -> Snapshot.Team.of(
                        teamStarts.get(team).spot(),
                        standings.get(team).score(),
                        standings.get(team).antsLost(),
                        byTeam.getOrDefault(team, List.of())))
                .toList();
        return Snapshot.of(turn, tilesCopy, List.copyOf(food.values()), teams);
    }
}

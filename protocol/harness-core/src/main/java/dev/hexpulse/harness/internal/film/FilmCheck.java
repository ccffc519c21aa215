package dev.hexpulse.harness.internal.film;

import dev.hexpulse.json.internal.JsonInput;
import dev.hexpulse.json.internal.files.FileKind;
import dev.hexpulse.json.internal.files.InvalidFileException;
import dev.hexpulse.json.internal.files.JsonObjectText;
import dev.hexpulse.json.internal.files.ObjectKeys;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * Validates a film line by line, and refuses whatever the viewer could not show. Any script may have written the film.
 */
public final class FilmCheck {
    static final int MAX_TEAMS = 1_000;

    /** The largest sight radius of a piece. */
    public static final int MAX_SIGHT = 200;

    /**
     * The columns of the rows of each list. The viewer applies the lists in this order. A column with {@code ?} may be
     * null or missing, and one with {@code *} may occur any number of times.
     */
    static final Map<String, List<String>> LISTS = lists(
            "looks: name color? glyph? ink?",
            "ground: cell look team?",
            "items: cell look amount?",
            "numbers: cell name value? team?",
            "gone: id",
            "new: id team? look label?",
            "moves: id cell path?",
            "health: id value value",
            "loads: id look amount",
            "orders: id path",
            "bodies: id path",
            "sight: id radius",
            "facts: id name detail?",
            "sees: team cell*",
            "events: id? kind text cell team?",
            "charts: name value?*",
            "draw: team? layer form detail cell cell*",
            "notes: team? text seat?");

    private static final Set<String> FORMS = Set.of("mark", "line", "label", "heat");

    private final Set<String> pieces = new HashSet<>();
    private @Nullable CellShape cells;
    private int teams;

    /** Starts before the first round. */
    public FilmCheck() {}

    private static Map<String, List<String>> lists(String... lists) {
        Map<String, List<String>> places = new LinkedHashMap<>();
        Stream.of(lists)
                .map(list -> List.of(list.split(":? ")))
                .forEach(words -> places.put(words.get(0), words.subList(1, words.size())));
        return places;
    }

    /** Checks the next line, and returns true if it completes a turn. */
    public boolean read(JsonObjectText line) throws InvalidFileException {
        if (FileKind.FILM.startsWith(line)) {
            return false;
        }
        ObjectKeys outline = ObjectKeys.of(line);
        if (outline.has("round")) {
            return line.parse(this::readHeader);
        }
        // Read "new" first: other rows refer to its pieces, and the keys of a line may come in any order.
        if (outline.has("new")) {
            line.parse(in -> readLists(in, "new"::equals));
        }
        return line.parse(in -> readLists(in, name -> !name.equals("new")));
    }

    private boolean readHeader(JsonInput in) {
        int seenBy = 0;
        for (JsonInput.Fields fields = in.object("round", "cells", "teams"); fields.next(); ) {
            switch (fields.name()) {
                case "round", "game", "piece" -> in.string();
                case "teams" -> teams = in.list(JsonInput::string).size();
                case "seenBy" -> seenBy = in.integer();
                case "cells" -> {
                    String word = in.string();
                    cells = CellShape.ALL.stream()
                            .filter(kind -> kind.name().equals(word))
                            .findFirst()
                            .orElseThrow(() -> in.fault("choose from "
                                    + CellShape.ALL.stream()
                                            .map(CellShape::name)
                                            .toList()));
                }
                default -> in.skip();
            }
        }
        if (teams < 1 || teams > MAX_TEAMS || seenBy < 0 || seenBy >= teams) {
            throw in.fault("a round has 1 to 1,000 teams, and seenBy counts them from 0");
        }
        pieces.clear();
        return false;
    }

    private boolean readLists(JsonInput in, Predicate<String> wanted) {
        boolean isTurn = false;
        for (JsonInput.Fields fields = in.object(); fields.next(); ) {
            String name = fields.name();
            if (cells == null && (name.equals("turn") || LISTS.containsKey(name))) {
                throw in.fault("a line with round, cells and teams must come before any turn");
            } else if (name.equals("turn")) {
                in.integer();
                isTurn = true;
            } else if (LISTS.containsKey(name) && wanted.test(name)) {
                in.list(row -> checkRow(row, name));
            } else {
                in.skip();
            }
        }
        return isTurn;
    }

    private boolean checkRow(JsonInput in, String list) {
        List<String> places = Objects.requireNonNull(LISTS.get(list));
        List<@Nullable Object> row = in.list(JsonInput::plain);
        if (list.equals("new") && !row.isEmpty()) {
            pieces.add(idOf(row.get(0)));
        }
        int at = 0;
        for (String place : places) {
            String kind = place.replaceAll("[?*]", "");
            int width = kind.equals("cell") ? Objects.requireNonNull(cells).dimensions() : 1;
            for (boolean again = !place.endsWith("*") || at < row.size();
                    again;
                    again = place.endsWith("*") && at < row.size()) {
                for (int end = at + width; at < end; at++) {
                    Object value = at < row.size() ? row.get(at) : null;
                    if (value == null ? !place.contains("?") : !fits(kind, value)) {
                        throw in.fault("place " + at + " is " + (value == null ? "missing" : "not " + describe(kind))
                                + "; a row of " + list + " is " + String.join(", ", places));
                    }
                }
            }
        }
        return true;
    }

    private static String idOf(@Nullable Object id) {
        return id instanceof Double number && number == Math.rint(number)
                ? Long.toString(number.longValue())
                : String.valueOf(id);
    }

    private boolean fits(String kind, Object value) {
        return switch (kind) {
            case "cell" -> isCoordinate(value);
            case "team" -> isWhole(value, 0, teams - 1);
            case "seat" -> isWhole(value, 0, Integer.MAX_VALUE);
            case "radius" -> isWhole(value, -1, MAX_SIGHT);
            case "value", "amount" -> value instanceof Double number && Double.isFinite(number);
            case "id" -> pieces.contains(idOf(value));
            case "form" -> FORMS.contains(value);
            case "label", "detail" -> !(value instanceof List);
            case "path" ->
                value instanceof List<?> path
                        ? path.size() % Objects.requireNonNull(cells).dimensions() == 0
                                && path.stream().allMatch(FilmCheck::isCoordinate)
                        : value instanceof String digits
                                && digits.matches(
                                        Objects.requireNonNull(cells).isHex() ? "[0-5]{0,10000}" : "\\d{0,10000}");
            default -> value instanceof String;
        };
    }

    private String describe(String kind) {
        return switch (kind) {
            case "cell" -> "a whole coordinate within the limit of +/-1,000,000";
            case "team" -> "a team from 0 to " + (teams - 1);
            case "seat" -> "a seat, counted from 0";
            case "radius" -> "a whole radius within the limit of " + MAX_SIGHT;
            case "value", "amount" -> "a number";
            case "id" -> "the id of a piece that was listed under new";
            case "form" -> "mark, line, label or heat";
            case "path" -> "a string of directions or an array of coordinates";
            default -> "a string";
        };
    }

    private static boolean isCoordinate(@Nullable Object value) {
        return isWhole(value, -JsonInput.MAX_COORDINATE, JsonInput.MAX_COORDINATE);
    }

    private static boolean isWhole(@Nullable Object value, int min, int max) {
        return value instanceof Double number && number == Math.rint(number) && number >= min && number <= max;
    }

    /**
     * Reads a shape that a program has drawn: a row of {@code draw} without the team. The shape of the cells is not
     * known yet, so the number of coordinates is not checked.
     */
    static List<@Nullable Object> readProgramShape(JsonInput in) {
        List<@Nullable Object> row = in.list(JsonInput::plain);
        if (row.size() < 5
                || !FORMS.contains(String.valueOf(row.get(1)))
                || !row.stream().skip(3).allMatch(FilmCheck::isCoordinate)) {
            throw in.fault("a shape is a layer, then mark, line, label or heat, a detail, and coordinates");
        }
        return row;
    }
}

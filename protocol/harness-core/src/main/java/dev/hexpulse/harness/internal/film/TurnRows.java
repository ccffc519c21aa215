package dev.hexpulse.harness.internal.film;

import dev.hexpulse.json.internal.JsonOutput;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Consumer;

/**
 * Collects the rows of one turn, and writes them as JSON. A large turn is split into lines of about a million
 * characters, far below the size limit of one JSON document.
 */
final class TurnRows {
    private static final int MAX_LINE_LENGTH = 1 << 20;
    private static final int ESTIMATED_NUMBER_LENGTH = 9;

    private final CellShape cells;
    private final Map<String, List<List<?>>> lists = new LinkedHashMap<>();

    TurnRows(CellShape cells) {
        this.cells = cells;
        FilmCheck.LISTS.keySet().forEach(name -> lists.put(name, new ArrayList<>()));
    }

    /**
     * Adds a row of strings, numbers, lists of numbers, and cells. An empty optional is written as null, or left out at
     * the end of the row.
     */
    void add(String list, Object... row) {
        addAll(list, List.of(row));
    }

    void addAll(String list, List<?> row) {
        List<Object> places = new ArrayList<>();
        row.forEach(place -> places.addAll(place instanceof FilmCell cell ? cells.coordinates(cell) : List.of(place)));
        while (places.get(places.size() - 1).equals(Optional.empty())) {
            places.remove(places.size() - 1);
        }
        Objects.requireNonNull(lists.get(list)).add(places);
    }

    void write(int turn, boolean isLast, Consumer<String> lines) {
        Map<String, List<List<?>>> line = new LinkedHashMap<>();
        long size = 0;
        for (Map.Entry<String, List<List<?>>> list : lists.entrySet()) {
            for (List<?> row : list.getValue()) {
                line.computeIfAbsent(list.getKey(), key -> new ArrayList<>()).add(row);
                size += estimateLength(row);
                if (size > MAX_LINE_LENGTH) {
                    lines.accept(JsonOutput.text(out -> writeLists(out.object(), line)));
                    line.clear();
                    size = 0;
                }
            }
        }
        lines.accept(JsonOutput.text(out -> {
            out.object().field("turn", turn);
            writeLists(isLast ? out.name("end").raw("true") : out, line);
        }));
    }

    private static long estimateLength(Object value) {
        if (value instanceof List<?> list) {
            return list.stream().mapToLong(TurnRows::estimateLength).sum();
        }
        return value instanceof String text ? text.length() + 3 : ESTIMATED_NUMBER_LENGTH;
    }

    private static void writeLists(JsonOutput out, Map<String, List<List<?>>> line) {
        line.forEach((name, rows) -> out.name(name).list(rows, TurnRows::writeValue));
        out.end();
    }

    private static void writeValue(JsonOutput out, Object value) {
        if (value instanceof List<?> list) {
            out.list(list, TurnRows::writeValue);
        } else if (value instanceof Number number) {
            out.number(number.longValue());
        } else if (value instanceof Optional<?> optional) {
            optional.ifPresentOrElse(present -> writeValue(out, present), () -> out.raw("null"));
        } else {
            out.string(value.toString());
        }
    }
}

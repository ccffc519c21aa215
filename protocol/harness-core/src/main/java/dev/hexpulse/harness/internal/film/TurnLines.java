package dev.hexpulse.harness.internal.film;

import dev.hexpulse.json.internal.JsonOutput;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Consumer;

/** The rows of one turn. They are spread over as many lines as keep each far below the limit for one document. */
final class TurnLines {
    private static final int MOST_CHARACTERS = 1 << 20;
    private static final int CHARACTERS_OF_A_NUMBER = 9;

    private final Cells cells;
    private final Map<String, List<List<?>>> lists = new LinkedHashMap<>();

    TurnLines(Cells cells) {
        this.cells = cells;
        FilmCheck.LISTS.keySet().forEach(name -> lists.put(name, new ArrayList<>()));
    }

    /**
     * Adds a row of strings, numbers, lists of numbers, and cells. An empty optional is null, or left out at the end.
     */
    void add(String list, Object... row) {
        addAll(list, List.of(row));
    }

    void addAll(String list, List<?> row) {
        List<Object> places = new ArrayList<>();
        row.forEach(place -> places.addAll(place instanceof Spot cell ? cells.count(cell) : List.of(place)));
        while (places.get(places.size() - 1).equals(Optional.empty())) {
            places.remove(places.size() - 1);
        }
        Objects.requireNonNull(lists.get(list)).add(places);
    }

    void write(int turn, boolean isEnd, Consumer<String> lines) {
        Map<String, List<List<?>>> line = new LinkedHashMap<>();
        long size = 0;
        for (Map.Entry<String, List<List<?>>> list : lists.entrySet()) {
            for (List<?> row : list.getValue()) {
                line.computeIfAbsent(list.getKey(), key -> new ArrayList<>()).add(row);
                size += size(row);
                if (size > MOST_CHARACTERS) {
                    lines.accept(JsonOutput.text(out -> writeLists(out.object(), line)));
                    line.clear();
                    size = 0;
                }
            }
        }
        lines.accept(JsonOutput.text(out -> {
            out.object().field("turn", turn);
            writeLists(isEnd ? out.name("end").raw("true") : out, line);
        }));
    }

    private static long size(Object value) {
        if (value instanceof List<?> list) {
            return list.stream().mapToLong(TurnLines::size).sum();
        }
        return value instanceof String text ? text.length() + 3 : CHARACTERS_OF_A_NUMBER;
    }

    private static void writeLists(JsonOutput out, Map<String, List<List<?>>> line) {
        line.forEach((name, rows) -> out.name(name).list(rows, TurnLines::writeValue));
        out.end();
    }

    private static void writeValue(JsonOutput out, Object value) {
        if (value instanceof List<?> list) {
            out.list(list, TurnLines::writeValue);
        } else if (value instanceof Number number) {
            out.number(number.longValue());
        } else if (value instanceof Optional<?> optional) {
            optional.ifPresentOrElse(present -> writeValue(out, present), () -> out.raw("null"));
        } else {
            out.string(value.toString());
        }
    }
}

package dev.hexpulse.harness.internal.terminal;

import dev.hexpulse.json.internal.Excerpt;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import java.util.StringJoiner;
import java.util.stream.Collectors;

/** Rows in aligned columns: those with any number to the right, the others to the left. */
public final class TextTable {
    private final List<List<String>> rows = new ArrayList<>();
    private final BitSet numeric = new BitSet();

    /** Starts a table without rows. */
    public TextTable(List<String> headings) {
        add(headings);
    }

    /** Adds a row, with a cell for each heading. */
    public void add(List<?> cells) {
        for (int column = 0; column < cells.size(); column++) {
            if (cells.get(column) instanceof Number) {
                numeric.set(column);
            }
        }
        rows.add(cells.stream()
                .map(cell -> Excerpt.of(cell.toString(), Integer.MAX_VALUE))
                .toList());
    }

    @Override
    public String toString() {
        StringJoiner format = new StringJoiner("  ");
        for (int column = 0; column < rows.get(0).size(); column++) {
            int width = 1;
            for (List<String> row : rows) {
                width = Math.max(width, row.get(column).length());
            }
            format.add((numeric.get(column) ? "%" : "%-") + width + "s");
        }
        return rows.stream()
                .map(row -> String.format(format.toString(), row.toArray()).stripTrailing())
                .collect(Collectors.joining(System.lineSeparator()));
    }
}

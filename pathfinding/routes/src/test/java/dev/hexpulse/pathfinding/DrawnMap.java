package dev.hexpulse.pathfinding;

import dev.hexpulse.hexgrid.Hex;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/** An odd-r map for tests: S start, G goal, a dot costs 1, ~ costs 3, a digit costs itself, # is rock. */
record DrawnMap(Map<Hex, Character> cells, CostMap<Hex> costs) {
    static DrawnMap drawn(String text) {
        Map<Hex, Character> cells = new LinkedHashMap<>();
        List<String> rows = text.lines().toList();
        for (int row = 0; row < rows.size(); row++) {
            for (int x = row % 2; x < rows.get(row).length(); x += 2) {
                cells.put(Hex.fromOddR(x / 2, row), rows.get(row).charAt(x));
            }
        }
        GrowingGrid<Hex> grid = Grids.growingHexes();
        cells.keySet().forEach(grid::add);
        return new DrawnMap(cells, CostMap.of(grid, hex -> cost(cells.get(hex))));
    }

    private static int cost(char symbol) {
        return symbol == '#' ? CostMap.IMPASSABLE : symbol == '~' ? 3 : Character.isDigit(symbol) ? symbol - '0' : 1;
    }

    List<Hex> all(char symbol) {
        return cells.keySet().stream().filter(hex -> cells.get(hex) == symbol).toList();
    }

    Hex at(char symbol) {
        return all(symbol).get(0);
    }

    Pathfinder<Hex> pathfinder() {
        return Pathfinder.on(costs);
    }

    Route<Hex> route() {
        return pathfinder().find(at('S'), at('G')).route().orElseThrow();
    }
}

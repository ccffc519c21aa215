package dev.hexpulse.examples.skirmish;

import dev.hexpulse.pathfinding.CostMap;
import java.util.stream.Stream;

/** What a hex is made of. */
enum Ground {
    GRASS('.', 1, "#dfe8c4"),
    MARSH('~', 2, "#9cc7c0"),
    WALL('#', CostMap.IMPASSABLE, "#55504b");

    final char symbol;
    final int points;
    final String color;

    Ground(char symbol, int points, String color) {
        this.symbol = symbol;
        this.points = points;
        this.color = color;
    }

    static Ground of(char symbol) {
        return Stream.of(values())
                .filter(ground -> ground.symbol == symbol)
                .findFirst()
                .orElseThrow(() ->
                        new IllegalArgumentException("'" + symbol + "' is not a symbol for ground; use . ~ or #"));
    }
}

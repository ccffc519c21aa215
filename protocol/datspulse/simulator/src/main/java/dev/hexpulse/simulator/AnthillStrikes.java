package dev.hexpulse.simulator;

import java.util.LinkedHashSet;
import java.util.Set;

/** Each anthill hurts every enemy within range of its main hex. An ant in range of several is struck once. */
final class AnthillStrikes {
    private AnthillStrikes() {}

    static void run(Table table) {
        Set<Piece> struck = new LinkedHashSet<>();
        for (Colony colony : table.colonies) {
            table.board.forEachRunWithin(colony.spot, table.rules.anthillRange(), (first, last) -> {
                for (int cell = first; cell <= last; cell++) {
                    for (Piece ant = table.bottom(cell); ant != null; ant = ant.above) {
                        if (ant.team != colony.team) {
                            struck.add(ant);
                        }
                    }
                }
            });
        }
        struck.forEach(ant -> Deaths.hurt(table, ant, table.rules.anthillDamage()));
    }
}

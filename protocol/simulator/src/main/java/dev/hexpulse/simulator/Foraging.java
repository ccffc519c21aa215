package dev.hexpulse.simulator;

import dev.hexpulse.protocol.FoodKind;
import dev.hexpulse.protocol.Load;

/** What an ant does with food on the hex where its turn ends. */
final class Foraging {
    private static final int NECTAR = FoodKind.NECTAR.code();

    private Foraging() {}

    static void act(Table table, Piece ant) {
        if (table.owner(ant.cell) == ant.team) {
            deliver(table, ant);
        } else {
            int kind = table.piles.kind(ant.cell);
            int taken = table.piles.take(ant.cell, ant.roomFor(kind));
            if (taken > 0) {
                ant.load = Load.of(kind, ant.load.amount() + taken);
            }
        }
    }

    private static void deliver(Table table, Piece ant) {
        Colony colony = table.colonies.get(ant.team);
        int nectarBefore = colony.score / table.rules.nectarCalories();
        colony.score += ant.load.amount() * table.rules.calories(ant.load.kind());
        table.piles.add(ant.cell, NECTAR, colony.score / table.rules.nectarCalories() - nectarBefore);
        ant.load = Load.none();
    }
}

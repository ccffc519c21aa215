package dev.hexpulse.simulator;

import dev.hexpulse.protocol.FoodKind;
import dev.hexpulse.protocol.Load;
import dev.hexpulse.protocol.LogEvent;

/** On its own anthill an ant delivers all that it carries. Anywhere else it takes what it can of the pile under it. */
final class Foraging {
    private Foraging() {}

    static void deliverOrCollect(Table table, Piece ant) {
        if (table.owner(ant.cell) != ant.team) {
            collect(table, ant);
        } else if (ant.load.amount() > 0) {
            deliver(table, ant);
        }
    }

    private static void collect(Table table, Piece ant) {
        int kind = table.piles.kind(ant.cell);
        int taken = table.piles.take(ant.cell, ant.roomFor(kind));
        if (taken > 0) {
            ant.pickUp(kind, taken);
            table.log(
                    ant,
                    new LogEvent.Collected(table.turn, ant.id, taken, FoodKind.of(kind), table.board.hex(ant.cell)));
        }
    }

    /** Each whole multiple of nectar's worth that the score passes puts one unit on the hex of the delivery. */
    private static void deliver(Table table, Piece ant) {
        Colony colony = table.colonyOf(ant);
        int calories = ant.load.amount() * table.rules.calories(ant.load.kind());
        int nectarBefore = colony.score / table.rules.nectarCalories();
        colony.score = (int) Math.min(Integer.MAX_VALUE, (long) colony.score + calories);
        table.piles.add(ant.cell, FoodKind.NECTAR.code(), colony.score / table.rules.nectarCalories() - nectarBefore);
        table.log(ant, new LogEvent.Delivered(table.turn, ant.id, ant.load.amount(), ant.load.kind(), calories));
        ant.load = Load.none();
    }
}

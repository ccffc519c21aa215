package dev.hexpulse.simulator;

import dev.hexpulse.protocol.Load;
import dev.hexpulse.protocol.LogEvent;
import java.util.Iterator;
import java.util.stream.IntStream;

/** An ant that dies drops its load at once, and lies where it fell, blocking nothing, until the next turn is played. */
final class Deaths {
    private Deaths() {}

    static void hurt(Table table, Piece ant, int damage) {
        ant.health = Math.max(0, ant.health - damage);
        if (!ant.isAlive()) {
            table.colonyOf(ant).antsLost++;
            dropLoad(table, ant);
        }
    }

    /** Where other food lies, the load goes to a free neighbour; with none, it is lost. */
    private static void dropLoad(Table table, Piece ant) {
        int kind = ant.load.kindCode();
        int amount = ant.load.amount();
        ant.load = Load.none();
        if (amount == 0) {
            return;
        }
        if (table.piles.accepts(ant.cell, kind) && table.owner(ant.cell) == Table.NOBODY) {
            table.piles.add(ant.cell, kind, amount);
            return;
        }
        int[] free = IntStream.range(0, 6)
                .map(direction -> table.board.neighbor(ant.cell, direction))
                .filter(cell -> table.isVacantGround(cell) && table.piles.accepts(cell, kind))
                .toArray();
        if (free.length > 0) {
            table.piles.add(free[table.dice.below(free.length)], kind, amount);
        }
    }

    static void clearAwayTheDead(Table table) {
        for (Colony colony : table.colonies) {
            for (Iterator<Piece> ants = colony.ants.values().iterator(); ants.hasNext(); ) {
                Piece ant = ants.next();
                if (!ant.isAlive()) {
                    ants.remove();
                    table.discharge(ant);
                    colony.events.add(new LogEvent.Killed(table.turn, ant.id));
                }
            }
        }
    }
}

package dev.hexpulse.simulator;

import dev.hexpulse.protocol.FoodKind;
import dev.hexpulse.protocol.LogEvent;

/**
 * An ant that ends its turn beside another team's anthill steals from one of its hexes that holds nectar, at random.
 */
final class Raids {
    private static final int NECTAR = FoodKind.NECTAR.code();

    private Raids() {}

    /** Tells whether the ant took anything; if so, it cannot also collect on this turn. */
    static boolean steal(Table table, Piece ant) {
        if (!table.rules.raidsAllowed() || ant.roomFor(NECTAR) == 0) {
            return false;
        }
        for (int direction = 0; direction < 6; direction++) {
            int owner = table.owner(table.board.neighbor(ant.cell, direction));
            if (owner != Table.NOBODY && owner != ant.team && stealFrom(table, ant, table.colonies.get(owner))) {
                return true;
            }
        }
        return false;
    }

    private static boolean stealFrom(Table table, Piece ant, Colony victim) {
        int[] stocked = victim.home.stream()
                .mapToInt(table.board::cellOf)
                .filter(cell ->
                        table.board.exists(cell) && table.piles.amount(cell) > 0 && table.piles.kind(cell) == NECTAR)
                .toArray();
        if (stocked.length == 0) {
            return false;
        }
        int cell = stocked[table.dice.below(stocked.length)];
        int taken = table.piles.take(cell, ant.roomFor(NECTAR));
        ant.pickUp(NECTAR, taken);
        victim.score = Math.max(0, victim.score - taken * table.rules.raidPenalty());
        table.log(ant, new LogEvent.Raided(table.turn, ant.id, taken, table.board.hex(cell)));
        return true;
    }
}

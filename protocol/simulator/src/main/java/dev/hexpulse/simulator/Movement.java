package dev.hexpulse.simulator;

import dev.hexpulse.hexgrid.Hex;
import dev.hexpulse.protocol.Tile;
import java.util.List;

/** An ant walks its order hex by hex, until something is in the way or its points run out. */
final class Movement {
    private Movement() {}

    static void walk(Table table, Piece ant) {
        table.lift(ant);
        int points = ant.stats.movementPoints();
        int steps = 0;
        for (Hex hex : ant.order) {
            int next = table.board.cellOf(hex);
            Tile tile = table.board.tile(next);
            if (!tile.isPassable() || tile.cost() > points || isBarred(table, ant, next)) {
                break;
            }
            points -= tile.cost();
            ant.cell = next;
            steps++;
        }
        table.put(ant, ant.cell);
        ant.lastMove = ant.order.subList(0, steps);
        ant.order = List.of();
    }

    private static boolean isBarred(Table table, Piece ant, int cell) {
        Piece blocker = table.blocker(cell, ant.team, ant.kindCode);
        if (blocker != null && blocker.team == ant.team) {
            table.colonies.get(ant.team).selfBlocked++;
        }
        return blocker != null || (table.owner(cell) != Table.NOBODY && table.owner(cell) != ant.team);
    }
}

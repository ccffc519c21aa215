package dev.hexpulse.simulator;

import dev.hexpulse.protocol.LogEvent;
import dev.hexpulse.protocol.TileKind;
import java.util.List;

/**
 * An ant walks its order hex by hex, until something is in the way, its points run out or it dies. Acid burns it on
 * each hex that it enters, and on the one where it spends a turn without a step.
 */
final class Movement {
    private Movement() {}

    static void walk(Table table, Piece ant) {
        int start = ant.cell;
        int points = ant.stats.movementPoints();
        int steps = 0;
        int dirt = 0;
        table.lift(ant);
        for (; steps < ant.order.size() && ant.isAlive(); steps++) {
            int next = table.board.cellOf(ant.order.get(steps));
            TileKind kind = table.board.kind(next);
            if ((kind != TileKind.ROCK && table.board.cost(next) > points) || isBarred(table, ant, next)) {
                break;
            }
            points -= table.board.cost(next);
            dirt += kind == TileKind.DIRT ? 1 : 0;
            ant.cell = next;
            burnIfOnAcid(table, ant);
        }
        table.put(ant, ant.cell);
        ant.lastMove = steps == ant.order.size() ? ant.order : List.copyOf(ant.order.subList(0, steps));
        ant.order = List.of();
        if (steps > 0) {
            table.log(
                    ant,
                    new LogEvent.Moved(table.turn, ant.id, table.board.hex(start), table.board.hex(ant.cell), dirt));
        } else if (ant.isAlive()) {
            burnIfOnAcid(table, ant);
        }
    }

    private static boolean isBarred(Table table, Piece ant, int cell) {
        TileKind kind = table.board.kind(cell);
        Piece blocker = table.blocker(cell, ant.team, ant.kindCode);
        if (kind == TileKind.ROCK) {
            table.log(ant, new LogEvent.BlockedByRock(table.turn, ant.id, table.board.hex(cell)));
        } else if (blocker != null && blocker.team == ant.team) {
            table.colonyOf(ant).selfBlocked++;
            table.log(ant, new LogEvent.BlockedByOwnAnt(table.turn, ant.id, table.board.hex(cell), blocker.id));
        } else if (blocker != null || (kind == TileKind.ANTHILL && table.owner(cell) != ant.team)) {
            table.log(ant, new LogEvent.BlockedByEnemy(table.turn, ant.id, table.board.hex(cell)));
        } else {
            return false;
        }
        return true;
    }

    private static void burnIfOnAcid(Table table, Piece ant) {
        if (table.board.kind(ant.cell) == TileKind.ACID) {
            Deaths.hurt(table, ant, table.rules.acidDamage());
            table.log(
                    ant,
                    ant.isAlive()
                            ? new LogEvent.DamagedByAcid(table.turn, ant.id, ant.health)
                            : new LogEvent.KilledByAcid(table.turn, ant.id));
        }
    }
}

package dev.hexpulse.simulator;

import dev.hexpulse.protocol.LogEvent;
import dev.hexpulse.protocol.TileKind;
import java.util.List;

/**
 * An ant walks its path hex by hex, until it is blocked, runs out of movement points or dies. Acid damages it on each
 * acid hex that it enters, and when it stays on one for a turn.
 */
final class Movement {
    private Movement() {}

    static void walk(RoundState state, AntState ant) {
        int start = ant.cell;
        int points = ant.stats.movementPoints();
        int steps = 0;
        int dirt = 0;
        state.removeFromCell(ant);
        for (; steps < ant.order.size() && ant.isAlive(); steps++) {
            int next = state.grid.cellOf(ant.order.get(steps));
            TileKind kind = state.grid.kind(next);
            if ((kind != TileKind.ROCK && state.grid.cost(next) > points) || isBlocked(state, ant, next)) {
                break;
            }
            points -= state.grid.cost(next);
            dirt += kind == TileKind.DIRT ? 1 : 0;
            ant.cell = next;
            hurtIfOnAcid(state, ant);
        }
        state.put(ant, ant.cell);
        ant.lastMove = steps == ant.order.size() ? ant.order : List.copyOf(ant.order.subList(0, steps));
        ant.order = List.of();
        if (steps > 0) {
            state.log(
                    ant, new LogEvent.Moved(state.turn, ant.id, state.grid.hex(start), state.grid.hex(ant.cell), dirt));
        } else if (ant.isAlive()) {
            hurtIfOnAcid(state, ant);
        }
    }

    private static boolean isBlocked(RoundState state, AntState ant, int cell) {
        TileKind kind = state.grid.kind(cell);
        AntState blocker = state.blocker(cell, ant.team, ant.kindCode);
        if (kind == TileKind.ROCK) {
            state.log(ant, new LogEvent.BlockedByRock(state.turn, ant.id, state.grid.hex(cell)));
        } else if (blocker != null && blocker.team == ant.team) {
            state.teamOf(ant).selfBlocked++;
            state.log(ant, new LogEvent.BlockedByOwnAnt(state.turn, ant.id, state.grid.hex(cell), blocker.id));
        } else if (blocker != null || (kind == TileKind.ANTHILL && state.owner(cell) != ant.team)) {
            state.log(ant, new LogEvent.BlockedByEnemy(state.turn, ant.id, state.grid.hex(cell)));
        } else {
            return false;
        }
        return true;
    }

    private static void hurtIfOnAcid(RoundState state, AntState ant) {
        if (state.grid.kind(ant.cell) == TileKind.ACID) {
            Deaths.hurt(state, ant, state.rules.acidDamage());
            state.log(
                    ant,
                    ant.isAlive()
                            ? new LogEvent.DamagedByAcid(state.turn, ant.id, ant.health)
                            : new LogEvent.KilledByAcid(state.turn, ant.id));
        }
    }
}

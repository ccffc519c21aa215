package dev.hexpulse.simulator;

import dev.hexpulse.protocol.Load;
import dev.hexpulse.protocol.LogEvent;
import java.util.Iterator;
import java.util.stream.IntStream;

/**
 * Damage and death. An ant that dies drops its load at once. It stays on its hex until the next turn is played, but
 * blocks nothing.
 */
final class Deaths {
    private Deaths() {}

    static void hurt(RoundState state, AntState ant, int damage) {
        ant.health = Math.max(0, ant.health - damage);
        if (!ant.isAlive()) {
            state.teamOf(ant).antsLost++;
            dropLoad(state, ant);
        }
    }

    /**
     * If the hex has another kind of food or is an anthill, the load goes to a free neighbour. Without one, it is lost.
     */
    private static void dropLoad(RoundState state, AntState ant) {
        int kind = ant.load.kindCode();
        int amount = ant.load.amount();
        ant.load = Load.none();
        if (amount == 0) {
            return;
        }
        if (state.piles.accepts(ant.cell, kind) && state.owner(ant.cell) == RoundState.NOBODY) {
            state.piles.add(ant.cell, kind, amount);
            return;
        }
        int[] free = IntStream.range(0, 6)
                .map(direction -> state.grid.neighbor(ant.cell, direction))
                .filter(cell -> state.isVacantGround(cell) && state.piles.accepts(cell, kind))
                .toArray();
        if (free.length > 0) {
            state.piles.add(free[state.random.nextInt(free.length)], kind, amount);
        }
    }

    static void removeDeadAnts(RoundState state) {
        for (TeamState teamState : state.teams) {
            for (Iterator<AntState> ants = teamState.ants.values().iterator(); ants.hasNext(); ) {
                AntState ant = ants.next();
                if (!ant.isAlive()) {
                    ants.remove();
                    state.removeAnt(ant);
                    teamState.events.add(new LogEvent.Killed(state.turn, ant.id));
                }
            }
        }
    }
}

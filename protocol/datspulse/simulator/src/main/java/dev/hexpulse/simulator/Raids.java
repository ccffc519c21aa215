package dev.hexpulse.simulator;

import dev.hexpulse.protocol.FoodKind;
import dev.hexpulse.protocol.LogEvent;

/** An ant that ends its turn next to another team's anthill steals nectar from one random hex of it that has some. */
final class Raids {
    private static final int NECTAR = FoodKind.NECTAR.code();

    private Raids() {}

    /** Tells whether the ant took anything; if so, it cannot also collect on this turn. */
    static boolean steal(RoundState state, AntState ant) {
        if (!state.rules.raidsAllowed() || ant.roomFor(NECTAR) == 0) {
            return false;
        }
        for (int direction = 0; direction < 6; direction++) {
            int owner = state.owner(state.grid.neighbor(ant.cell, direction));
            if (owner != RoundState.NOBODY && owner != ant.team && stealFrom(state, ant, state.teams.get(owner))) {
                return true;
            }
        }
        return false;
    }

    private static boolean stealFrom(RoundState state, AntState ant, TeamState victim) {
        int[] withNectar = victim.home.stream()
                .mapToInt(state.grid::cellOf)
                .filter(cell ->
                        state.grid.exists(cell) && state.piles.amount(cell) > 0 && state.piles.kind(cell) == NECTAR)
                .toArray();
        if (withNectar.length == 0) {
            return false;
        }
        int cell = withNectar[state.random.nextInt(withNectar.length)];
        int taken = state.piles.take(cell, ant.roomFor(NECTAR));
        ant.pickUp(NECTAR, taken);
        victim.score = Math.max(0, victim.score - taken * state.rules.raidPenalty());
        state.log(ant, new LogEvent.Raided(state.turn, ant.id, taken, state.grid.hex(cell)));
        return true;
    }
}

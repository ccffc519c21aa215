package dev.hexpulse.simulator;

import dev.hexpulse.protocol.FoodKind;
import dev.hexpulse.protocol.Load;
import dev.hexpulse.protocol.LogEvent;

/**
 * On its own anthill an ant delivers its whole load. Anywhere else it picks up as much as it can from the pile on its
 * hex.
 */
final class Foraging {
    private Foraging() {}

    static void deliverOrCollect(RoundState state, AntState ant) {
        if (state.owner(ant.cell) != ant.team) {
            collect(state, ant);
        } else if (ant.load.amount() > 0) {
            deliver(state, ant);
        }
    }

    private static void collect(RoundState state, AntState ant) {
        int kind = state.piles.kind(ant.cell);
        int taken = state.piles.take(ant.cell, ant.roomFor(kind));
        if (taken > 0) {
            ant.pickUp(kind, taken);
            state.log(
                    ant,
                    new LogEvent.Collected(state.turn, ant.id, taken, FoodKind.of(kind), state.grid.hex(ant.cell)));
        }
    }

    /**
     * Each time the score passes a multiple of nectar's calories, one unit of nectar appears on the hex of the
     * delivery.
     */
    private static void deliver(RoundState state, AntState ant) {
        TeamState teamState = state.teamOf(ant);
        int calories = ant.load.amount() * state.rules.calories(ant.load.kind());
        int nectarBefore = teamState.score / state.rules.nectarCalories();
        teamState.score = (int) Math.min(Integer.MAX_VALUE, (long) teamState.score + calories);
        state.piles.add(
                ant.cell, FoodKind.NECTAR.code(), teamState.score / state.rules.nectarCalories() - nectarBefore);
        state.log(ant, new LogEvent.Delivered(state.turn, ant.id, ant.load.amount(), ant.load.kind(), calories));
        ant.load = Load.none();
    }
}

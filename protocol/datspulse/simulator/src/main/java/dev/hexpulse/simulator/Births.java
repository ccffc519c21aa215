package dev.hexpulse.simulator;

import dev.hexpulse.protocol.AntKind;
import dev.hexpulse.protocol.LogEvent;
import dev.hexpulse.protocol.Rules;

/** Each anthill picks a random kind of ant, and spawns one unless the team is full or that kind stands on the spot. */
final class Births {
    private Births() {}

    static void run(RoundState state) {
        for (TeamState teamState : state.teams) {
            if (teamState.spawnsAnts) {
                spawn(state, teamState, draw(state.rules, state.random));
            }
        }
    }

    static void spawn(RoundState state, TeamState teamState, AntKind kind) {
        int cell = state.grid.cellOf(teamState.spot);
        boolean hasRoom =
                state.owner(cell) == teamState.team && state.blocker(cell, teamState.team, kind.code()) == null;
        if (hasRoom
                && teamState.ants.values().stream().filter(AntState::isAlive).count() < state.rules.maxAnts()) {
            state.addNewAnt(teamState, kind, cell);
            teamState.events.add(new LogEvent.Spawned(state.turn, kind));
        }
    }

    private static AntKind draw(Rules rules, SplitMix64 random) {
        int workers = rules.worker().spawnWeight();
        int fighters = rules.fighter().spawnWeight();
        int roll = random.nextInt(workers + fighters + rules.scout().spawnWeight());
        return roll < workers ? AntKind.WORKER : roll < workers + fighters ? AntKind.FIGHTER : AntKind.SCOUT;
    }
}

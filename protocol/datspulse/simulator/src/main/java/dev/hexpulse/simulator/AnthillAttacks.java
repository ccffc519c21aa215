package dev.hexpulse.simulator;

import java.util.LinkedHashSet;
import java.util.Set;

/** Each anthill damages every enemy within range of its main hex. An ant in range of several is damaged only once. */
final class AnthillAttacks {
    private AnthillAttacks() {}

    static void run(RoundState state) {
        Set<AntState> inRange = new LinkedHashSet<>();
        for (TeamState teamState : state.teams) {
            state.grid.forEachRunWithin(teamState.spot, state.rules.anthillRange(), (first, last) -> {
                for (int cell = first; cell <= last; cell++) {
                    for (AntState ant = state.firstAnt(cell); ant != null; ant = ant.nextOnCell) {
                        if (ant.team != teamState.team) {
                            inRange.add(ant);
                        }
                    }
                }
            });
        }
        inRange.forEach(ant -> Deaths.hurt(state, ant, state.rules.anthillDamage()));
    }
}

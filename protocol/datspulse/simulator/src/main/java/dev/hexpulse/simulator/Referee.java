package dev.hexpulse.simulator;

import java.util.ArrayList;
import java.util.List;

/** The phases of a turn, in the order of the rules. */
final class Referee {
    private Referee() {}

    static void playTurn(RoundState state) {
        Deaths.removeDeadAnts(state);
        AnthillAttacks.run(state);
        List<AntState> queue = shuffleTeams(state);
        queue.forEach(ant -> Combat.attack(state, ant));
        queue.forEach(ant -> moveAndForage(state, ant));
        Births.run(state);
        FoodRegrowth.run(state);
        state.turn++;
    }

    /** Returns all ants in the order in which they act: team by team, with the teams and each team's ants shuffled. */
    private static List<AntState> shuffleTeams(RoundState state) {
        List<AntState> queue = new ArrayList<>();
        for (TeamState teamState : state.random.shuffled(state.teams)) {
            queue.addAll(state.random.shuffled(teamState.ants.values()));
        }
        return queue;
    }

    private static void moveAndForage(RoundState state, AntState ant) {
        Movement.walk(state, ant);
        if (ant.isAlive() && !Raids.steal(state, ant)) {
            Foraging.deliverOrCollect(state, ant);
        }
    }
}

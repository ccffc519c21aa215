package dev.hexpulse.simulator;

import java.util.ArrayList;
import java.util.List;

/** The phases of a turn, in the order of the rules. */
final class Referee {
    private Referee() {}

    static void playTurn(Table table) {
        Deaths.clearAwayTheDead(table);
        AnthillStrikes.run(table);
        List<Piece> queue = shuffleTeams(table);
        queue.forEach(ant -> Combat.attack(table, ant));
        queue.forEach(ant -> moveAndForage(table, ant));
        Births.run(table);
        Regrowth.run(table);
        table.turn++;
    }

    /** Lines all ants up: team by team in a random order, and each team's in a random order too. */
    private static List<Piece> shuffleTeams(Table table) {
        List<Piece> queue = new ArrayList<>();
        for (Colony colony : table.dice.shuffled(table.colonies)) {
            queue.addAll(table.dice.shuffled(colony.ants.values()));
        }
        return queue;
    }

    private static void moveAndForage(Table table, Piece ant) {
        Movement.walk(table, ant);
        if (ant.isAlive() && !Raids.steal(table, ant)) {
            Foraging.deliverOrCollect(table, ant);
        }
    }
}

package dev.hexpulse.simulator;

import dev.hexpulse.protocol.AntKind;
import dev.hexpulse.protocol.LogEvent;
import dev.hexpulse.protocol.Rules;

/** Each anthill draws a kind, and spawns it unless the team is full or an ant of that kind stands on the spot. */
final class Births {
    private Births() {}

    static void run(Table table) {
        for (Colony colony : table.colonies) {
            if (colony.breeds) {
                spawn(table, colony, draw(table.rules, table.dice));
            }
        }
    }

    static void spawn(Table table, Colony colony, AntKind kind) {
        int cell = table.board.cellOf(colony.spot);
        boolean hasRoom = table.owner(cell) == colony.team && table.blocker(cell, colony.team, kind.code()) == null;
        if (hasRoom && colony.ants.values().stream().filter(Piece::isAlive).count() < table.rules.maxAnts()) {
            table.enlist(
                    new Piece(table.dice.uuid(), table.dice.uuid(), colony.team, kind.code(), table.rules.stats(kind)),
                    cell);
            colony.events.add(new LogEvent.Spawned(table.turn, kind));
        }
    }

    private static AntKind draw(Rules rules, Dice dice) {
        int workers = rules.worker().spawnWeight();
        int fighters = rules.fighter().spawnWeight();
        int roll = dice.below(workers + fighters + rules.scout().spawnWeight());
        return roll < workers ? AntKind.WORKER : roll < workers + fighters ? AntKind.FIGHTER : AntKind.SCOUT;
    }
}

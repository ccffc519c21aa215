package dev.hexpulse.simulator;

import dev.hexpulse.protocol.FoodKind;
import dev.hexpulse.protocol.Rules;

/** New piles appear at a steady rate, on random ground with neither food nor an ant. */
final class Regrowth {
    private static final int MILLION = 1_000_000;
    /** Bounds the search for room on a map that is nearly full. */
    private static final int TRIES = 50;

    private Regrowth() {}

    static void run(Table table) {
        table.regrowthDue += (long) table.board.size() * table.rules.regrowthPerMillion();
        for (; table.regrowthDue >= MILLION; table.regrowthDue -= MILLION) {
            layPile(table, table.rules, table.dice);
        }
    }

    private static void layPile(Table table, Rules rules, Dice dice) {
        for (int tries = 0; tries < TRIES; tries++) {
            int cell = dice.below(table.board.slots());
            if (table.isVacantGround(cell) && table.piles.amount(cell) == 0) {
                FoodKind kind = dice.below(100) < rules.breadPercent() ? FoodKind.BREAD : FoodKind.APPLE;
                table.piles.add(cell, kind.code(), rules.minPile() + dice.below(rules.maxPile() - rules.minPile() + 1));
                return;
            }
        }
    }
}

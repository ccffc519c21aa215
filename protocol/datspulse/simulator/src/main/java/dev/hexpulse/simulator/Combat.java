package dev.hexpulse.simulator;

import dev.hexpulse.hexgrid.Hex;
import dev.hexpulse.protocol.LogEvent;
import org.jspecify.annotations.Nullable;

/** An ant strikes one enemy beside it, picked at random, from where it stands before anyone moves. */
final class Combat {
    private Combat() {}

    static void attack(Table table, Piece ant) {
        ant.lastAttack = null;
        ant.lastEnemyId = null;
        Piece target = ant.isAlive() ? pickTarget(table, ant) : null;
        if (target != null) {
            Hex hex = table.board.hex(target.cell);
            boolean nearHome =
                    table.colonyOf(ant).spot.distanceTo(table.board.hex(ant.cell)) <= table.rules.anthillRange();
            int damage = table.rules.damage(ant.stats.attack(), isSupported(table, ant, hex), nearHome);
            ant.lastAttack = hex;
            ant.lastEnemyId = target.publicId;
            table.log(ant, new LogEvent.Attacked(table.turn, ant.id, hex, damage));
            Deaths.hurt(table, target, damage);
        }
    }

    /** The n-th enemy met replaces the pick with a chance of 1 in n, which makes all equally likely without a list. */
    private static @Nullable Piece pickTarget(Table table, Piece ant) {
        Piece pick = null;
        int met = 0;
        for (int direction = 0; direction < 6; direction++) {
            for (Piece other = table.bottom(table.board.neighbor(ant.cell, direction));
                    other != null;
                    other = other.above) {
                if (other.team != ant.team && other.isAlive() && table.dice.below(++met) == 0) {
                    pick = other;
                }
            }
        }
        return pick;
    }

    /** Support is a living teammate on another hex, beside both the ant and its target. */
    private static boolean isSupported(Table table, Piece ant, Hex target) {
        for (int direction = 0; direction < 6; direction++) {
            int cell = table.board.neighbor(ant.cell, direction);
            for (Piece other = table.bottom(cell); other != null; other = other.above) {
                if (other.team == ant.team
                        && other.isAlive()
                        && table.board.hex(cell).distanceTo(target) == 1) {
                    return true;
                }
            }
        }
        return false;
    }
}

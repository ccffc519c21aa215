package dev.hexpulse.simulator;

import dev.hexpulse.hexgrid.Hex;
import dev.hexpulse.protocol.LogEvent;
import org.jspecify.annotations.Nullable;

/** Each ant attacks one adjacent enemy, picked at random, before any ant moves. */
final class Combat {
    private Combat() {}

    static void attack(RoundState state, AntState ant) {
        ant.lastAttack = null;
        ant.lastEnemyId = null;
        AntState target = ant.isAlive() ? pickTarget(state, ant) : null;
        if (target != null) {
            Hex hex = state.grid.hex(target.cell);
            boolean nearHome =
                    state.teamOf(ant).spot.distanceTo(state.grid.hex(ant.cell)) <= state.rules.anthillRange();
            int damage = state.rules.damage(ant.stats.attack(), isSupported(state, ant, hex), nearHome);
            ant.lastAttack = hex;
            ant.lastEnemyId = target.publicId;
            state.log(ant, new LogEvent.Attacked(state.turn, ant.id, hex, damage));
            Deaths.hurt(state, target, damage);
        }
    }

    /**
     * Picks an adjacent enemy uniformly, without building a list: the n-th enemy replaces the pick with a probability
     * of 1/n. This is reservoir sampling with a reservoir of one (Algorithm R in J. S. Vitter, "Random sampling with a
     * reservoir", 1985), and takes O(n) time.
     */
    private static @Nullable AntState pickTarget(RoundState state, AntState ant) {
        AntState pick = null;
        int met = 0;
        for (int direction = 0; direction < 6; direction++) {
            for (AntState other = state.firstAnt(state.grid.neighbor(ant.cell, direction));
                    other != null;
                    other = other.nextOnCell) {
                if (other.team != ant.team && other.isAlive() && state.random.nextInt(++met) == 0) {
                    pick = other;
                }
            }
        }
        return pick;
    }

    /** An attack is supported if a living teammate on another hex is next to both the ant and its target. */
    private static boolean isSupported(RoundState state, AntState ant, Hex target) {
        for (int direction = 0; direction < 6; direction++) {
            int cell = state.grid.neighbor(ant.cell, direction);
            for (AntState other = state.firstAnt(cell); other != null; other = other.nextOnCell) {
                if (other.team == ant.team
                        && other.isAlive()
                        && state.grid.hex(cell).distanceTo(target) == 1) {
                    return true;
                }
            }
        }
        return false;
    }
}

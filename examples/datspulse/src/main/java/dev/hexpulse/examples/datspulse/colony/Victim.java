package dev.hexpulse.examples.datspulse.colony;

import dev.hexpulse.client.world.Anthill;
import dev.hexpulse.client.world.World;
import dev.hexpulse.hexgrid.Hex;
import dev.hexpulse.hexgrid.memory.Seen;
import dev.hexpulse.hexgrid.memory.Visibility;
import dev.hexpulse.protocol.Enemy;

/** What is known of one enemy anthill: how much there is to steal, and how past raids on it went. */
final class Victim {
    /** No single raider gets away from defenders with this much attack between them. */
    private static final int IMPREGNABLE = 500;
    /** Guards die and leave, so each turn old lessons fade a little towards hope. */
    private static final double MEMORY = 0.98;
    /** Of the twelve hexes two steps from the anthill, so many must be in sight to count its defenders. */
    private static final int FAIR_VIEW = 8;

    private Anthill anthill;
    private int turnsUnseen;
    private int peakScore = 1;
    private int peakScoreWhenSeen = 1;
    private int defence;
    private boolean besieged;
    private double escapes = 1;
    private double deaths;

    Victim(Anthill anthill) {
        this.anthill = anthill;
    }

    void update(Anthill seen, World world, int ourScore) {
        anthill = seen;
        turnsUnseen = world.turn()
                - seen.hexes().stream()
                        .mapToInt(hex ->
                                world.terrain().lastSeen(hex).map(Seen::turn).orElse(0))
                        .min()
                        .orElse(0);
        peakScore = Math.max(peakScore, ourScore);
        peakScoreWhenSeen = turnsUnseen == 0 ? peakScore : peakScoreWhenSeen;
        long inSight = position().ring(2).stream()
                .filter(hex -> world.terrain().visibility(hex) == Visibility.VISIBLE)
                .count();
        if (inSight >= FAIR_VIEW) {
            defence = world.enemies().stream()
                    .filter(enemy -> enemy.position().distanceTo(position()) <= 2)
                    .mapToInt(Enemy::attack)
                    .sum();
        }
        escapes = 1 + (escapes - 1) * MEMORY;
        deaths *= MEMORY;
    }

    Anthill anthill() {
        return anthill;
    }

    Hex position() {
        return anthill.position();
    }

    int nectar() {
        return anthill.nectar();
    }

    /** Returns the nectar that it holds by now, if it has grown as we have since it was seen. */
    double likelyNectar() {
        return (double) nectar() * peakScore / peakScoreWhenSeen;
    }

    int turnsUnseen() {
        return turnsUnseen;
    }

    /** Returns the attack of the enemies that stood around it when it was last in view. */
    int defence() {
        return defence;
    }

    /** Notes whether the army holds the ground around it. */
    void setBesieged(boolean held) {
        besieged = held;
    }

    void noteEscape() {
        escapes++;
    }

    void noteDeath() {
        deaths++;
    }

    /** Counts the raiders that have lately got away, from 1. */
    double escapes() {
        return escapes;
    }

    /** Returns the share of raiders that can be expected to get away with their loot. */
    double odds() {
        double learnt = escapes / (escapes + deaths);
        return besieged ? Math.max(0.9, learnt) : defence >= IMPREGNABLE ? 0 : learnt;
    }
}

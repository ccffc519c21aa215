package dev.hexpulse.examples.datspulse.colony;

import dev.hexpulse.client.world.Anthill;
import dev.hexpulse.client.world.World;
import dev.hexpulse.hexgrid.Hex;
import dev.hexpulse.hexgrid.memory.Seen;
import dev.hexpulse.hexgrid.memory.Visibility;
import dev.hexpulse.protocol.Enemy;

/** What is known of one enemy anthill: how much there is to steal, and how past raids on it went. */
final class RaidTarget {
    /** A single raider cannot escape from defenders whose attack values add up to this. */
    private static final int TOO_STRONG_DEFENCE = 500;
    /**
     * Guards die or leave, so on each turn the counts of escapes and deaths move back towards their optimistic start
     * values.
     */
    private static final double DECAY = 0.98;
    /** Of the twelve hexes two steps from the anthill, this many must be in sight to count its defenders. */
    private static final int MIN_VISIBLE_HEXES = 8;

    private Anthill anthill;
    private int turnsUnseen;
    private int peakScore = 1;
    private int peakScoreWhenSeen = 1;
    private int defence;
    private boolean heldByArmy;
    private double escapes = 1;
    private double deaths;

    RaidTarget(Anthill anthill) {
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
        if (inSight >= MIN_VISIBLE_HEXES) {
            defence = world.enemies().stream()
                    .filter(enemy -> enemy.position().distanceTo(position()) <= 2)
                    .mapToInt(Enemy::attack)
                    .sum();
        }
        escapes = 1 + (escapes - 1) * DECAY;
        deaths *= DECAY;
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

    /** Estimates its nectar now, assuming that it has grown at the same rate as our score since we last saw it. */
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

    /** Records whether our army controls the hexes around it. */
    void setHeldByArmy(boolean held) {
        heldByArmy = held;
    }

    void noteEscape() {
        escapes++;
    }

    void noteDeath() {
        deaths++;
    }

    /** Returns 1 plus the number of raiders that have recently escaped. */
    double escapes() {
        return escapes;
    }

    /** Returns the share of raiders that can be expected to get away with their loot. */
    double odds() {
        double learnt = escapes / (escapes + deaths);
        return heldByArmy ? Math.max(0.9, learnt) : defence >= TOO_STRONG_DEFENCE ? 0 : learnt;
    }
}

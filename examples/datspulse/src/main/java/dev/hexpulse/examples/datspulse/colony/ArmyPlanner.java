package dev.hexpulse.examples.datspulse.colony;

import dev.hexpulse.client.Turn;
import dev.hexpulse.harness.game.Knob;
import dev.hexpulse.hexgrid.Hex;
import dev.hexpulse.protocol.Ant;
import dev.hexpulse.protocol.AntKind;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;

/**
 * Decides when the army starts, and which anthill it attacks. The final attack is on the richest anthill, and arrives
 * as the round ends. A team loses its nectar as soon as an enemy picks it up, so those ants need not return.
 */
final class ArmyPlanner {
    private static final int LEAST_NECTAR = 12;
    /** An anthill with less than this share of our score is left alone. */
    private static final double MIN_SCORE_SHARE = 0.15;

    private static final int LEAST_HEALTH = 60;

    /** The army's speed. A large group is slower than any single ant in it. */
    private static final double POINTS_A_TURN = 3.3;

    /** An anthill with this share of our score is a rival. */
    private static final double RIVAL = 0.8;

    /** The fraction of the round that passes before the first attack. Until then the other teams weaken each other. */
    private final double patience = Knob.real("patience", 0.67, 0.3, 0.8);

    private final int fightersKeptHome = Knob.whole("fightersKeptHome", 4, 0, 12);

    /** Strength is the sum of the ants' attack. */
    private final int strengthToSetOut = Knob.whole("strengthToSetOut", 1_300, 500, 3_000);

    /** The army needs workers, because fighters can carry almost nothing. */
    private final int workersToSetOut = Knob.whole("workersToSetOut", 12, 0, 30);

    // Both are the turns left in the round, minus the turns needed to walk to the richest anthill.
    private final int saveUpFrom = Knob.whole("saveUpFrom", 35, 20, 100);
    private final int lastMarchFrom = Knob.whole("lastMarchFrom", 24, 10, 45);

    private final Army army;
    private boolean savingUp;

    ArmyPlanner(Army army) {
        this.army = army;
    }

    /** Tells whether workers should be kept alive for the final attack, and not be risked on single raids. */
    boolean isSavingUp() {
        return savingUp;
    }

    /** Forms an army from the ants that nothing else needs. */
    void recruit(Turn turn, UnassignedAnts unassigned, List<RaidTarget> raidTargets) {
        RaidTarget richest = raidTargets.stream()
                .max(Comparator.comparingDouble(RaidTarget::likelyNectar))
                .orElse(null);
        if (!turn.rules().raidsAllowed() || richest == null) {
            return;
        }
        List<Ant> fit = fit(turn, unassigned);
        double slack = TripEstimates.turnsLeft(turn)
                - TripEstimates.pointsHome(turn.world(), richest.position()) / POINTS_A_TURN;
        savingUp = slack <= saveUpFrom
                && richest.likelyNectar() * turn.rules().nectarCalories()
                        > RIVAL * turn.arena().score();
        int strength = Army.strength(turn, fit);
        if (slack <= lastMarchFrom && richest.nectar() > LEAST_NECTAR) {
            army.joinFinalAttack(turn, richest, fit);
        } else if (slack > saveUpFrom
                && turn.number() >= patience * turn.rules().turns()
                && !army.hasTarget()
                && strength >= strengthToSetOut
                && fit.stream().filter(ant -> ant.kind() == AntKind.WORKER).count() >= workersToSetOut) {
            Hex spot = turn.world().spot();
            // One scout goes along, because the other ants see only adjacent hexes.
            turn.ants().stream()
                    .filter(ant -> ant.kind() == AntKind.SCOUT && !ant.isLoaded())
                    .min(Comparator.comparingInt(ant -> ant.position().distanceTo(spot)))
                    .ifPresent(fit::add);
            choose(turn, spot, raidTargets, strength).ifPresent(raidTarget -> army.setOut(turn, raidTarget, fit));
        }
    }

    /**
     * Returns the healthy ants that can join the army. That includes loaded fighters, because their loads are small.
     */
    private List<Ant> fit(Turn turn, UnassignedAnts unassigned) {
        List<Ant> fit = new ArrayList<>(turn.ants());
        fit.removeIf(ant -> ant.health() < LEAST_HEALTH
                || !(unassigned.isFree(ant) || (ant.kind() == AntKind.FIGHTER && ant.isLoaded())));
        fit.removeAll(fit.stream()
                .filter(ant -> ant.kind() == AntKind.FIGHTER)
                .sorted(Comparator.comparingInt(Ant::health))
                .limit(fightersKeptHome)
                .toList());
        return fit;
    }

    /**
     * Picks the anthill with the most nectar per distance, among those whose defence is clearly weaker than the army.
     */
    static Optional<RaidTarget> choose(Turn turn, Hex from, List<RaidTarget> raidTargets, int strength) {
        return raidTargets.stream()
                .filter(raidTarget -> raidTarget.likelyNectar() * turn.rules().nectarCalories()
                                >= MIN_SCORE_SHARE * turn.arena().score()
                        && 1.3 * raidTarget.defence() < strength)
                .max(Comparator.comparingDouble(raidTarget -> raidTarget.likelyNectar()
                        / (10
                                + TripEstimates.points(from, raidTarget.position())
                                + TripEstimates.pointsHome(turn.world(), raidTarget.position()))));
    }
}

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
 * When an army sets out, and against whom. The last march is on the richest anthill, and arrives as the round ends:
 * nectar is lost to its owner the moment that it is picked up, so nobody needs to come back.
 */
final class Campaign {
    private static final int LEAST_NECTAR = 12;
    /** An anthill with less than this share of our score is left alone. */
    private static final double WORTH_A_MARCH = 0.15;

    private static final int LEAST_HEALTH = 60;

    /** A crowd is slower than any ant in it. */
    private static final double POINTS_A_TURN = 3.3;

    /** An anthill with this share of our score is a rival. */
    private static final double RIVAL = 0.8;

    /** The share of the round for which it lets the others wear each other down. */
    private final double patience = Knob.real("patience", 0.67, 0.3, 0.8);

    private final int fightersKeptHome = Knob.whole("fightersKeptHome", 4, 0, 12);

    /** Strength is the sum of the ants' attack. */
    private final int strengthToSetOut = Knob.whole("strengthToSetOut", 1_300, 500, 3_000);

    /** Fighters alone would carry nothing away. */
    private final int workersToSetOut = Knob.whole("workersToSetOut", 12, 0, 30);

    // Turns to spare, after the way to the richest anthill.
    private final int saveUpFrom = Knob.whole("saveUpFrom", 35, 20, 100);
    private final int lastMarchFrom = Knob.whole("lastMarchFrom", 24, 10, 45);

    private final Army army;
    private boolean savingUp;

    Campaign(Army army) {
        this.army = army;
    }

    /** Tells whether workers should be kept alive for the last march, and not be risked on raids of their own. */
    boolean isSavingUp() {
        return savingUp;
    }

    /** Forms an army from the ants that nothing else needs. */
    void recruit(Turn turn, Crew crew, List<Victim> victims) {
        Victim richest = victims.stream()
                .max(Comparator.comparingDouble(Victim::likelyNectar))
                .orElse(null);
        if (!turn.rules().raidsAllowed() || richest == null) {
            return;
        }
        List<Ant> fit = fit(turn, crew);
        double slack = Trips.turnsLeft(turn) - Trips.pointsHome(turn.world(), richest.position()) / POINTS_A_TURN;
        savingUp = slack <= saveUpFrom
                && richest.likelyNectar() * turn.rules().nectarCalories()
                        > RIVAL * turn.arena().score();
        int strength = Army.strength(turn, fit);
        if (slack <= lastMarchFrom && richest.nectar() > LEAST_NECTAR) {
            army.joinLastMarch(turn, richest, fit);
        } else if (slack > saveUpFrom
                && turn.number() >= patience * turn.rules().turns()
                && !army.isAfield()
                && strength >= strengthToSetOut
                && fit.stream().filter(ant -> ant.kind() == AntKind.WORKER).count() >= workersToSetOut) {
            Hex spot = turn.world().spot();
            // One scout goes along, since the others see only what touches them.
            turn.ants().stream()
                    .filter(ant -> ant.kind() == AntKind.SCOUT && !ant.isLoaded())
                    .min(Comparator.comparingInt(ant -> ant.position().distanceTo(spot)))
                    .ifPresent(fit::add);
            choose(turn, spot, victims, strength).ifPresent(victim -> army.setOut(turn, victim, fit));
        }
    }

    /** A fighter's load is too small to keep it at home. */
    private List<Ant> fit(Turn turn, Crew crew) {
        List<Ant> fit = new ArrayList<>(turn.ants());
        fit.removeIf(ant -> ant.health() < LEAST_HEALTH
                || !(crew.isFree(ant) || (ant.kind() == AntKind.FIGHTER && ant.isLoaded())));
        fit.removeAll(fit.stream()
                .filter(ant -> ant.kind() == AntKind.FIGHTER)
                .sorted(Comparator.comparingInt(Ant::health))
                .limit(fightersKeptHome)
                .toList());
        return fit;
    }

    /** Picks the most nectar for the way, among the anthills that are clearly weaker. */
    static Optional<Victim> choose(Turn turn, Hex from, List<Victim> victims, int strength) {
        return victims.stream()
                .filter(victim -> victim.likelyNectar() * turn.rules().nectarCalories()
                                >= WORTH_A_MARCH * turn.arena().score()
                        && 1.3 * victim.defence() < strength)
                .max(Comparator.comparingDouble(victim -> victim.likelyNectar()
                        / (10
                                + Trips.points(from, victim.position())
                                + Trips.pointsHome(turn.world(), victim.position()))));
    }
}

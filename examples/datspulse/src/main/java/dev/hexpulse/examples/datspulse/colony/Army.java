package dev.hexpulse.examples.datspulse.colony;

import dev.hexpulse.client.Turn;
import dev.hexpulse.client.intent.Intent;
import dev.hexpulse.hexgrid.Direction;
import dev.hexpulse.hexgrid.Hex;
import dev.hexpulse.protocol.Ant;
import dev.hexpulse.protocol.AntKind;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * For anthills that single raiders do not come back from. Idle ants set out together, wait for each other just short of
 * the anthill, and storm it at once. The workers leave with their loot, and the fighters hold the ground for those that
 * follow.
 *
 * <p>The last march is on the richest anthill, and arrives as the round ends. Nectar is lost to its owner the moment
 * that it is picked up, so nobody needs to come back.
 */
final class Army {
    private static final int CAMP = 6;
    private static final int PATIENCE = 19;
    private static final int LEAST_NECTAR = 12;
    private static final int LEAST_HEALTH = 60;
    private static final int FIGHTERS_KEPT_HOME = 8;
    // Strength is the sum of the ants' attack.
    private static final int STRENGTH_TO_SET_OUT = 1100;
    private static final int STRENGTH_TO_GO_ON = 250;
    private static final int BEATEN_DEFENCE = 200;
    /** A crowd is slower than any ant in it. */
    private static final double POINTS_A_TURN = 3.3;
    // Turns to spare, after the way to the richest anthill.
    private static final int SAVE_UP_FROM = 70;
    private static final int LAST_MARCH_FROM = 22;

    /** An anthill with this share of our score is a rival. */
    private static final double RIVAL = 0.8;
    /** The calories that a rich anthill gains on each turn that it is not watched. */
    private static final int UNSEEN_GROWTH = 40;

    private final Set<String> members = new HashSet<>();
    private @Nullable Victim target;
    private int setOutOn;
    private boolean storming;
    private boolean lastMarch;
    private boolean savingUp;

    boolean has(Ant ant) {
        return members.contains(ant.id());
    }

    boolean isStorming(Hex hex) {
        return storming && target != null && target.position().distanceTo(hex) <= CAMP;
    }

    boolean isOnLastMarch() {
        return lastMarch;
    }

    /** Tells whether workers should be kept alive for the last march, and not be risked on raids of their own. */
    boolean isSavingUp() {
        return savingUp;
    }

    /** Forms an army from the ants that nothing else needs. */
    void recruit(Turn turn, Crew crew, List<Victim> victims) {
        Victim richest =
                victims.stream().max(Comparator.comparingInt(Victim::nectar)).orElse(null);
        if (!turn.rules().raidsAllowed() || richest == null) {
            return;
        }
        List<Ant> fit = fit(crew);
        double slack = Trips.turnsLeft(turn) - Trips.pointsHome(turn.world(), richest.position()) / POINTS_A_TURN;
        int rivalScore = richest.nectar() * turn.rules().nectarCalories() + UNSEEN_GROWTH * richest.turnsUnseen();
        savingUp = slack <= SAVE_UP_FROM && rivalScore > RIVAL * turn.arena().score();
        if (slack <= LAST_MARCH_FROM && richest.nectar() > LEAST_NECTAR) {
            if (!lastMarch && !richest.equals(target)) {
                marchOn(turn, richest);
            }
            lastMarch = true;
            fit.forEach(ant -> members.add(ant.id()));
        } else if (slack > SAVE_UP_FROM && target == null && strength(turn, fit) >= STRENGTH_TO_SET_OUT) {
            Hex spot = turn.world().spot();
            marchOn(turn, choose(turn, spot, victims, strength(turn, fit)));
            if (target != null) {
                fit.forEach(ant -> members.add(ant.id()));
                turn.ants().stream()
                        .filter(ant -> ant.kind() == AntKind.SCOUT && !ant.isLoaded())
                        .min(Comparator.comparingInt(ant -> ant.position().distanceTo(spot)))
                        .ifPresent(scout -> members.add(scout.id()));
            }
        }
    }

    private static List<Ant> fit(Crew crew) {
        List<Ant> fit = new ArrayList<>(crew.free());
        fit.removeIf(ant -> ant.health() < LEAST_HEALTH);
        fit.removeAll(fit.stream()
                .filter(ant -> ant.kind() == AntKind.FIGHTER)
                .sorted(Comparator.comparingInt(Ant::health))
                .limit(FIGHTERS_KEPT_HOME)
                .toList());
        return fit;
    }

    private void marchOn(Turn turn, @Nullable Victim victim) {
        target = victim;
        storming = false;
        setOutOn = turn.number();
    }

    /** Picks the most nectar for the way, among the anthills that are clearly weaker. */
    private static @Nullable Victim choose(Turn turn, Hex from, List<Victim> victims, int strength) {
        return victims.stream()
                .filter(victim -> victim.nectar() >= LEAST_NECTAR && 1.3 * victim.defence() < strength)
                .max(Comparator.comparingDouble(victim -> victim.nectar()
                        / (10
                                + Trips.points(from, victim.position())
                                + Trips.pointsHome(turn.world(), victim.position()))))
                .orElse(null);
    }

    private static int strength(Turn turn, List<Ant> ants) {
        return ants.stream()
                .mapToInt(ant -> turn.rules().stats(ant.kind()).attack())
                .sum();
    }

    void lead(Turn turn, Crew crew, List<Victim> victims) {
        List<Ant> ants = turn.ants().stream()
                .filter(ant -> has(ant) && (!ant.isLoaded() || ant.kind() == AntKind.FIGHTER))
                .toList();
        members.retainAll(ants.stream().map(Ant::id).toList());
        victims.forEach(victim -> victim.setBesieged(false));
        int strength = strength(turn, ants);
        if (target != null && target.nectar() < 2) {
            marchOn(turn, choose(turn, target.position(), victims, strength));
        }
        Victim victim = target;
        if (victim == null || ants.isEmpty() || (strength < STRENGTH_TO_GO_ON && !lastMarch)) {
            lastMarch = false;
            target = null;
            members.clear();
            return;
        }
        storming |= hasGathered(ants, victim) || Trips.turnsLeft(turn) <= 10 || turn.number() - setOutOn > PATIENCE;
        victim.setBesieged(storming && victim.defence() < BEATEN_DEFENCE);
        turn.draw("army")
                .label(
                        victim.position().neighbor(Direction.SOUTH_EAST),
                        (storming ? "stormed by " : "marched on by ") + ants.size());
        // An army that steps round enemies stalls in front of a busy anthill, and is worn down there.
        ants.stream().filter(crew::isFree).forEach(ant -> send(crew.take(ant), ant, victim));
    }

    /** A quarter of the fighters is enough. The rest arrive while the fight is on. */
    private static boolean hasGathered(List<Ant> ants, Victim victim) {
        List<Ant> fighters =
                ants.stream().filter(ant -> ant.kind() == AntKind.FIGHTER).toList();
        List<Ant> awaited = fighters.isEmpty() ? ants : fighters;
        return awaited.stream()
                        .filter(ant -> ant.position().distanceTo(victim.position()) <= CAMP)
                        .count()
                > awaited.size() / 4;
    }

    private void send(Intent intent, Ant ant, Victim victim) {
        Hex anthill = victim.position();
        if (!storming) {
            intent.near(anthill, ant.kind() == AntKind.FIGHTER ? 4 : CAMP);
        } else if (ant.kind() == AntKind.WORKER) {
            intent.raid(victim.anthill()).or().near(anthill, 4);
        } else {
            intent.near(anthill, 3).or().near(anthill, 4);
        }
    }
}

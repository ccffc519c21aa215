package dev.hexpulse.examples.datspulse.colony;

import dev.hexpulse.client.Turn;
import dev.hexpulse.client.world.Anthill;
import dev.hexpulse.harness.game.Knob;
import dev.hexpulse.protocol.Ant;
import dev.hexpulse.protocol.AntKind;
import dev.hexpulse.protocol.FoodKind;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** Sends as many ants to each enemy anthill as it has nectar for, unless too few come back from there. */
final class Raids {
    /** Within this many hexes of an anthill, a raider's death or escape says something about its guards. */
    private static final int GUARDED_RADIUS = 4;

    private static final int LEAST_LOOT = 4;

    private static final int HEALTH_TO_GO_ON = 25;
    private static final double ODDS_TO_GO_ON = 0.2;

    private record Offer(Ant ant, Victim victim, double rate) {}

    private final int healthToSetOut = Knob.whole("healthToSetOut", 90, 30, 130);
    private final double oddsToSetOut = Knob.real("oddsToSetOut", 0.45, 0.1, 0.9);

    /** So many are risked at first, and as many more for each that comes back. */
    private final double raidersForAnEscape = Knob.real("raidersForAnEscape", 2.5, 1, 8);

    private final Attrition attrition;
    private final List<Victim> victims = new ArrayList<>();
    /** Whom each raider was sent to, until it is dead or clear of the anthill with its loot. */
    private final Map<String, Victim> missions = new HashMap<>();

    private Map<String, Ant> before = Map.of();

    Raids(Attrition attrition) {
        this.attrition = attrition;
    }

    /** Returns all known anthills, brought up to date. */
    List<Victim> learn(Turn turn) {
        for (Anthill anthill : turn.world().enemyAnthills()) {
            Victim victim = victims.stream()
                    .filter(known -> known.position().distanceTo(anthill.position()) <= 2)
                    .findFirst()
                    .orElseGet(() -> new Victim(anthill));
            victim.update(anthill, turn.world(), turn.arena().score());
            if (!victims.contains(victim)) {
                victims.add(victim);
            }
        }
        Map<String, Ant> now = Crew.byId(turn);
        missions.entrySet()
                .removeIf(
                        mission -> settle(before.get(mission.getKey()), now.get(mission.getKey()), mission.getValue()));
        before = now;
        return victims;
    }

    /** Tells whether a mission is over, and if so notes how it went. */
    private static boolean settle(@Nullable Ant before, @Nullable Ant now, Victim victim) {
        if (now == null) {
            if (before != null && before.position().distanceTo(victim.position()) <= GUARDED_RADIUS) {
                victim.noteDeath();
            }
            return true;
        }
        boolean away = now.isLoaded() && now.position().distanceTo(victim.position()) > GUARDED_RADIUS;
        if (away && now.load().kind() == FoodKind.NECTAR) {
            victim.noteEscape();
        }
        return away;
    }

    void send(Turn turn, Crew crew, boolean startNewOnes) {
        if (!turn.rules().raidsAllowed()) {
            return;
        }
        List<Offer> offers = crew.free().stream()
                .flatMap(ant -> victims.stream().map(victim -> new Offer(ant, victim, rate(turn, ant, victim))))
                .filter(offer -> offer.rate() > 0)
                .sorted(Comparator.comparingDouble(offer -> -offer.rate()))
                .toList();
        Map<Victim, Integer> claimed = new HashMap<>();
        Map<Victim, Integer> sent = new HashMap<>();
        for (Offer offer : offers) {
            Ant ant = offer.ant();
            Victim victim = offer.victim();
            int room = Trips.room(turn, ant, FoodKind.NECTAR);
            boolean enoughLeft = victim.nectar() - claimed.getOrDefault(victim, 0) >= Math.min(room, LEAST_LOOT);
            boolean wanted = isUnderWay(ant, victim)
                    || (startNewOnes && sent.getOrDefault(victim, 0) < raidersForAnEscape * victim.escapes());
            if (crew.isFree(ant) && enoughLeft && wanted) {
                sent.merge(victim, 1, Integer::sum);
                claimed.merge(victim, room, Integer::sum);
                missions.put(ant.id(), victim);
                crew.take(ant)
                        .raid(victim.anthill())
                        .or()
                        .near(victim.position(), 7)
                        .orHome()
                        .avoidingEnemies();
                turn.draw("raids").line(ant.position(), victim.position(), "crimson");
            }
        }
        crew.free().stream().filter(ant -> !ant.isLoaded()).forEach(ant -> missions.remove(ant.id()));
        for (Victim victim : victims) {
            turn.draw("raids")
                    .label(
                            victim.position(),
                            victim.nectar() + " nectar, odds " + Math.round(100 * victim.odds()) + "%");
        }
    }

    private boolean isUnderWay(Ant ant, Victim victim) {
        return victim.equals(missions.get(ant.id()));
    }

    /** Returns the calories a turn that a raid promises, or 0 if the ant should not try it. */
    private double rate(Turn turn, Ant ant, Victim victim) {
        int room = Trips.room(turn, ant, FoodKind.NECTAR);
        if (room == 0 || ant.kind() == AntKind.FIGHTER) {
            return 0;
        }
        boolean underWay = isUnderWay(ant, victim);
        // Well on the way, turning back is as dangerous as going on.
        boolean committed = underWay
                && 1.5 * ant.position().distanceTo(turn.world().spot())
                        > ant.position().distanceTo(victim.position());
        boolean dares = ant.isLoaded()
                ? canTopUp(turn, ant, victim, room)
                : committed
                        ? ant.health() >= HEALTH_TO_GO_ON && victim.odds() >= ODDS_TO_GO_ON
                        : ant.health() >= healthToSetOut && victim.odds() >= oddsToSetOut;
        int speed = Trips.speed(turn, ant);
        double there = Trips.turns(Trips.points(ant.position(), victim.position()), speed);
        if (!dares
                || there > Trips.turnsLeft(turn)
                || (!underWay
                        && attrition.ofTrip(turn, ant, victim.position())
                                        + turn.rules().anthillDamage()
                                > ant.health())) {
            return 0;
        }
        double back = Trips.turns(Trips.pointsHome(turn.world(), victim.position()), speed);
        return room
                * turn.rules().nectarCalories()
                * victim.odds()
                / (there + back)
                * (committed ? 4 : underWay ? 1.5 : 1);
    }

    private static boolean canTopUp(Turn turn, Ant ant, Victim victim, int room) {
        return ant.position().distanceTo(victim.position()) <= 2
                && Math.min(room, victim.nectar()) >= LEAST_LOOT
                && turn.world().threatAt(ant.position()) < ant.health() / 2;
    }
}

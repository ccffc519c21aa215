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
final class RaidPlanner {
    /** Within this many hexes of an anthill, a raider's death or escape says something about its guards. */
    private static final int GUARDED_RADIUS = 4;

    private static final int LEAST_LOOT = 4;

    private static final int HEALTH_TO_GO_ON = 25;
    private static final double ODDS_TO_GO_ON = 0.2;

    private record Offer(Ant ant, RaidTarget raidTarget, double rate) {}

    private final int healthToSetOut = Knob.whole("healthToSetOut", 90, 30, 130);
    private final double oddsToSetOut = Knob.real("oddsToSetOut", 0.45, 0.1, 0.9);

    /** The number of raiders that go to an anthill at first. Each one that escapes allows this many more. */
    private final double raidersForAnEscape = Knob.real("raidersForAnEscape", 2.5, 1, 8);

    private final HealthLossEstimator healthLoss;
    private final List<RaidTarget> raidTargets = new ArrayList<>();
    /** The target of each raider, by its id, until it dies or gets away from the anthill with nectar. */
    private final Map<String, RaidTarget> missions = new HashMap<>();

    private Map<String, Ant> before = Map.of();

    RaidPlanner(HealthLossEstimator healthLoss) {
        this.healthLoss = healthLoss;
    }

    /** Returns all known anthills, brought up to date. */
    List<RaidTarget> learn(Turn turn) {
        for (Anthill anthill : turn.world().enemyAnthills()) {
            RaidTarget raidTarget = raidTargets.stream()
                    .filter(known -> known.position().distanceTo(anthill.position()) <= 2)
                    .findFirst()
                    .orElseGet(() -> new RaidTarget(anthill));
            raidTarget.update(anthill, turn.world(), turn.arena().score());
            if (!raidTargets.contains(raidTarget)) {
                raidTargets.add(raidTarget);
            }
        }
        Map<String, Ant> now = UnassignedAnts.byId(turn);
        missions.entrySet()
                .removeIf(mission ->
                        recordIfFinished(before.get(mission.getKey()), now.get(mission.getKey()), mission.getValue()));
        before = now;
        return raidTargets;
    }

    /** Tells whether a mission is over, and if so records its result. */
    private static boolean recordIfFinished(@Nullable Ant before, @Nullable Ant now, RaidTarget raidTarget) {
        if (now == null) {
            if (before != null && before.position().distanceTo(raidTarget.position()) <= GUARDED_RADIUS) {
                raidTarget.noteDeath();
            }
            return true;
        }
        boolean away = now.isLoaded() && now.position().distanceTo(raidTarget.position()) > GUARDED_RADIUS;
        if (away && now.load().kind() == FoodKind.NECTAR) {
            raidTarget.noteEscape();
        }
        return away;
    }

    void send(Turn turn, UnassignedAnts unassigned, boolean startNewOnes) {
        if (!turn.rules().raidsAllowed()) {
            return;
        }
        List<Offer> offers = unassigned.free().stream()
                .flatMap(ant ->
                        raidTargets.stream().map(raidTarget -> new Offer(ant, raidTarget, rate(turn, ant, raidTarget))))
                .filter(offer -> offer.rate() > 0)
                .sorted(Comparator.comparingDouble(offer -> -offer.rate()))
                .toList();
        Map<RaidTarget, Integer> claimed = new HashMap<>();
        Map<RaidTarget, Integer> sent = new HashMap<>();
        for (Offer offer : offers) {
            Ant ant = offer.ant();
            RaidTarget raidTarget = offer.raidTarget();
            int room = TripEstimates.room(turn, ant, FoodKind.NECTAR);
            boolean enoughLeft =
                    raidTarget.nectar() - claimed.getOrDefault(raidTarget, 0) >= Math.min(room, LEAST_LOOT);
            boolean wanted = isUnderWay(ant, raidTarget)
                    || (startNewOnes && sent.getOrDefault(raidTarget, 0) < raidersForAnEscape * raidTarget.escapes());
            if (unassigned.isFree(ant) && enoughLeft && wanted) {
                sent.merge(raidTarget, 1, Integer::sum);
                claimed.merge(raidTarget, room, Integer::sum);
                missions.put(ant.id(), raidTarget);
                unassigned
                        .take(ant)
                        .raid(raidTarget.anthill())
                        .or()
                        .near(raidTarget.position(), 7)
                        .orHome()
                        .avoidingEnemies();
                turn.draw("raids").line(ant.position(), raidTarget.position(), "crimson");
            }
        }
        unassigned.free().stream().filter(ant -> !ant.isLoaded()).forEach(ant -> missions.remove(ant.id()));
        for (RaidTarget raidTarget : raidTargets) {
            turn.draw("raids")
                    .label(
                            raidTarget.position(),
                            raidTarget.nectar() + " nectar, odds " + Math.round(100 * raidTarget.odds()) + "%");
        }
    }

    private boolean isUnderWay(Ant ant, RaidTarget raidTarget) {
        return raidTarget.equals(missions.get(ant.id()));
    }

    /** Returns the expected calories per turn of a raid, or 0 if the ant should not try it. */
    private double rate(Turn turn, Ant ant, RaidTarget raidTarget) {
        int room = TripEstimates.room(turn, ant, FoodKind.NECTAR);
        if (room == 0 || ant.kind() == AntKind.FIGHTER) {
            return 0;
        }
        boolean underWay = isUnderWay(ant, raidTarget);
        // When the ant is far from home, turning back is as dangerous as continuing.
        boolean committed = underWay
                && 1.5 * ant.position().distanceTo(turn.world().spot())
                        > ant.position().distanceTo(raidTarget.position());
        boolean isSafeEnough = ant.isLoaded()
                ? canTopUp(turn, ant, raidTarget, room)
                : committed
                        ? ant.health() >= HEALTH_TO_GO_ON && raidTarget.odds() >= ODDS_TO_GO_ON
                        : ant.health() >= healthToSetOut && raidTarget.odds() >= oddsToSetOut;
        int speed = TripEstimates.speed(turn, ant);
        double there = TripEstimates.turns(TripEstimates.points(ant.position(), raidTarget.position()), speed);
        if (!isSafeEnough
                || there > TripEstimates.turnsLeft(turn)
                || (!underWay
                        && healthLoss.ofTrip(turn, ant, raidTarget.position())
                                        + turn.rules().anthillDamage()
                                > ant.health())) {
            return 0;
        }
        double back = TripEstimates.turns(TripEstimates.pointsHome(turn.world(), raidTarget.position()), speed);
        return room
                * turn.rules().nectarCalories()
                * raidTarget.odds()
                / (there + back)
                * (committed ? 4 : underWay ? 1.5 : 1);
    }

    private static boolean canTopUp(Turn turn, Ant ant, RaidTarget raidTarget, int room) {
        return ant.position().distanceTo(raidTarget.position()) <= 2
                && Math.min(room, raidTarget.nectar()) >= LEAST_LOOT
                && turn.world().threatAt(ant.position()) < ant.health() / 2;
    }
}

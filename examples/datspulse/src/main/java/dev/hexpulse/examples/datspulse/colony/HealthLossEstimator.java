package dev.hexpulse.examples.datspulse.colony;

import dev.hexpulse.client.Turn;
import dev.hexpulse.hexgrid.Hex;
import dev.hexpulse.protocol.Ant;
import java.util.Map;

/**
 * Estimates how much health an ant loses per turn away from home, from the team's recent losses. Ants never regain
 * health and only one is born per turn, so on a crowded map a trip for little food is not worth it.
 */
final class HealthLossEstimator {

    /** The factor of an exponential moving average, with a half-life of ten turns. */
    private static final double DECAY = 0.93;

    private final RoundObservations observations;
    private Map<String, Ant> before = Map.of();
    private double healthLost;
    private double antTurns = 20;

    HealthLossEstimator(RoundObservations observations) {
        this.observations = observations;
    }

    void learn(Turn turn) {
        Map<String, Ant> now = UnassignedAnts.byId(turn);
        healthLost *= DECAY;
        antTurns = antTurns * DECAY + 1;
        for (Ant earlier : before.values()) {
            if (distanceBeyondSafeArea(turn, earlier.position()) > 0
                    && !turn.world().anthillZones().contains(earlier.position())) {
                Ant later = now.get(earlier.id());
                healthLost += earlier.health() - (later == null ? 0 : later.health());
                antTurns++;
            }
        }
        before = now;
    }

    /** Returns how much more health an ant can expect to lose if it goes to a hex before it goes home. */
    double ofTrip(Turn turn, Ant ant, Hex hex) {
        int back = distanceBeyondSafeArea(turn, hex);
        if (back == 0) {
            return 0;
        }
        int anyway = distanceBeyondSafeArea(turn, ant.position());
        int distance = hex.distanceTo(ant.position());
        int there = anyway > 0 ? distance : Math.min(back, distance);
        return healthLost
                / antTurns
                * TripEstimates.DETOUR
                * Math.max(0, there + back - anyway)
                / TripEstimates.speed(turn, ant);
    }

    /** The safe area reaches a third of the way to the nearest neighbour, because enemies rarely come nearer. */
    private int distanceBeyondSafeArea(Turn turn, Hex hex) {
        return Math.max(0, hex.distanceTo(turn.world().spot()) - observations.spacing() / 3);
    }
}

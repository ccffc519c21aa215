package dev.hexpulse.examples.datspulse.colony;

import dev.hexpulse.client.Turn;
import dev.hexpulse.hexgrid.Hex;
import dev.hexpulse.protocol.Ant;
import java.util.Map;

/**
 * What a turn away from home costs in health, learnt from the team's own wounds. Health never returns and only one ant
 * is born a turn, so once the land is crowded a trip for crumbs is a loss.
 */
final class Attrition {

    /** Forgets with a half-life of ten turns. */
    private static final double MEMORY = 0.93;

    private final Situation situation;
    private Map<String, Ant> before = Map.of();
    private double wounds;
    private double antTurns = 20;

    Attrition(Situation situation) {
        this.situation = situation;
    }

    void learn(Turn turn) {
        Map<String, Ant> now = Crew.byId(turn);
        wounds *= MEMORY;
        antTurns = antTurns * MEMORY + 1;
        for (Ant earlier : before.values()) {
            if (beyondSafety(turn, earlier.position()) > 0
                    && !turn.world().anthillZones().contains(earlier.position())) {
                Ant later = now.get(earlier.id());
                wounds += earlier.health() - (later == null ? 0 : later.health());
                antTurns++;
            }
        }
        before = now;
    }

    /** Returns how much more health an ant can expect to lose if it goes to a hex before it goes home. */
    double ofTrip(Turn turn, Ant ant, Hex hex) {
        int back = beyondSafety(turn, hex);
        if (back == 0) {
            return 0;
        }
        int anyway = beyondSafety(turn, ant.position());
        int distance = hex.distanceTo(ant.position());
        int there = anyway > 0 ? distance : Math.min(back, distance);
        return wounds / antTurns * Trips.DETOUR * Math.max(0, there + back - anyway) / Trips.speed(turn, ant);
    }

    /** No neighbour comes within a third of the way. */
    private int beyondSafety(Turn turn, Hex hex) {
        return Math.max(0, hex.distanceTo(turn.world().spot()) - situation.spacing() / 3);
    }
}

package dev.hexpulse.simulator;

import dev.hexpulse.hexgrid.Hex;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/** A team as the referee holds it. */
final class Colony {
    final int team;
    final Hex spot;
    final List<Hex> home;
    /** By id, oldest first, with those that died on the last turn. */
    final Map<String, Piece> ants = new LinkedHashMap<>();

    int score;
    int antsLost;
    int selfBlocked;

    Colony(int team, Hex spot, List<Hex> home) {
        this.team = team;
        this.spot = spot;
        this.home = home;
    }
}

package dev.hexpulse.simulator;

import dev.hexpulse.hexgrid.Hex;
import dev.hexpulse.protocol.LogEvent;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/** A team as the referee holds it. */
final class Colony {
    /** The main hex of a team that has no anthill: on the wire's limit, and so off any map. */
    static final Hex NO_SPOT = Hex.fromOddR(-1_000_000, -1_000_000);

    final int team;
    final Hex spot;
    final List<Hex> home;
    /** By id, oldest first, with those that died on the last turn. */
    final Map<String, Piece> ants = new LinkedHashMap<>();
    /** What the last step added to the team's log. */
    final List<LogEvent> events = new ArrayList<>();

    boolean breeds = true;
    int score;
    int antsLost;
    int selfBlocked;

    Colony(int team, Hex spot, List<Hex> home) {
        this.team = team;
        this.spot = spot;
        this.home = home;
    }

    Colony copyWithoutAnts() {
        Colony copy = new Colony(team, spot, home);
        copy.events.addAll(events);
        copy.breeds = breeds;
        copy.score = score;
        copy.antsLost = antsLost;
        copy.selfBlocked = selfBlocked;
        return copy;
    }
}

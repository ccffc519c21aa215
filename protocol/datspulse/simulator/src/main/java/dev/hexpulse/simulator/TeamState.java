package dev.hexpulse.simulator;

import dev.hexpulse.hexgrid.Hex;
import dev.hexpulse.protocol.LogEvent;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/** The referee's mutable state of one team. */
final class TeamState {
    /**
     * The main hex of a team that has no anthill. It is at the protocol's limit for coordinates, so it is off any map.
     */
    static final Hex NO_SPOT = Hex.fromOddR(-1_000_000, -1_000_000);

    final int team;
    final Hex spot;
    final List<Hex> home;
    /** The team's ants by id, oldest first, including those that died on the last turn. */
    final Map<String, AntState> ants = new LinkedHashMap<>();
    /** What the last step added to the team's log. */
    final List<LogEvent> events = new ArrayList<>();

    boolean spawnsAnts = true;
    int score;
    int antsLost;
    int selfBlocked;

    TeamState(int team, Hex spot, List<Hex> home) {
        this.team = team;
        this.spot = spot;
        this.home = home;
    }

    TeamState copyWithoutAnts() {
        TeamState copy = new TeamState(team, spot, home);
        copy.events.addAll(events);
        copy.spawnsAnts = spawnsAnts;
        copy.score = score;
        copy.antsLost = antsLost;
        copy.selfBlocked = selfBlocked;
        return copy;
    }
}

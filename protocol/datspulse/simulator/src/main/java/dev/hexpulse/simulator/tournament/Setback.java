package dev.hexpulse.simulator.tournament;

import dev.hexpulse.simulator.map.MapStyle;
import dev.hexpulse.simulator.match.Match;
import java.util.List;

/** A round that is worth watching, with all that a {@link Match} needs to play it again. It is immutable. */
public final class Setback {
    private final long seed;
    private final MapStyle map;
    private final List<String> bots;
    private final int lead;

    Setback(long seed, MapStyle map, List<String> bots, int lead) {
        this.seed = seed;
        this.map = map;
        this.bots = bots;
        this.lead = lead;
    }

    /** Returns the seed of the map and the dice. */
    public long seed() {
        return seed;
    }

    /** Returns the generator that this seed went through. */
    public MapStyle map() {
        return map;
    }

    /** Returns the bot of each team, in the order of the seats. */
    public List<String> bots() {
        return bots;
    }

    /** Returns the score of the bot's best team, less that of the best team of any other bot. */
    public int lead() {
        return lead;
    }
}

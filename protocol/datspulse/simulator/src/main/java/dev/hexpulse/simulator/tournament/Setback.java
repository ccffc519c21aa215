package dev.hexpulse.simulator.tournament;

import dev.hexpulse.harness.internal.report.WorstRound;
import dev.hexpulse.simulator.map.MapStyle;
import dev.hexpulse.simulator.match.Match;
import dev.hexpulse.simulator.tournament.internal.AntSport;
import java.util.List;

/** A round that is worth watching, with all that a {@link Match} needs to play it again. It is immutable. */
public final class Setback {
    private final WorstRound round;

    Setback(WorstRound round) {
        this.round = round;
    }

    /** Returns the seed of the map and the dice. */
    public long seed() {
        return round.seed();
    }

    /** Returns the generator that this seed went through. */
    public MapStyle map() {
        return AntSport.styleOf(round.map());
    }

    /** Returns the bot of each team, in the order of the seats. */
    public List<String> bots() {
        return round.bots();
    }

    /** Returns the score of the bot's best team, less that of the best team of any other bot. */
    public int lead() {
        return (int) round.lead();
    }
}

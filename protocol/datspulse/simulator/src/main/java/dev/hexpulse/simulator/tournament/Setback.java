package dev.hexpulse.simulator.tournament;

import dev.hexpulse.harness.result.MatchOutcome;
import dev.hexpulse.harness.result.TeamOutcome;
import dev.hexpulse.simulator.map.MapStyle;
import dev.hexpulse.simulator.match.Match;
import java.util.List;
import java.util.Locale;

/** One of a bot's worst rounds, with all that a {@link Match} needs to play it again. It is immutable. */
public final class Setback {
    private final MatchOutcome round;

    private final String bot;

    Setback(MatchOutcome round, String bot) {
        this.bot = bot;
        this.round = round;
    }

    /** Returns the seed of the map and of the random numbers. */
    public long seed() {
        return round.seed();
    }

    /** Returns the generator of the map. */
    public MapStyle map() {
        return MapStyle.valueOf(round.map().toUpperCase(Locale.ROOT));
    }

    /** Returns the bot of each team, in the order of the seats. */
    public List<String> bots() {
        return round.teams().stream().map(TeamOutcome::bot).toList();
    }

    /** Returns the score of the bot's best team minus that of the best team of any other bot. */
    public int lead() {
        return (int) round.lead(bot);
    }
}

package dev.hexpulse.simulator.match;

import dev.hexpulse.client.Bot;
import dev.hexpulse.client.Player;
import dev.hexpulse.protocol.Rules;
import dev.hexpulse.simulator.Game;
import dev.hexpulse.simulator.map.MapStyle;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/** One round between bots. Each sees only its own team's replies, as it would on a server. */
public final class Match {
    private record Entrant(String name, @Nullable Supplier<? extends Bot> bots) {}

    private final List<Entrant> entrants;
    private final Rules rules;
    private final MapStyle style;
    private final long seed;
    private final Consumer<Game> observer;

    private Match(Builder builder) {
        entrants = List.copyOf(builder.entrants);
        rules = builder.rules;
        style = builder.style;
        seed = builder.seed;
        observer = builder.observer;
    }

    /** Starts a match with no teams, under the rules of the finals, on a scattered map, with seed 1. */
    public static Builder builder() {
        return new Builder();
    }

    /**
     * Plays the round on the calling thread, with fresh bots. Everything but the timings is the same each time.
     *
     * @throws IllegalArgumentException if there is no team, or more than {@link MapStyle#MAX_TEAMS}
     */
    public MatchResult play() {
        RunningMatch match = start();
        while (!match.isOver()) {
            match.playBots();
            match.step();
        }
        return match.result();
    }

    /** Like {@link #play}, but stops at turn 1 and leaves the stepping to the caller. */
    public RunningMatch start() {
        Game game = Game.start(style.generate(entrants.size(), rules, seed), rules, seed);
        List<Seat> seats = new ArrayList<>();
        for (Entrant entrant : entrants) {
            Supplier<? extends Bot> bots = entrant.bots();
            seats.add(new Seat(entrant.name(), bots == null ? null : new Player(bots, rules)));
        }
        return new RunningMatch(game, seats, seed, observer);
    }

    /** Collects the settings of a {@link Match}. */
    public static final class Builder {
        private final List<Entrant> entrants = new ArrayList<>();
        private Rules rules = Rules.FINALS;
        private MapStyle style = MapStyle.SCATTERED;
        private long seed = 1;
        private Consumer<Game> observer = game -> {};

        private Builder() {}

        /** Adds the next team. The name only labels its result, and need not be unique. */
        public Builder team(String name, Supplier<? extends Bot> bot) {
            entrants.add(new Entrant(name, bot));
            return this;
        }

        /** Adds the next team without a bot. Its orders come through {@link RunningMatch#submit}. */
        public Builder remoteTeam(String name) {
            entrants.add(new Entrant(name, null));
            return this;
        }

        /** Sets the rules, for the referee and the bots alike. */
        public Builder rules(Rules rules) {
            this.rules = rules;
            return this;
        }

        /** Sets the generator of the map. */
        public Builder map(MapStyle style) {
            this.style = style;
            return this;
        }

        /** Sets the seed of the map and of the referee's dice. */
        public Builder seed(long seed) {
            this.seed = seed;
            return this;
        }

        /** Sets who is shown the game after each turn, for instance to print progress. It must not change the game. */
        public Builder afterEachTurn(Consumer<Game> observer) {
            this.observer = observer;
            return this;
        }

        /** Makes the match. The builder can be used again. */
        public Match build() {
            return new Match(this);
        }
    }
}

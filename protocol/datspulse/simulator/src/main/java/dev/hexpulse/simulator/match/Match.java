package dev.hexpulse.simulator.match;

import dev.hexpulse.client.Bot;
import dev.hexpulse.harness.game.Start;
import dev.hexpulse.harness.run.SteppedMatch;
import dev.hexpulse.protocol.Arena;
import dev.hexpulse.protocol.MoveRequest;
import dev.hexpulse.protocol.Rules;
import dev.hexpulse.simulator.Game;
import dev.hexpulse.simulator.Snapshot;
import dev.hexpulse.simulator.map.MapStyle;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/** One round between bots. Each sees only its own team's replies, as it would on a server. */
public final class Match {
    private record Team(String name, @Nullable Supplier<? extends Bot> bots) {}

    private final List<Team> teams;
    private final Rules rules;
    private final MapStyle style;
    private final long seed;
    private final Consumer<Game> observer;

    private final List<Snapshot> past;
    private final @Nullable Consumer<String> replay;
    private final @Nullable Duration thinkTime;

    private Match(Builder builder) {
        past = builder.past;
        replay = builder.replay;
        thinkTime = builder.thinkTime;
        teams = List.copyOf(builder.teams);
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
        ColonyRound round = past.isEmpty()
                ? ColonyRound.onNewMap(style, teams.size(), rules, seed)
                : ColonyRound.resuming(past, rules, seed);
        if (round.seats() != teams.size()) {
            throw new IllegalArgumentException(
                    "the replay has " + round.seats() + " teams, but the match " + teams.size());
        }
        List<String> names = teams.stream().map(Team::name).toList();
        if (replay != null) {
            round.writeReplayTo(replay, names);
        }
        SteppedMatch<Arena, MoveRequest> match = new SteppedMatch<>(
                round,
                Start.of(seed).withMap(past.isEmpty() ? style.name().toLowerCase(Locale.ROOT) : ""),
                names,
                team -> Optional.ofNullable(teams.get(team).bots()).map(bots -> round.seat(team, bots)),
                Optional.ofNullable(thinkTime));
        return new RunningMatch(round, match, observer);
    }

    /** Collects the settings of a {@link Match}. */
    public static final class Builder {
        private final List<Team> teams = new ArrayList<>();
        private Rules rules = Rules.FINALS;
        private MapStyle style = MapStyle.SCATTERED;
        private long seed = 1;
        private Consumer<Game> observer = game -> {};

        private List<Snapshot> past = List.of();
        private @Nullable Consumer<String> replay;
        private @Nullable Duration thinkTime;

        private Builder() {}

        /**
         * Starts at a turn of a replay instead of on a new map. Each team's world holds the ground and food that it had
         * seen by then, while its bot is fresh.
         *
         * @throws IllegalArgumentException if the replay does not have that turn
         */
        public Builder from(Replay earlier, int turn) {
            past = earlier.turnsUpTo(turn);
            return this;
        }

        /** Hands over the lines of a replay file, without line ends, as the round goes. */
        public Builder replayTo(Consumer<String> lines) {
            replay = lines;
            return this;
        }

        /** Adds the next team. The name only labels its result, and need not be unique. */
        public Builder team(String name, Supplier<? extends Bot> bot) {
            teams.add(new Team(name, bot));
            return this;
        }

        /** Adds the next team without a bot. Its orders come through {@link RunningMatch#submit}. */
        public Builder remoteTeam(String name) {
            teams.add(new Team(name, null));
            return this;
        }

        /** Sets the rules, for the referee and the bots alike. */
        public Builder rules(Rules rules) {
            this.rules = rules;
            return this;
        }

        /**
         * Sets the time limit for one turn. If a bot times out, the intents that it has given by then count. One that
         * times out three times in a row is skipped for the rest of the round. By default there is no limit, so that a
         * debugger can stop a bot.
         */
        public Builder thinkTime(Duration limit) {
            thinkTime = limit;
            return this;
        }

        /** Sets the generator of the map. */
        public Builder map(MapStyle style) {
            this.style = style;
            return this;
        }

        /** Sets the seed of the map and of the referee's random numbers. */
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

package dev.hexpulse.simulator.match;

import dev.hexpulse.client.Bot;
import dev.hexpulse.client.Player;
import dev.hexpulse.protocol.Rules;
import dev.hexpulse.simulator.Game;
import dev.hexpulse.simulator.Snapshot;
import dev.hexpulse.simulator.map.MapStyle;
import java.time.Duration;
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

    private final List<Snapshot> past;
    private final @Nullable Consumer<String> replay;
    private final @Nullable Duration thinkTime;

    private Match(Builder builder) {
        past = builder.past;
        replay = builder.replay;
        thinkTime = builder.thinkTime;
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
        Game game = past.isEmpty()
                ? Game.start(style.generate(entrants.size(), rules, seed), rules, seed)
                : Game.resume(past.get(past.size() - 1), rules, seed);
        if (game.teams() != entrants.size()) {
            throw new IllegalArgumentException(
                    "the replay has " + game.teams() + " teams, but the match " + entrants.size());
        }
        List<Seat> seats = new ArrayList<>();
        for (Entrant entrant : entrants) {
            Supplier<? extends Bot> bots = entrant.bots();
            seats.add(new Seat(bots == null ? null : new Player(bots, rules), thinkTime));
        }
        for (Snapshot earlier : past.subList(0, Math.max(0, past.size() - 1))) {
            remind(seats, Game.resume(earlier, rules, seed));
        }
        List<String> names = entrants.stream().map(Entrant::name).toList();
        RunningMatch running = new RunningMatch(game, names, seats, seed, observer);
        if (replay != null) {
            running.writeReplay(replay, names);
        }
        return running;
    }

    /** Enemies are left out, since the ids under which they were seen are not kept. */
    private static void remind(List<Seat> seats, Game earlier) {
        for (int team = 0; team < seats.size(); team++) {
            Player player = seats.get(team).player();
            if (player != null) {
                player.remember(
                        earlier.arena(team).toBuilder().enemies(List.of()).build());
            }
        }
    }

    /** Collects the settings of a {@link Match}. */
    public static final class Builder {
        private final List<Entrant> entrants = new ArrayList<>();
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
            if (earlier.turns().stream().noneMatch(snapshot -> snapshot.turn() == turn)) {
                throw new IllegalArgumentException("the replay has no turn " + turn);
            }
            past = earlier.turns().stream()
                    .filter(snapshot -> snapshot.turn() <= turn)
                    .toList();
            return this;
        }

        /** Hands over the lines of a replay file, without line ends, as the round goes. */
        public Builder replayTo(Consumer<String> lines) {
            replay = lines;
            return this;
        }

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

        /**
         * Cuts a bot off after so long on one turn; the intents given by then count. One that is cut off on three turns
         * in a row loses the rest of the round. By default a bot may take any time, so that a debugger can stop it.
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

package dev.hexpulse.simulator.server;

import dev.hexpulse.client.Bot;
import dev.hexpulse.client.transport.JsonServer;
import dev.hexpulse.protocol.Rules;
import dev.hexpulse.simulator.Game;
import dev.hexpulse.simulator.map.MapStyle;
import dev.hexpulse.simulator.match.Match;
import dev.hexpulse.simulator.match.MatchResult;
import dev.hexpulse.simulator.match.Standings;
import java.io.IOException;
import java.net.URI;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.FutureTask;
import java.util.function.Consumer;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/**
 * A DatsPulse server in this process. It plays rounds one after another: a lobby, the turns, a short break. A team
 * identifies itself with any non-empty token, in the header {@code X-Auth-Token} or as {@code ?token=}. Remote teams
 * come first, in the order of their registration, and then the house bots, which the server plays itself.
 *
 * <p>A bot that sleeps for {@code lobbyEndsIn} or {@code nextTurnIn} misses no turn. The first turn stays open until it
 * wakes. As on the real server, the countdown ends 0.1 s after the turn does; for short turns, this margin is a fifth
 * of a turn.
 *
 * <p>It runs on a {@link JsonServer}, which sets some system properties.
 */
public final class LocalServer implements AutoCloseable {
    private final JsonServer http;
    private final LocalContest contest;
    private final FutureTask<?> clock;

    private LocalServer(LocalServerSettings settings, String host, int port) throws IOException {
        contest = new LocalContest(settings, System::nanoTime);
        http = new ApiRoutes(contest, new TokenRateLimiter(settings.requestsPerSecond(), System::nanoTime))
                .serve(host, port);
        clock = new FutureTask<>(contest::run, contest);
        Thread thread = new Thread(clock, "hexpulse-server");
        thread.setDaemon(true);
        thread.start();
    }

    /**
     * Returns a builder. The defaults are one remote team, no house bot, a free port on 127.0.0.1, and the rules of the
     * finals.
     */
    public static Builder builder() {
        return new Builder();
    }

    /** Returns the address to give to a bot, without {@code /api}. */
    public URI url() {
        return http.url();
    }

    /**
     * Waits until the last round and the break after it are over, or until the server is closed. There is no last round
     * unless {@link Builder#rounds} was set.
     *
     * @throws IllegalStateException if a round could not be played
     */
    public void awaitEnd() throws InterruptedException {
        try {
            clock.get();
        } catch (ExecutionException e) {
            throw new IllegalStateException("a round failed: " + e.getCause(), e);
        }
    }

    /** Returns the results so far of the round that is being played; empty in a lobby or a break. */
    public Optional<MatchResult> currentRound() {
        return contest.currentRound();
    }

    /**
     * Returns the late turns, missed turns and rejections of each remote team, in the order of
     * {@link MatchResult#teams()}. They belong to the current round, and remain during the break after it, so an
     * {@link Builder#afterEachRound} observer can read them.
     */
    public List<RemoteTeamStats> remoteTeams() {
        return contest.remoteTeams();
    }

    /** Returns the standings over all rounds that have ended. */
    public Standings standings() {
        return contest.standings();
    }

    /** Stops at once, even in the middle of a round, and frees the port. */
    @Override
    public void close() {
        contest.stop();
        http.close();
    }

    /**
     * Collects the settings of a {@link LocalServer}. A method throws {@link IllegalArgumentException} if its number is
     * out of range.
     */
    public static final class Builder {
        private final List<LocalServerSettings.HouseBot> houseBots = new ArrayList<>();
        private String host = "127.0.0.1";
        private int port;
        private int seats = 1;
        private int rounds = Integer.MAX_VALUE;
        private Rules rules = Rules.FINALS;
        private MapStyle style = MapStyle.SCATTERED;
        private long seed = 1;
        private @Nullable Duration lobby;
        private @Nullable Integer rateLimit;
        private boolean lockstep;
        private Consumer<Game> afterEachTurn = game -> {};
        private Consumer<MatchResult> afterEachRound = result -> {};

        private @Nullable Consumer<String> replay;

        private Builder() {}

        /** Like {@link Match.Builder#replayTo}, for one round after another. Requests wait while it runs. */
        public Builder replayTo(Consumer<String> lines) {
            replay = lines;
            return this;
        }

        /**
         * Sets the address to bind. With any address except loopback, everyone who can reach this machine can use the
         * server.
         */
        public Builder host(String host) {
            this.host = host;
            return this;
        }

        /** Sets the port; 0 picks a free one. */
        public Builder port(int port) {
            this.port = require("the port", port, 0, 65_535);
            return this;
        }

        /** Sets how many remote teams a round takes. Seats that are still empty when the lobby ends are left out. */
        public Builder seats(int seats) {
            this.seats = require("the number of seats", seats, 0, MapStyle.MAX_TEAMS);
            return this;
        }

        /** Adds a team that the server plays itself. */
        public Builder houseBot(String name, Supplier<? extends Bot> bot) {
            houseBots.add(new LocalServerSettings.HouseBot(name, bot));
            return this;
        }

        /** Stops after this number of rounds. By default the server never stops. */
        public Builder rounds(int rounds) {
            this.rounds = require("the number of rounds", rounds, 1, Integer.MAX_VALUE);
            return this;
        }

        /** Sets the rules, which also give the length of a turn and the default rate limit. */
        public Builder rules(Rules rules) {
            this.rules = rules;
            return this;
        }

        /** Sets the generator of the maps. */
        public Builder map(MapStyle style) {
            this.style = style;
            return this;
        }

        /** Sets the seed of the first round; each later round adds 1 to it. */
        public Builder seed(long seed) {
            this.seed = seed;
            return this;
        }

        /**
         * Makes each lobby last exactly this long from its first registration. By default it ends as soon as all seats
         * are taken, and at the latest after {@link Rules#lobbyDuration()}.
         */
        public Builder lobbyDuration(Duration lobby) {
            require(
                    "the lobby's length in seconds",
                    (int) Math.max(-1, Math.min(Integer.MAX_VALUE, lobby.toSeconds())),
                    0,
                    86_400);
            this.lobby = lobby;
            return this;
        }

        /** Sets how many requests a token may send per second, instead of the number in the rules; 0 means no limit. */
        public Builder requestsPerSecond(int requestsPerSecond) {
            rateLimit = require("the rate limit", requestsPerSecond, 0, 1_000_000);
            return this;
        }

        /**
         * Ends each turn as soon as every remote team has sent orders, and turns off the default rate limit. The length
         * of a turn becomes a time-out. The time-out is extended for a team that is still sleeping for the
         * {@code nextTurnIn} of the previous turn. While other teams play, the server does not wait for a team that has
         * sent no request for three turns.
         */
        public Builder lockstep() {
            lockstep = true;
            return this;
        }

        /** Like {@link Match.Builder#afterEachTurn}. Requests wait while it runs, so it should be quick. */
        public Builder afterEachTurn(Consumer<Game> observer) {
            afterEachTurn = observer;
            return this;
        }

        /** Sets an observer that receives the result of each round. */
        public Builder afterEachRound(Consumer<MatchResult> observer) {
            afterEachRound = observer;
            return this;
        }

        /**
         * Binds the port and opens the first lobby. The caller must close the server.
         *
         * @throws IOException if the address cannot be bound
         * @throws IllegalArgumentException if seats and house bots together are not from 1 to
         *     {@link MapStyle#MAX_TEAMS}
         */
        public LocalServer start() throws IOException {
            require("the number of seats and house bots", seats + houseBots.size(), 1, MapStyle.MAX_TEAMS);
            int limit = rateLimit != null ? rateLimit : lockstep ? 0 : rules.requestsPerSecond();
            return new LocalServer(
                    new LocalServerSettings(
                            seats,
                            List.copyOf(houseBots),
                            rounds,
                            rules,
                            style,
                            seed,
                            lobby,
                            limit,
                            lockstep,
                            afterEachTurn,
                            afterEachRound,
                            replay),
                    host,
                    port);
        }

        private static int require(String name, int value, int min, int max) {
            if (value < min || value > max) {
                throw new IllegalArgumentException(name + " must be from " + min + " to " + max + ", but is " + value);
            }
            return value;
        }
    }
}

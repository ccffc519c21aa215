package dev.hexpulse.simulator.server;

import dev.hexpulse.client.Bot;
import dev.hexpulse.protocol.Rules;
import dev.hexpulse.simulator.Game;
import dev.hexpulse.simulator.map.MapStyle;
import dev.hexpulse.simulator.match.Match;
import dev.hexpulse.simulator.match.MatchResult;
import java.time.Duration;
import java.util.Collections;
import java.util.List;
import java.util.function.Consumer;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/** What {@link LocalServer.Builder} collected. */
record LocalServerSettings(
        int seats,
        List<HouseBot> houseBots,
        int rounds,
        Rules rules,
        MapStyle style,
        long seed,
        @Nullable Duration fixedLobby,
        int requestsPerSecond,
        boolean lockstep,
        Consumer<Game> afterEachTurn,
        Consumer<MatchResult> afterEachRound,
        @Nullable Consumer<String> replay) {
    record HouseBot(String name, Supplier<? extends Bot> bots) {}

    /** Long enough for a client that polls slowly to see that the round has ended. */
    private static final Duration LONGEST_BREAK = Duration.ofSeconds(2);

    Duration lobby() {
        return fixedLobby == null ? rules.lobbyDuration() : fixedLobby;
    }

    Duration pause() {
        return Collections.min(List.of(LONGEST_BREAK, rules.breakDuration()));
    }

    Match match(int round, List<String> remoteTeams) {
        Match.Builder match =
                Match.builder().rules(rules).map(style).seed(seed + round - 1).afterEachTurn(afterEachTurn);
        remoteTeams.forEach(match::remoteTeam);
        houseBots.forEach(bot -> match.team(bot.name(), bot.bots()));
        return (replay == null ? match : match.replayTo(replay)).build();
    }
}

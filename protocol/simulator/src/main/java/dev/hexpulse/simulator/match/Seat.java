package dev.hexpulse.simulator.match;

import dev.hexpulse.client.Player;
import dev.hexpulse.protocol.Arena;
import dev.hexpulse.protocol.MoveRequest;
import dev.hexpulse.simulator.Game;
import java.time.Duration;
import java.util.stream.IntStream;
import java.util.stream.LongStream;

/** One bot at the table, and the tally of how it behaved. */
final class Seat {
    private final int team;
    private final String name;
    private final Player player;
    private final LongStream.Builder thinkNanos = LongStream.builder();
    private int orders;
    private int rejected;

    Seat(int team, String name, Player player) {
        this.team = team;
        this.name = name;
        this.player = player;
    }

    void play(Game game) {
        Arena arena = game.arena(team);
        long start = System.nanoTime();
        MoveRequest request = player.play(arena);
        thinkNanos.add(System.nanoTime() - start);
        orders += request.moves().size();
        rejected += game.submit(team, request).size();
    }

    TeamResult result(Game game, int teams) {
        long[] nanos = thinkNanos.build().sorted().toArray();
        long ahead = IntStream.range(0, teams)
                .filter(other -> game.score(other) > game.score(team))
                .count();
        return new Tally(
                name,
                (int) ahead + 1,
                game.score(team),
                game.antsLost(team),
                orders,
                rejected,
                game.selfBlocked(team),
                player.crashes(),
                Duration.ofNanos(nanos[(int) Math.ceil(nanos.length * 0.99) - 1]));
    }

    private record Tally(
            String bot,
            int place,
            int score,
            int antsLost,
            int orders,
            int rejected,
            int selfBlocked,
            int crashes,
            Duration thinkTimeP99)
            implements TeamResult {}
}

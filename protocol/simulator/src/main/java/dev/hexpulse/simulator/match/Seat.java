package dev.hexpulse.simulator.match;

import dev.hexpulse.client.Player;
import dev.hexpulse.simulator.Game;
import dev.hexpulse.simulator.match.internal.Tally;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** One team at the table, and the tally of how it behaved. */
final class Seat {
    private static final int OVERRUNS_UNTIL_BENCHED = 3;

    private final String name;
    private final @Nullable Player player;
    private final List<Duration> thinkTimes = new ArrayList<>();
    private int orders;
    private int rejected;
    private int crashes;
    private int overruns;
    private int overrunsInARow;

    Seat(String name, @Nullable Player player) {
        this.name = name;
        this.player = player;
    }

    @Nullable
    Player player() {
        return player;
    }

    /** Tells whether the bot has been cut off so often in a row that waiting for it is a waste of time. */
    boolean isBenched() {
        return overrunsInARow >= OVERRUNS_UNTIL_BENCHED;
    }

    void noteBenchedTurn() {
        overruns++;
    }

    void noteThinking(Duration time, Player thinker) {
        thinkTimes.add(time);
        crashes = thinker.crashes();
        overrunsInARow = thinker.overruns() > overruns ? overrunsInARow + 1 : 0;
        overruns = thinker.overruns();
    }

    void noteOrders(int sent, int dropped) {
        orders += sent;
        rejected += dropped;
    }

    TeamResult result(Game game, int team) {
        int place = 1
                + (int) IntStream.range(0, game.teams())
                        .filter(other -> game.score(other) > game.score(team))
                        .count();
        List<Integer> points = game.rules().placePoints();
        return new Tally(
                name,
                place,
                game.score(team) > 0 ? points.get(Math.min(place, points.size()) - 1) : 0,
                game.score(team),
                game.antsLost(team),
                orders,
                rejected,
                game.selfBlocked(team),
                crashes,
                overruns,
                thinkTimes.stream()
                        .sorted()
                        .skip(Math.max(0, (99L * thinkTimes.size() + 99) / 100 - 1))
                        .findFirst()
                        .orElse(Duration.ZERO));
    }
}

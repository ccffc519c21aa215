package dev.hexpulse.simulator.match;

import dev.hexpulse.client.Player;
import dev.hexpulse.client.intent.AntPlan;
import dev.hexpulse.client.intent.Plan;
import dev.hexpulse.client.intent.Reason;
import dev.hexpulse.simulator.Game;
import dev.hexpulse.simulator.match.internal.Tally;
import java.time.Duration;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** One team at the table, and the tally of how it behaved. */
final class Seat {
    private static final int OVERRUNS_UNTIL_BENCHED = 3;

    private static final int TURNS_STUCK_FOR_LONG = 10;

    private final String name;
    private final @Nullable Player player;
    private final List<Duration> thinkTimes = new ArrayList<>();
    private final Set<String> stuckForLong = new HashSet<>();
    private Map<String, Integer> turnsStuck = Map.of();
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
        noteJams(thinker.lastPlan());
    }

    private void noteJams(Plan plan) {
        Map<String, Integer> now = new HashMap<>();
        for (AntPlan ant : plan.ants()) {
            if (ant.reason() == Reason.STUCK) {
                String id = ant.ant().id();
                int turns = turnsStuck.getOrDefault(id, 0) + 1;
                now.put(id, turns);
                if (turns == TURNS_STUCK_FOR_LONG) {
                    stuckForLong.add(id);
                }
            }
        }
        turnsStuck = now;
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
                        .orElse(Duration.ZERO),
                stuckForLong.size());
    }
}

package dev.hexpulse.simulator.match;

import dev.hexpulse.client.Player;
import dev.hexpulse.client.intent.AntPlan;
import dev.hexpulse.client.intent.Reason;
import dev.hexpulse.harness.internal.invocation.Watchdog;
import dev.hexpulse.harness.internal.match.SeatedBot;
import dev.hexpulse.harness.internal.match.TeamRecord;
import dev.hexpulse.protocol.Arena;
import dev.hexpulse.protocol.MoveRequest;
import dev.hexpulse.simulator.Game;
import java.time.Duration;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.function.ObjLongConsumer;
import org.jspecify.annotations.Nullable;

/** One team's bot at the table, and the figures that only DatsPulse has of it. A remote team has no player. */
final class Seat implements SeatedBot<Arena, MoveRequest> {
    private static final int TURNS_STUCK_FOR_LONG = 10;

    private final @Nullable Player player;
    private final @Nullable Duration thinkTime;
    private final Set<String> stuckForLong = new HashSet<>();
    private Map<String, Integer> turnsStuck = Map.of();
    private int orders;
    private int rejected;

    Seat(@Nullable Player player, @Nullable Duration thinkTime) {
        this.player = player;
        this.thinkTime = thinkTime;
    }

    @Nullable
    Player player() {
        return player;
    }

    @Override
    public MoveRequest answer(Arena arena, int turn, @Nullable Watchdog watchdog) throws InterruptedException {
        Player own = Objects.requireNonNull(player);
        return thinkTime == null ? own.play(arena) : own.play(arena, thinkTime);
    }

    @Override
    public int crashes() {
        return Objects.requireNonNull(player).crashes();
    }

    @Override
    public int overruns() {
        return Objects.requireNonNull(player).overruns();
    }

    void noteJams() {
        Map<String, Integer> now = new HashMap<>();
        for (AntPlan ant : Objects.requireNonNull(player).lastPlan().ants()) {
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

    void figures(Game game, int team, ObjLongConsumer<String> figures) {
        int place = TeamRecord.place(
                team, game.teams(), (one, other) -> Integer.compare(game.score(one), game.score(other)));
        List<Integer> points = game.rules().placePoints();
        figures.accept("points", game.score(team) > 0 ? points.get(Math.min(place, points.size()) - 1) : 0);
        figures.accept("antsLost", game.antsLost(team));
        figures.accept("orders", orders);
        figures.accept("rejected", rejected);
        figures.accept("selfBlocked", game.selfBlocked(team));
        figures.accept("stuckAnts", stuckForLong.size());
    }
}

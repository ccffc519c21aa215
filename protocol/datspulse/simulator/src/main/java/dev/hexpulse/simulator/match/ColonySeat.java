package dev.hexpulse.simulator.match;

import dev.hexpulse.client.Player;
import dev.hexpulse.client.intent.AntPlan;
import dev.hexpulse.client.intent.Reason;
import dev.hexpulse.harness.game.SelfTimedBot;
import dev.hexpulse.protocol.Arena;
import dev.hexpulse.protocol.MoveRequest;
import java.time.Duration;
import java.util.HashMap;
import java.util.HashSet;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** One team's bot in a round, with the counts that only DatsPulse keeps of it. */
final class ColonySeat implements SelfTimedBot<Arena, MoveRequest> {
    private static final int TURNS_STUCK_FOR_LONG = 10;

    /** Null for a remote team. */
    @Nullable
    Player player;

    int orders;
    int rejected;

    private final Set<String> stuckForLong = new HashSet<>();
    private Map<String, Integer> turnsStuck = Map.of();

    @Override
    public MoveRequest act(Arena arena, Optional<Duration> limit) throws InterruptedException {
        Player own = Objects.requireNonNull(player);
        return limit.isEmpty() ? own.play(arena) : own.play(arena, limit.get());
    }

    @Override
    public int crashes() {
        return Objects.requireNonNull(player).crashes();
    }

    @Override
    public Optional<Throwable> lastCrash() {
        return Objects.requireNonNull(player).lastCrash();
    }

    @Override
    public int overruns() {
        return Objects.requireNonNull(player).overruns();
    }

    /** Looks at the bot's latest plan. */
    void countStuckAnts() {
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

    int stuckAnts() {
        return stuckForLong.size();
    }
}

package dev.hexpulse.simulator.server;

import dev.hexpulse.json.internal.Excerpt;
import dev.hexpulse.protocol.OrderError;
import dev.hexpulse.simulator.server.RemoteTeamStats.Rejection;
import java.util.BitSet;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;

/** Collects the {@link RemoteTeamStats} of one team in one round. It is not thread-safe. */
final class RemoteTeamCounter {
    private static final int LONGEST_EXAMPLE = 160;

    private static final Map<Class<? extends OrderError>, String> REASONS = Map.of(
            OrderError.NotFound.class, "the team has no ant with that id",
            OrderError.Dead.class, "the ant is dead",
            OrderError.TooLong.class, "the path is too long",
            OrderError.NotAdjacent.class, "a step is not to an adjacent hex",
            OrderError.OffMap.class, "the path leaves the map");

    private record Count(String reason, int count, String example) implements Rejection {}

    private record Snapshot(
            int lateTurns, int missedTurns, List<Rejection> rejectedOrders, List<Rejection> refusedRequests)
            implements RemoteTeamStats {}

    private final Map<String, Rejection> rejectedOrders = new TreeMap<>();
    private final Map<String, Rejection> refusedRequests = new TreeMap<>();
    private final BitSet answeredTurns = new BitSet();
    /** 0 until the team has seen a turn. */
    private int shownTurn;

    private int lateTurns;

    void turnShown(int turn) {
        shownTurn = turn;
    }

    /** Must come before {@link #turnShown} for the reply to these orders. */
    void ordersReceived(int openTurn, List<OrderError> errors) {
        boolean isLate = shownTurn > 0 && shownTurn < openTurn && !answeredTurns.get(shownTurn);
        lateTurns += isLate ? 1 : 0;
        answeredTurns.set(isLate ? shownTurn : openTurn);
        errors.forEach(
                error -> add(rejectedOrders, REASONS.getOrDefault(error.getClass(), "another error"), error.text()));
    }

    void requestRefused(String reason, String message) {
        add(refusedRequests, reason, message);
    }

    RemoteTeamStats stats(int endedTurns) {
        int missedTurns = endedTurns - answeredTurns.get(1, endedTurns + 1).cardinality();
        return new Snapshot(lateTurns, missedTurns, commonestFirst(rejectedOrders), commonestFirst(refusedRequests));
    }

    private static void add(Map<String, Rejection> counts, String reason, String message) {
        Rejection before = counts.get(reason);
        counts.put(
                reason,
                before == null
                        ? new Count(reason, 1, Excerpt.of(message, LONGEST_EXAMPLE))
                        : new Count(reason, before.count() + 1, before.example()));
    }

    private static List<Rejection> commonestFirst(Map<String, Rejection> counts) {
        return counts.values().stream()
                .sorted(Comparator.comparingInt(Rejection::count).reversed())
                .toList();
    }
}

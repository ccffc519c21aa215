package dev.hexpulse.simulator.server;

import dev.hexpulse.protocol.LogEntry;
import dev.hexpulse.protocol.LogEvent;
import dev.hexpulse.protocol.Logs;
import java.time.Instant;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.List;

/** A remote team in one round. */
final class RegisteredTeam {
    /** After this many turns without a request, a lockstep round no longer waits for the team. */
    private static final int TURNS_UNTIL_SILENT = 3;

    final int team;
    final String name;
    final RemoteTeamCounter counter = new RemoteTeamCounter();
    boolean hasSentOrders;

    private record Line(LogEvent event, Instant time) {}

    private final Deque<Line> log = new ArrayDeque<>();
    private int turnsWithoutRequest;

    RegisteredTeam(int team, String name) {
        this.team = team;
        this.name = name;
    }

    void noteRequest() {
        turnsWithoutRequest = 0;
    }

    boolean isSilent() {
        return turnsWithoutRequest > TURNS_UNTIL_SILENT;
    }

    void openTurn(List<LogEvent> events, int logLength) {
        hasSentOrders = false;
        turnsWithoutRequest++;
        Instant now = Instant.now();
        events.forEach(event -> log.addLast(new Line(event, now)));
        while (log.size() > logLength) {
            log.removeFirst();
        }
    }

    Logs logs() {
        return Logs.of(log.stream()
                .map(line -> LogEntry.of(line.event().text(), line.time()))
                .toList());
    }
}

package dev.hexpulse.examples.ants;

import dev.hexpulse.harness.game.Actions;
import dev.hexpulse.records.RecordJson;
import java.io.IOException;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;

/**
 * Replays a recorded round of the official referee on ours, and lists the differences. Each turn starts from the
 * official position, so one mistake is reported only once.
 */
final class ConformanceCheck {
    /** One recorded round. Each list of texts or scores is indexed by side. */
    private record Trace(List<String> init, List<Turn> turns, List<Long> scores) {}

    private record Turn(List<String> in, List<String> out) {}

    private ConformanceCheck() {}

    static List<String> differences(String json) throws IOException {
        Trace trace = RecordJson.CAMEL_CASE.read(json, Trace.class, "it");
        return IntStream.range(0, trace.turns().size())
                .mapToObj(turn -> difference(trace, turn))
                .toList();
    }

    private static String difference(Trace trace, int turn) {
        Protocol protocol = new Protocol();
        Turn now = trace.turns().get(turn);
        Referee referee =
                new Referee(protocol.readView(trace.init().get(0) + now.in().get(0), Optional.empty()));
        referee.position.turn = turn;
        if (turn == 0
                && !protocol.writeView(referee.view(1), true)
                        .equals(trace.init().get(1) + now.in().get(1))) {
            return "the start";
        }
        referee.step(Actions.copyOf(now.out()));
        if (referee.isOver() != (turn + 1 == trace.turns().size())) {
            return "whether it is over";
        }
        if (referee.isOver()) {
            return trace.scores().equals(List.of(referee.score(0), referee.score(1))) ? "" : "the scores";
        }
        return trace.turns()
                        .get(turn + 1)
                        .in()
                        .equals(List.of(
                                protocol.writeView(referee.view(0), false), protocol.writeView(referee.view(1), false)))
                ? ""
                : "the position";
    }
}

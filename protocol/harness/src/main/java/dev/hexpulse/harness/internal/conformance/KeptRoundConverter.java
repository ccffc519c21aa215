package dev.hexpulse.harness.internal.conformance;

import dev.hexpulse.harness.internal.match.FailureRecord;
import dev.hexpulse.harness.internal.match.MatchLoop;
import dev.hexpulse.harness.internal.transcript.BotReply;
import dev.hexpulse.harness.internal.transcript.KeptRound;
import dev.hexpulse.harness.internal.transcript.RefereeKind;
import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.SortedMap;
import java.util.TreeMap;

/** Sorts a kept round, which lists the turns of each seat, by turns. */
final class KeptRoundConverter {
    private KeptRoundConverter() {}

    static ExpectedRound convert(KeptRound kept, KeptRound.Ending ending) {
        RefereeKind referee = kept.header().referee();
        SortedMap<Integer, SortedMap<Integer, ExpectedRound.Exchange>> turns = new TreeMap<>();
        for (KeptRound.Seat seat : kept.seats()) {
            int timeouts = 0;
            for (int index = 0; index < seat.turns().size(); index++) {
                KeptRound.Turn turn = seat.turns().get(index);
                timeouts = timedOut(turn.reply()) ? timeouts + 1 : 0;
                boolean isSkippedLater = referee == RefereeKind.JAVA
                        && timeouts >= MatchLoop.TIMEOUTS_UNTIL_SKIPPED
                        && index == seat.turns().size() - 1;
                turns.computeIfAbsent(turn.number(), number -> new TreeMap<>())
                        .put(
                                seat.number(),
                                new ExpectedRound.Exchange(
                                        new String(turn.input(), StandardCharsets.UTF_8),
                                        timeouts > 0 ? null : turn.reply().answer(),
                                        isSkippedLater));
            }
        }
        return new ExpectedRound(
                kept.header().seed(),
                1 + kept.seats().stream().mapToInt(KeptRound.Seat::number).max().orElse(-1),
                turns.entrySet().stream()
                        .map(turn -> new ExpectedRound.Turn(turn.getKey(), turn.getValue()))
                        .toList(),
                // A referee with the old protocol reports only who finished ahead of whom.
                referee == RefereeKind.OLD ? List.of() : ending.scores(),
                referee == RefereeKind.OLD ? ending.places() : List.of());
    }

    /** After any other failure the answer is still played, since the rules may use a part of it. */
    private static boolean timedOut(BotReply reply) {
        return reply.failure() != null && FailureRecord.isTimeout(reply.failure());
    }
}

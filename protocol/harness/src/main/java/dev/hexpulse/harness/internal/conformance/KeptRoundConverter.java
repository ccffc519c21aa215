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
import java.util.function.Predicate;
import java.util.stream.Stream;

/** Sorts a kept round, which lists the turns of each seat, by turns. It knows what each kind of referee records. */
final class KeptRoundConverter {
    private final KeptRound kept;
    private final KeptRound.Ending ending;
    private final RefereeKind referee;

    KeptRoundConverter(KeptRound kept, KeptRound.Ending ending) {
        this.kept = kept;
        this.ending = ending;
        referee = kept.header().referee();
    }

    /**
     * Returns what may have happened, the most likely first. The answer of a bot that failed is still played unless it
     * timed out, since the rules may use a part of it. A referee that starts the bots itself does not say why a bot
     * failed, so there its last answer may also have come too late.
     */
    List<ExpectedRound> possibleRounds() {
        ExpectedRound likely = convert(FailureRecord::isTimeout);
        return referee == RefereeKind.PROGRAM
                ? Stream.of(likely, convert(failure -> true)).distinct().toList()
                : List.of(likely);
    }

    private ExpectedRound convert(Predicate<String> isTimeout) {
        SortedMap<Integer, SortedMap<Integer, ExpectedRound.Exchange>> turns = new TreeMap<>();
        for (KeptRound.Seat seat : kept.seats()) {
            int timeouts = 0;
            for (int index = 0; index < seat.turns().size(); index++) {
                KeptRound.Turn turn = seat.turns().get(index);
                BotReply reply = turn.reply();
                timeouts = reply.failure() != null && isTimeout.test(reply.failure()) ? timeouts + 1 : 0;
                turns.computeIfAbsent(countsTurnsBySeat() ? index + 1 : turn.number(), number -> new TreeMap<>())
                        .put(
                                seat.number(),
                                new ExpectedRound.Exchange(
                                        new String(turn.input(), StandardCharsets.UTF_8),
                                        timeouts > 0 ? null : reply.answer(),
                                        index == seat.turns().size() - 1 && isSkippedAfter(reply, timeouts)));
            }
        }
        return new ExpectedRound(
                kept.header().seed(),
                1 + kept.seats().stream().mapToInt(KeptRound.Seat::number).max().orElse(-1),
                turns.entrySet().stream()
                        .map(turn -> new ExpectedRound.Turn(turn.getKey(), turn.getValue()))
                        .toList(),
                countsTurnsBySeat(),
                hasOnlyPlaces() ? List.of() : ending.scores(),
                hasOnlyPlaces() ? ending.places() : List.of());
    }

    /** These referees do not tell the harness where a turn ends. */
    private boolean countsTurnsBySeat() {
        return referee == RefereeKind.PROGRAM || referee == RefereeKind.OLD;
    }

    private boolean isSkippedAfter(BotReply reply, int timeoutsInARow) {
        return referee == RefereeKind.JAVA
                ? timeoutsInARow >= MatchLoop.TIMEOUTS_UNTIL_SKIPPED
                : referee == RefereeKind.OLD && reply.failure() != null;
    }

    /** If a referee reports only ranks, the harness stores the number of teams behind each team as its score. */
    private boolean hasOnlyPlaces() {
        List<Double> teamsBehind = ending.places().stream()
                .map(place -> (double)
                        ending.places().stream().filter(other -> other > place).count())
                .toList();
        return referee == RefereeKind.OLD
                || (referee == RefereeKind.PROGRAM && ending.scores().equals(teamsBehind));
    }
}

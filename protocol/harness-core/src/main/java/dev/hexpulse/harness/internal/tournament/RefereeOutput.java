package dev.hexpulse.harness.internal.tournament;

import dev.hexpulse.harness.internal.match.FailureRecord;
import dev.hexpulse.harness.internal.match.TeamRecord;
import dev.hexpulse.harness.result.TeamOutcome;
import dev.hexpulse.json.internal.Excerpt;
import dev.hexpulse.json.internal.InvalidJsonException;
import dev.hexpulse.json.internal.JsonInput;
import java.time.Duration;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.IntStream;

/** Reads what a referee prints: scores as cg-brutaltester takes them, or ranks as psyleague does. */
final class RefereeOutput {
    /** What a JVM may print before its program starts. */
    private static final Pattern NOTICES =
            Pattern.compile("\\A(?:\\s|\\uFEFF|(?:WARNING: |Picked up |\\[[\\d.,]+s]\\[).*+)*+");

    private static final Pattern SCORES = Pattern.compile("[+-]?\\d{1,18}+(?:\\s++[+-]?\\d{1,18}+)*+");

    private RefereeOutput() {}

    /** Throws an {@link IllegalArgumentException} whose message follows "the referee". */
    static List<TeamOutcome> read(String output, List<String> bots) {
        String text = NOTICES.matcher(output).replaceFirst("");
        try {
            return text.startsWith("{") ? JsonInput.parse(text, in -> readRanks(in, bots)) : readScores(text, bots);
        } catch (InvalidJsonException e) {
            throw new IllegalArgumentException(
                    "printed JSON that cannot be used (" + e.path() + ": " + e.problem() + ")", e);
        }
    }

    /**
     * Whatever follows the scores is the referee's own business. A negative one is how these referees report a bot's
     * failure.
     */
    private static List<TeamOutcome> readScores(String text, List<String> bots) {
        long[] scores = text.lines()
                .map(String::strip)
                .filter(line -> !line.isEmpty())
                .takeWhile(SCORES.asMatchPredicate())
                .flatMap(Pattern.compile("\\s+")::splitAsStream)
                .mapToLong(Long::parseLong)
                .toArray();
        if (scores.length != bots.size()) {
            throw new IllegalArgumentException(
                    scores.length == 0
                            ? "printed neither a whole number a line nor JSON with ranks"
                            : "printed " + scores.length + " scores for " + bots.size() + " bots");
        }
        return IntStream.range(0, scores.length)
                .mapToObj(seat -> outcome(
                        bots.get(seat),
                        TeamRecord.place(seat, scores.length, (a, b) -> Long.compare(scores[a], scores[b])),
                        scores[seat],
                        scores[seat] < 0))
                .toList();
    }

    /** A bot's score is the number of bots that rank below it. */
    private static List<TeamOutcome> readRanks(JsonInput in, List<String> bots) {
        List<Integer> ranks = new ArrayList<>();
        List<Boolean> errors = new ArrayList<>();
        for (JsonInput.Fields fields = in.object("ranks"); fields.next(); ) {
            if (fields.name().equals("ranks")) {
                ranks.addAll(in.list(JsonInput::integer));
            } else if (fields.name().equals("errors") && in.isArray()) {
                errors.addAll(in.list(error ->
                        !Set.of("0", "0.0", "false", "null", "\"\"", "[]").contains(error.compact())));
            } else {
                in.skip();
            }
        }
        if (ranks.size() != bots.size() || Collections.min(ranks) < 0) {
            throw new IllegalArgumentException("printed the ranks " + Excerpt.of(ranks.toString())
                    + ", and not one from 0 up for each of " + bots.size() + " bots");
        }
        return IntStream.range(0, ranks.size())
                .mapToObj(seat -> outcome(
                        bots.get(seat),
                        TeamRecord.place(seat, ranks.size(), (a, b) -> Integer.compare(ranks.get(b), ranks.get(a))),
                        ranks.stream().filter(rank -> rank > ranks.get(seat)).count(),
                        seat < errors.size() && errors.get(seat)))
                .toList();
    }

    private static TeamOutcome outcome(String bot, int place, long score, boolean failed) {
        FailureRecord failure = failed ? new FailureRecord(0, "failed, according to the referee") : null;
        return new TeamRecord(bot, place, score, (double) score, Map.of(), failed ? 1 : 0, 0, Duration.ZERO, failure);
    }
}

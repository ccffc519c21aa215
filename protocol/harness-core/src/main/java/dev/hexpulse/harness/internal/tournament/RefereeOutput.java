package dev.hexpulse.harness.internal.tournament;

import dev.hexpulse.harness.internal.match.FailureRecord;
import dev.hexpulse.harness.internal.match.TeamRecord;
import dev.hexpulse.harness.result.TeamOutcome;
import dev.hexpulse.json.internal.Excerpt;
import dev.hexpulse.json.internal.InvalidJsonException;
import dev.hexpulse.json.internal.JsonInput;
import java.math.BigDecimal;
import java.math.BigInteger;
import java.math.RoundingMode;
import java.time.Duration;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.IntStream;

/**
 * What a referee has printed about one round: scores as cg-brutaltester takes them, or ranks as psyleague does.
 *
 * @param extraNumbers how many further numbers directly follow the scores
 */
record RefereeOutput(List<TeamOutcome> teams, int extraNumbers) {
    private static final Pattern NUMBER =
            Pattern.compile("[+-]?(?:\\d{1,400}+(?:\\.\\d{1,400}+)?|\\.\\d{1,400}+)(?:[eE][+-]?\\d{1,3})?");
    private static final Pattern SPACES = Pattern.compile("\\s+");
    private static final Pattern JSON_START = Pattern.compile("\\[?\\s*+\\{.*|\\[");
    private static final Pattern SEED = Pattern.compile("(?im)^\\h*+seed\\h*+[=:]\\h*+(-?\\d{1,20})\\h*+$");

    /** Each try reads the rest of the output, so a referee that logs in JSON must not cause one for each line. */
    private static final int MAX_TRIES_OF_LONG_JSON = 10;

    /**
     * Reads the first result in the output, and skips any lines before and after it.
     *
     * @throws IllegalArgumentException with a message that follows "the referee"
     */
    static RefereeOutput read(String output, List<String> bots) {
        List<String> lines = output.replace("\uFEFF", "")
                .lines()
                .map(String::strip)
                .filter(line -> !line.isEmpty())
                .toList();
        String problem = "printed neither a score for each bot nor JSON with ranks";
        int longTries = 0;
        for (int at = 0; at < lines.size(); ) {
            List<String> rest = lines.subList(at, lines.size());
            List<String> numberLines =
                    rest.stream().takeWhile(RefereeOutput::hasOnlyNumbers).toList();
            List<String> numbers =
                    numberLines.stream().flatMap(SPACES::splitAsStream).toList();
            if (numbers.size() >= bots.size()) {
                return new RefereeOutput(readScores(numbers, bots), numbers.size() - bots.size());
            } else if (!numbers.isEmpty()) {
                problem = "printed " + numbers.size() + (numbers.size() == 1 ? " score" : " scores") + " for "
                        + bots.size() + " bots";
            } else if (JSON_START.matcher(rest.get(0)).matches()) {
                try {
                    boolean isOneLine = nesting(rest.get(0)) == 0;
                    if (isOneLine || longTries++ < MAX_TRIES_OF_LONG_JSON) {
                        return new RefereeOutput(JsonInput.parse(firstValue(rest), in -> readGames(in, bots)), 0);
                    }
                } catch (InvalidJsonException e) {
                    problem = "printed JSON that cannot be used (" + e.path() + ": " + e.problem() + ")";
                    if (rest.get(0).contains("\"ranks\"")) {
                        throw new IllegalArgumentException(problem, e);
                    }
                }
            }
            at += Math.max(1, numberLines.size());
        }
        throw new IllegalArgumentException(problem);
    }

    /** Returns the seed that a line such as {@code seed=5} names, unless some such line names the one asked for. */
    static Optional<String> otherSeed(String output, long asked) {
        List<String> seeds =
                SEED.matcher(output).results().map(seed -> seed.group(1)).toList();
        return seeds.contains(Long.toString(asked))
                ? Optional.empty()
                : seeds.stream().findFirst();
    }

    private static boolean hasOnlyNumbers(String line) {
        return SPACES.splitAsStream(line).allMatch(NUMBER.asMatchPredicate());
    }

    /** Joins lines until the brackets of the first are closed. */
    private static String firstValue(List<String> lines) {
        int end = 0;
        int depth = 0;
        do {
            depth += nesting(lines.get(end++));
        } while (depth > 0 && end < lines.size());
        return String.join("\n", lines.subList(0, end));
    }

    /** Counts the brackets that a line of JSON opens, minus those that it closes. */
    private static int nesting(String line) {
        int depth = 0;
        boolean inString = false;
        boolean escaped = false;
        for (int i = 0; i < line.length(); i++) {
            char c = line.charAt(i);
            if (c == '"' && !escaped) {
                inString = !inString;
            } else if (!inString) {
                depth += c == '{' || c == '[' ? 1 : c == '}' || c == ']' ? -1 : 0;
            }
            escaped = c == '\\' && !escaped;
        }
        return depth;
    }

    /** A negative score is how these referees report a bot's failure. */
    private static List<TeamOutcome> readScores(List<String> numbers, List<String> bots) {
        List<BigDecimal> scores =
                numbers.stream().limit(bots.size()).map(BigDecimal::new).toList();
        return IntStream.range(0, scores.size())
                .mapToObj(seat -> outcome(
                        bots.get(seat),
                        TeamRecord.place(
                                seat, scores.size(), (a, b) -> scores.get(a).compareTo(scores.get(b))),
                        scores.get(seat),
                        scores.get(seat).signum() < 0))
                .toList();
    }

    private static List<TeamOutcome> readGames(JsonInput in, List<String> bots) {
        List<List<TeamOutcome>> games =
                in.isArray() ? in.list(game -> readRanks(game, bots)) : List.of(readRanks(in, bots));
        if (games.size() != 1) {
            throw new IllegalArgumentException(
                    "printed a list of " + games.size() + " games; let each call of it play exactly one");
        }
        return games.get(0);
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
                        BigDecimal.valueOf(ranks.stream()
                                .filter(rank -> rank > ranks.get(seat))
                                .count()),
                        seat < errors.size() && errors.get(seat)))
                .toList();
    }

    private static TeamOutcome outcome(String bot, int place, BigDecimal score, boolean failed) {
        BigInteger whole = score.setScale(0, RoundingMode.HALF_UP).toBigInteger();
        if (whole.bitLength() >= Long.SIZE) {
            throw new IllegalArgumentException(
                    "printed the score " + Excerpt.of(score.toString()) + ", which does not fit into 64 bits");
        }
        FailureRecord failure = failed ? new FailureRecord(0, "failed, according to the referee") : null;
        return new TeamRecord(
                bot,
                place,
                whole.longValue(),
                score.doubleValue(),
                Map.of(),
                failed ? 1 : 0,
                0,
                Duration.ZERO,
                failure);
    }
}

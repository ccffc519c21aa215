package dev.hexpulse.harness.internal.oldreferee;

import dev.hexpulse.harness.internal.match.RefereeException;
import dev.hexpulse.harness.internal.match.RoundRecord;
import dev.hexpulse.harness.internal.referee.RefereeChannel;
import dev.hexpulse.harness.internal.referee.RefereeRound;
import dev.hexpulse.harness.internal.referee.RefereeTimes;
import dev.hexpulse.harness.internal.referee.RelayedSeats;
import dev.hexpulse.harness.internal.usage.Wording;
import dev.hexpulse.json.internal.Excerpt;
import java.io.ByteArrayOutputStream;
import java.nio.charset.StandardCharsets;
import java.time.Duration;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.function.IntBinaryOperator;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * Passes lines between a referee of the old protocol and the bots, for one round. The protocol cannot tell the referee
 * of a time-out or a crash. So the referee gets empty lines from such a bot, and the bot is placed behind all others.
 */
final class OldProtocolRound {
    private static final Pattern INPUT = Pattern.compile("###Input (\\d)\\s*");
    private static final Pattern OUTPUT = Pattern.compile("###Output (\\d) (\\d{1,5})\\s*");
    private static final Pattern ERROR = Pattern.compile("###Error (\\d)\\b\\s*(.*)");
    private static final Pattern END = Pattern.compile("###End((?: +\\d+)+)\\s*");
    private static final Duration MORE_ON_FIRST_TURN = Duration.ofSeconds(1);
    private static final int MAX_INPUT_CHARS = 16 << 20;

    private final RefereeRound round;
    private final RefereeChannel referee;
    private final ByteArrayOutputStream refereeErrors;
    private final RelayedSeats seats;
    private final Duration thinkTime;
    private final RefereeTimes times;

    /** Each seat's input that has not been sent. It waits for the question, so that the bot's time starts with it. */
    private final List<StringBuilder> inputs;

    /** For each seat, the turn on which it timed out or crashed; the largest int while it has not. */
    private final int[] stoppedOn;

    OldProtocolRound(
            RefereeRound round,
            RefereeChannel referee,
            ByteArrayOutputStream refereeErrors,
            RelayedSeats seats,
            Duration thinkTime,
            RefereeTimes times) {
        this.round = round;
        this.referee = referee;
        this.refereeErrors = refereeErrors;
        this.seats = seats;
        this.thinkTime = thinkTime;
        this.times = times;
        inputs = Stream.generate(StringBuilder::new).limit(seats.count()).toList();
        stoppedOn = new int[seats.count()];
        Arrays.fill(stoppedOn, Integer.MAX_VALUE);
    }

    RoundRecord play() throws RefereeException, InterruptedException {
        int[] ranks;
        try {
            ranks = ranks(relay());
        } catch (RefereeException e) {
            // A referee may choke on the empty lines. The bot that caused them must not escape its loss by that.
            long playing = IntStream.of(stoppedOn)
                    .filter(turn -> turn == Integer.MAX_VALUE)
                    .count();
            if (playing > 1 || playing == seats.count()) {
                throw e;
            }
            ranks = new int[seats.count()];
        }
        return result(ranks);
    }

    /** Returns the line that ends the round. */
    private String relay() throws RefereeException, InterruptedException {
        StringBuilder input = null;
        while (true) {
            String line = referee.readLine().replace("\uFEFF", "");
            if (!line.startsWith("###")) {
                if (input != null && input.append(line).append('\n').length() > MAX_INPUT_CHARS) {
                    throw referee.failure("sent a bot more than the limit of 16 MiB " + seats.when());
                }
                continue;
            }
            Matcher forBot = INPUT.matcher(line);
            Matcher question = OUTPUT.matcher(line);
            input = forBot.matches() ? inputs.get(seat(forBot)) : null;
            if (question.matches()) {
                readRefereeErrors();
                referee.send(ask(seat(question), Integer.parseInt(question.group(2))));
            } else if (line.startsWith("###End")) {
                readRefereeErrors();
                return line;
            } else if (input == null) {
                note(line);
            }
        }
    }

    private int seat(Matcher line) throws RefereeException {
        int seat = Integer.parseInt(line.group(1));
        if (seat >= seats.count()) {
            throw referee.failure("printed '" + Excerpt.of(line.group()) + "' in a round of "
                    + Wording.count(seats.count(), "bot") + "; set --teams to its number of players");
        }
        return seat;
    }

    private String ask(int seat, int lines) throws InterruptedException {
        String input = inputs.get(seat).toString();
        inputs.get(seat).setLength(0);
        if (stoppedOn[seat] != Integer.MAX_VALUE) {
            return "\n".repeat(lines);
        } else if (lines == 0) {
            seats.get(seat).tell(input);
            return "";
        }
        Duration limit = seats.get(seat).lastTurn() == 0 ? thinkTime.plus(MORE_ON_FIRST_TURN) : thinkTime;
        Optional<List<String>> answer = seats.ask(seat, input, lines, times.stretched(limit));
        if (answer.isEmpty()) {
            stoppedOn[seat] = seats.turn();
            return "\n".repeat(lines);
        }
        return String.join("\n", answer.get()) + "\n";
    }

    /** Most referees print {@code ###Error} to standard error. It is there by the time they wait for an answer. */
    private void readRefereeErrors() {
        referee.poll();
        String text = refereeErrors.toString(StandardCharsets.UTF_8);
        refereeErrors.reset();
        text.lines().forEach(this::note);
    }

    private void note(String line) {
        round.transcript().summary(seats.turn(), line);
        Matcher error = ERROR.matcher(line);
        if (error.matches() && Integer.parseInt(error.group(1)) < seats.count()) {
            seats.get(Integer.parseInt(error.group(1))).refuse("made a mistake", error.group(2));
        }
    }

    /** Reads a line such as {@code ###End 1 02}. Seats that it leaves out share the last rank. */
    private int[] ranks(String line) throws RefereeException {
        Matcher end = END.matcher(line);
        String digits = line.replaceAll("\\D", "");
        if (!end.matches()
                || digits.chars().distinct().count() < digits.length()
                || digits.chars().anyMatch(digit -> digit - '0' >= seats.count())) {
            throw referee.failure("printed '" + Excerpt.of(line) + "', which is no ranking of "
                    + Wording.count(seats.count(), "bot"));
        } else if (IntStream.range(0, seats.count())
                        .anyMatch(seat -> seats.get(seat).lastTurn() == 0)
                && digits.length() < seats.count()) {
            throw referee.failure("left some bots out of the round; set --teams to its number of players");
        }
        List<String> groups = List.of(end.group(1).strip().split(" +"));
        int[] ranks = new int[seats.count()];
        Arrays.fill(ranks, groups.size());
        for (int rank = 0; rank < groups.size(); rank++) {
            for (char digit : groups.get(rank).toCharArray()) {
                ranks[digit - '0'] = rank;
            }
        }
        return ranks;
    }

    /** The protocol has no scores, so a bot's score is the number of bots behind it. */
    private RoundRecord result(int[] ranks) {
        IntBinaryOperator order = (a, b) -> stoppedOn[a] != stoppedOn[b]
                ? Integer.compare(stoppedOn[a], stoppedOn[b])
                : stoppedOn[a] == Integer.MAX_VALUE ? Integer.compare(ranks[b], ranks[a]) : 0;
        return seats.result(
                order,
                seat -> IntStream.range(0, ranks.length)
                        .filter(other -> order.applyAsInt(seat, other) > 0)
                        .count());
    }
}

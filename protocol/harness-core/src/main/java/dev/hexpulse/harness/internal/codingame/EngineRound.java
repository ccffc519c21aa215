package dev.hexpulse.harness.internal.codingame;

import dev.hexpulse.harness.internal.codingame.worker.EngineMessage;
import dev.hexpulse.harness.internal.match.RoundRecord;
import dev.hexpulse.harness.internal.referee.RefereeChannel;
import dev.hexpulse.harness.internal.referee.RefereeRound;
import dev.hexpulse.harness.internal.referee.RefereeTimes;
import dev.hexpulse.harness.internal.referee.RelayedSeats;
import java.io.IOException;
import java.time.Duration;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.TimeUnit;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;

/**
 * Does for one round what the engine's own runner does: it passes the referee's input to the bots, and their answers or
 * time-outs back. Unlike that runner it never sleeps, and it sees each bot's input and time.
 */
final class EngineRound {
    private static final EngineMessage NEXT_FRAME = EngineMessage.of("GET_GAME_INFO");
    private static final Pattern OTHER_LINE_ENDS = Pattern.compile("[\\u0085\\u2028\\u2029]");
    private static final Pattern NICKNAME = Pattern.compile("\\$(\\d)(?!\\d)");
    private static final Pattern COLOUR = Pattern.compile("[\\xA4\\xA7](RED|GREEN)[\\xA4\\xA7]");

    private final RefereeRound round;
    private final RefereeChannel referee;
    private final RelayedSeats seats;
    private final RefereeTimes times;
    private final Disqualifications disqualifications;
    private final Map<Integer, Integer> scores = new HashMap<>();
    private String input = "";

    /** Later engines want the time of each answer, for their own limits and time banks. */
    private boolean wantsTimes;

    private boolean canPlayAgain;

    EngineRound(RefereeRound round, RefereeChannel referee, RelayedSeats seats, RefereeTimes times) {
        this.round = round;
        this.referee = referee;
        this.seats = seats;
        this.times = times;
        disqualifications = new Disqualifications(seats);
    }

    RoundRecord play() throws IOException, InterruptedException {
        referee.send(EngineMessage.of(EngineMessage.INIT, seats.count(), "seed=" + round.seed()) + "" + NEXT_FRAME);
        EngineMessage message = EngineMessage.read(referee::readLine);
        try {
            for (; !message.name().equals(EngineMessage.DONE); message = EngineMessage.read(referee::readLine)) {
                take(message);
            }
        } catch (NumberFormatException | IndexOutOfBoundsException e) {
            throw referee.failure("sent a message " + message.name() + " that Hexpulse cannot read " + seats.when());
        }
        canPlayAgain = message.lines().equals(List.of("true"));
        if (seats.turn() == 0) {
            throw referee.failure("ended the round without asking any bot; check --teams and --league");
        } else if (!IntStream.range(0, seats.count()).allMatch(scores::containsKey)) {
            throw referee.failure("gave no score to some bots");
        }
        int[] all = IntStream.range(0, seats.count())
                .map(seat -> scores.getOrDefault(seat, 0))
                .toArray();
        disqualifications.report(all);
        return seats.result((a, b) -> Integer.compare(all[a], all[b]), seat -> all[seat]);
    }

    /** Tells whether the round has ended in good order, and has left nothing running in its JVM. */
    boolean canPlayAgain() {
        return canPlayAgain;
    }

    private void take(EngineMessage message) throws IOException, InterruptedException {
        List<String> lines = message.lines();
        switch (message.name()) {
            case "VIEW" -> {
                if (lines.get(0).startsWith("KEY_FRAME")) {
                    seats.endTurn();
                    disqualifications.startFrame();
                }
            }
            case "SUMMARY" -> {
                String summary = plain(message.body());
                round.transcript().summary(seats.turn(), summary);
                disqualifications.summary(summary);
            }
            case "TOOLTIP" -> {
                // Each is some lines of text, and then the number of its seat.
                for (int from = 0, end = 1; end < lines.size(); end++) {
                    if (end > from && lines.get(end).matches("\\d")) {
                        disqualifications.tooltip(
                                Integer.parseInt(lines.get(end)), plain(String.join("\n", lines.subList(from, end))));
                        from = end + 1;
                    }
                }
            }
            case EngineMessage.INACTIVE -> disqualifications.deactivated(Integer.parseInt(lines.get(0)));
            case "MONITORING" -> wantsTimes = true;
            case "NEXT_PLAYER_INPUT" -> input = message.body();
            case "NEXT_PLAYER_INFO" -> referee.send(ask(lines) + "" + NEXT_FRAME);
            case "SCORES" ->
                lines.stream()
                        .map(line -> line.split(" ", 2))
                        .forEach(pair -> scores.put(Integer.valueOf(pair[0]), Integer.valueOf(pair[1])));
            case EngineMessage.FAIL -> throw new EngineFailure(lines).toException(round, seats);
            default -> {}
        }
    }

    private EngineMessage ask(List<String> question) throws InterruptedException {
        int seat = Integer.parseInt(question.get(0));
        int count = Integer.parseInt(question.get(1));
        Duration limit = times.stretched(Duration.ofMillis(Long.parseLong(question.get(2))));
        List<String> reply = new ArrayList<>();
        long nanos = 0;
        if (count <= 0) {
            seats.get(seat).tell(input);
            seats.get(seat).skipAnswer();
        } else {
            Optional<List<String>> answer = seats.ask(seat, input, count, limit);
            if (answer.isEmpty()) {
                return EngineMessage.of("SET_PLAYER_TIMEOUT");
            }
            // The engine would take these characters for line ends, and fail. A bot must not be able to void a round.
            answer.get().forEach(line -> reply.add(OTHER_LINE_ENDS.matcher(line).replaceAll(" ")));
            nanos = seats.get(seat).chargedNanos();
        }
        if (wantsTimes) {
            reply.add(0, Long.toString(TimeUnit.NANOSECONDS.toMillis((long) (nanos / times.factor()))));
        }
        return new EngineMessage("SET_PLAYER_OUTPUT", reply);
    }

    /**
     * Drops the engine's marks for colours, and puts each bot's name where the referee has {@code $0} or {@code $1}.
     */
    private String plain(String text) {
        return NICKNAME.matcher(COLOUR.matcher(text).replaceAll(""))
                .replaceAll(token -> {
                    int seat = Integer.parseInt(token.group(1));
                    return Matcher.quoteReplacement(
                            seat < seats.count() ? round.bots().get(seat).name() : token.group());
                })
                .strip();
    }
}

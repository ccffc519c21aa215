package dev.hexpulse.harness.internal.referee;

import dev.hexpulse.harness.internal.drawing.DrawingLines;
import dev.hexpulse.harness.internal.match.BotStats;
import dev.hexpulse.harness.internal.process.OutputCapture;
import dev.hexpulse.harness.internal.process.ProgramCommand;
import dev.hexpulse.harness.internal.transcript.BotReply;
import dev.hexpulse.harness.result.TeamOutcome;
import dev.hexpulse.json.internal.Excerpt;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.time.Duration;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.concurrent.TimeUnit;
import java.util.stream.Stream;

/** A bot that the harness runs for a referee. It passes input and answers on, keeps the time, and notes failures. */
public final class RelayedSeat {
    /** A runner in a new JVM starts the bots well before it asks them. A warm referee must not take that time away. */
    private static final long START_NANOS = TimeUnit.MILLISECONDS.toNanos(500);

    /** A bot that is just crashing gets up to this much more time, so that the crash is reported as the cause. */
    private static final long MAX_NANOS_TO_CRASH = TimeUnit.SECONDS.toNanos(1);

    private final String name;
    private final PipedProgram program;
    private final long readyAt = System.nanoTime() + START_NANOS;
    private final OutputLimits limits;
    private final OutputCapture log;
    private final ErrorPipe errors;
    private final PendingTurns turns;
    private final Runnable whileWaiting;
    private final BotStats stats = new BotStats();
    private final StringBuilder input = new StringBuilder();
    private BotReply reply = BotReply.NONE;
    private long chargedNanos;
    private int lastTurn;
    private int failureTurn;

    RelayedSeat(RefereeRound round, int seat, OutputLimits limits, Runnable whileWaiting) throws IOException {
        RefereeRound.SeatProgram bot = round.bots().get(seat);
        this.limits = limits;
        this.whileWaiting = whileWaiting;
        name = bot.name();
        boolean mayDraw = round.transcript().wantsFilm();
        turns = new PendingTurns(round.transcript().program(seat, name));
        log = new OutputCapture(0, round.logs().open("seat-" + seat + "-" + name));
        try {
            program = new PipedProgram(ProgramCommand.parse(bot.command()), mayDraw ? DrawingLines.ASK : Map.of());
        } catch (IOException e) {
            log.close();
            throw e;
        }
        errors = new ErrorPipe(program, limits.errorBytes(), mayDraw, bytes -> {
            log.write(bytes, 0, bytes.length);
            turns.addErrors(bytes);
        });
    }

    /** Sends input that needs no answer. In the transcript it is part of the seat's next turn. */
    public void tell(String text) {
        input.append(text);
        program.send(text);
    }

    /** Takes the share of standard error that the referee reads in a frame without an answer. */
    public void skipAnswer() {
        errors.endTurn();
    }

    /** Sends the rest of a turn's input, and returns the lines of the answer; nothing if the bot failed. */
    public Optional<List<String>> ask(int turn, String text, int lines, Duration limit) throws InterruptedException {
        turns.start(turn, input + text, errors.startTurn());
        input.setLength(0);
        long start = System.nanoTime();
        long clockStart = lastTurn == 0 && readyAt - start > 0 ? readyAt : start;
        long deadline = clockStart + limit.toNanos();
        lastTurn = turn;
        program.send(text);
        ByteArrayOutputStream bytes = new ByteArrayOutputStream();
        int missing = lines;
        while (missing > 0 && bytes.size() < limits.answerBytes()) {
            int next = program.read(deadline, whileWaiting);
            if (next < 0) {
                break;
            }
            bytes.write(next);
            missing -= next == '\n' ? 1 : 0;
        }
        long end = System.nanoTime();
        chargedNanos = Math.max(0, end - clockStart);
        String answer =
                new String(bytes.toByteArray(), 0, bytes.size() - (missing == 0 ? 1 : 0), StandardCharsets.UTF_8);
        reply = new BotReply(bytes.size() == 0 ? null : answer, "", Duration.ofNanos(end - start), limit, null);
        turns.replied(reply);
        stats.noteAnswer(end - start, 0, 0);
        boolean isBlocked = missing > 0 && errors.isNearlyFull();
        if (missing > 0 && bytes.size() < limits.answerBytes()) {
            program.awaitOutput(end + Math.min(limit.toNanos(), MAX_NANOS_TO_CRASH), whileWaiting);
        }
        isBlocked |= errors.endTurn();
        turns.writeWholeTurns();
        if (missing == 0 && !isBlocked) {
            return Optional.of(List.of(answer.split("\n", -1)));
        }
        noteMissingAnswer(bytes.size(), isBlocked);
        return Optional.empty();
    }

    private void noteMissingAnswer(int bytes, boolean isBlocked) throws InterruptedException {
        if (bytes >= limits.answerBytes()) {
            fail(String.format(Locale.ROOT, "wrote an answer past the limit of %,d bytes", bytes), "", false);
        } else if (program.hasEnded()) {
            fail(program.howItEnded(), "", false);
        } else if (isBlocked) {
            fail("timed out, blocked by writing too much to standard error", "", true);
        } else {
            fail(bytes == 0 ? "timed out" : "timed out in the middle of its answer", "", true);
        }
    }

    /**
     * Notes a failure in the seat's latest turn. Only the first one counts in the results.
     *
     * @param cause for results, so without the bot's output
     * @param details for the transcript alone; may be empty
     */
    public void fail(String cause, String details, boolean isTimeOut) {
        int turn = Math.max(1, lastTurn);
        if (failureTurn == 0) {
            failureTurn = turn;
            stats.noteFailure(turn, () -> cause);
            stats.count(isTimeOut ? 0 : 1, isTimeOut ? 1 : 0);
        }
        if (lastTurn > 0 && reply.failure() == null) {
            reply = new BotReply(reply.answer(), "", reply.time(), reply.limit(), details.isEmpty() ? cause : details);
            turns.replied(reply);
        }
    }

    /**
     * Notes that the referee has refused the latest answer. Results get only the start of its reason, up to where it
     * may quote the bot.
     */
    public void refuse(String verdict, String reason) {
        String start = reason.split("[:'\"\\n]", 2)[0].strip();
        List<String> words = List.of(start.split("[\\s;,.()]+"));
        boolean quotesTheBot = Stream.of(
                        Objects.requireNonNullElse(reply.answer(), "").split("[\\s;,.()]+"))
                .anyMatch(word -> word.length() > 2 && words.contains(word));
        fail(
                start.isEmpty() || quotesTheBot ? verdict : verdict + " (" + Excerpt.of(start, 60) + ")",
                reason.isBlank() ? "" : verdict + ": " + reason.strip(),
                false);
    }

    /** Returns the time of the latest answer, without the time that the program had for starting. */
    public long chargedNanos() {
        return chargedNanos;
    }

    /** Returns the latest turn in which the bot was asked, or 0. */
    public int lastTurn() {
        return lastTurn;
    }

    /** Returns the turn of the first failure, or 0. */
    public int failureTurn() {
        return failureTurn;
    }

    /** Returns how the bot did. */
    TeamOutcome outcome(int place, long score) {
        return stats.outcome(name, place, score, Map.of());
    }

    void poll() {
        errors.poll();
    }

    /** Ends the program, and writes the rest of its turns. */
    void close() {
        // Reading first would let a blocked bot go on, and write what it never wrote in the round.
        program.close();
        errors.readAll();
        turns.finish();
        log.close();
    }

    void requireLogged() throws IOException {
        log.requireCopied();
    }
}

package dev.hexpulse.harness.internal.transcript;

import dev.hexpulse.harness.internal.drawing.DrawingLines;
import dev.hexpulse.harness.result.TeamOutcome;
import dev.hexpulse.json.internal.JsonOutput;
import dev.hexpulse.json.internal.files.FileKind;
import java.io.Closeable;
import java.io.IOException;
import java.math.BigDecimal;
import java.nio.charset.StandardCharsets;
import java.time.Duration;
import java.util.Arrays;
import java.util.Base64;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/**
 * Writes the transcript of one round as it is played. It is thread-safe. If writing fails, later lines are dropped and
 * only {@link #close} throws, so the game goes on.
 *
 * <p>Who plays the round calls {@link #begin}, then {@link #program} for each seat, then {@link SeatWriter#read} and
 * {@link SeatWriter#replied} for each of its turns, and {@link #summary} at any time. Who made the writer calls
 * {@link #end} or {@link #refereeFailed}, and closes it. Feed it even if it is not {@linkplain #isKept kept}, where
 * that is cheap: it also finds the bots that write too much.
 */
public final class TranscriptWriter implements Closeable {
    /** The most characters of standard error or of a summary that one line holds. */
    public static final int MAX_TEXT = 1 << 18;

    /** The same for standard error with drawings, which may hold a whole board. */
    public static final int MAX_DRAWING = 1 << 21;

    private final List<TranscriptSink> sinks;
    private final Map<List<Object>, OutputExcess> excesses = new LinkedHashMap<>();
    private volatile boolean checksOutput = true;
    private boolean isOnEngine;
    private String finalSummary = "";
    private boolean hasBegun;
    private boolean isOver;
    private @Nullable IOException failure;

    /** Takes the files to write, and closes them in the end. With none it writes nothing. */
    public TranscriptWriter(List<TranscriptSink> sinks) {
        this.sinks = List.copyOf(sinks);
    }

    /** Returns a writer without a file. */
    public static TranscriptWriter none() {
        return new TranscriptWriter(List.of());
    }

    /** Tells whether any file is written. */
    public boolean isKept() {
        return !sinks.isEmpty();
    }

    /** Tells whether the game and the bots should draw. They need not for {@code --record} alone. */
    public boolean wantsFilm() {
        return sinks.stream().anyMatch(TranscriptSink::wantsFilm);
    }

    /** Writes the first lines. Call it before all else; later calls do nothing. */
    public synchronized void begin(TranscriptHeader header) {
        if (hasBegun) {
            return;
        }
        hasBegun = true;
        isOnEngine = header.referee() == RefereeKind.CODINGAME;
        append(FileKind.TRANSCRIPT.header());
        write(out -> {
            out.field("game", header.game());
            if (!header.teams().isEmpty()) {
                out.field("referee", header.referee().id()).field("seed", header.seed());
                out.field("map", header.map()).name("teams").list(header.teams(), JsonOutput::string);
            }
            if (!header.hasNotation()) {
                out.name("notation").raw("false");
            }
            if (!header.hasInput()) {
                out.name("text").raw("false");
            }
        });
    }

    /** Seats a Java bot, with the seed of its random numbers. */
    public SeatWriter javaBot(int seat, int team, String bot, long seed) {
        write(out ->
                out.field("seat", seat).field("bot", bot).field("seed", seed).field("team", team));
        return new SeatWriter(seat, bot);
    }

    /** Seats a program, under its name and never its command. The seed is for a Java bot that repeats the seat. */
    public SeatWriter program(int seat, int team, String bot, long seed) {
        write(out -> out.field("seat", seat)
                .field("bot", bot)
                .field("seed", seed)
                .field("team", team)
                .name("program")
                .raw("true"));
        return new SeatWriter(seat, bot);
    }

    /** Seats a program on a contest's own referee, where a seat is a team. */
    public SeatWriter program(int seat, String bot) {
        return program(seat, seat, bot, 0);
    }

    /** The lines of one seat. */
    public final class SeatWriter {
        private final int seat;
        private final String bot;
        private volatile int openTurn;

        private SeatWriter(int seat, String bot) {
            this.seat = seat;
            this.bot = bot;
        }

        /**
         * Starts a turn with a view in the game's notation. Call it before the bot has the view, so that a recording
         * ends with the one that it hung on.
         *
         * @param input what a program reads for this view; a missing last line end is added
         */
        public void saw(int turn, String view, String input) {
            openTurn = turn;
            write(out -> {
                out.field("seat", seat).field("turn", turn).field("view", view);
                if (!withLineEnd(input).equals(withLineEnd(view))) {
                    out.field("input", withLineEnd(input));
                }
            });
        }

        /** Starts a turn with exactly the bytes that a program was sent. Turns count from 1. */
        public void read(int turn, byte[] input) {
            openTurn = turn;
            write(out -> {
                String view = new String(input, StandardCharsets.UTF_8);
                out.field("seat", seat).field("turn", turn).field("view", view);
                if (!Arrays.equals(input, withLineEnd(view).getBytes(StandardCharsets.UTF_8))) {
                    out.field("inputBase64", Base64.getEncoder().encodeToString(input));
                }
            });
        }

        /** Starts a turn with exactly the text that a program was sent, line ends included. */
        public void read(int turn, String input) {
            read(turn, input.getBytes(StandardCharsets.UTF_8));
        }

        /** Writes the reply to the last input. A further call adds to it, such as late standard error or a failure. */
        public void replied(BotReply reply) {
            String printed = reply.printed();
            checkSize(bot, openTurn, false, reply.stderr());
            checkSize(bot, openTurn, true, printed == null ? "" : printed + "\n");
            if (!reply.equals(BotReply.NONE)) {
                write(out -> {
                    out.field("seat", seat);
                    optional(out, "answer", reply.answer());
                    optional(out, "output", reply.output());
                    optional(out, "stderr", reply.stderr().isEmpty() ? null : cut(reply.stderr()));
                    optional(out, "seconds", reply.time());
                    optional(out, "limitSeconds", reply.limit());
                    optional(out, "failure", reply.failure());
                });
            }
        }
    }

    /** Turns off the search for too much output, in a game whose bots do not play on standard input and output. */
    public void ignoreOutputLimits() {
        checksOutput = false;
    }

    /** Returns, for each bot, the turn with the most standard error and that with the longest answer, if too large. */
    public synchronized List<OutputExcess> excesses() {
        return List.copyOf(excesses.values());
    }

    private void checkSize(String bot, int turn, boolean isAnswer, String text) {
        int limit = isAnswer ? OutputExcess.ANSWER_BYTES : OutputExcess.STDERR_BYTES;
        // A character has at most three bytes, so most texts need no closer look.
        if (checksOutput && text.length() >= limit / 3) {
            String counted = DrawingLines.text(text);
            OutputExcess excess =
                    new OutputExcess(bot, isAnswer, turn, counted.getBytes(StandardCharsets.UTF_8).length);
            synchronized (this) {
                // The engine hands out no more than its limit, so there a full buffer is the sign.
                if (excess.bytes() > limit || (isOnEngine && !isAnswer && excess.bytes() == limit)) {
                    excesses.merge(
                            List.of(bot, isAnswer), excess, (one, other) -> other.bytes() > one.bytes() ? other : one);
                }
            }
        }
    }

    /** Adds to what the referee says about a turn. Blank text is left out. */
    public void summary(int turn, String text) {
        if (!text.isBlank()) {
            write(out -> out.field("turn", turn).field("summary", cut(text)));
        }
    }

    /** Sets what the referee says about the whole round. It is written with the end. */
    public synchronized void finalSummary(String text) {
        finalSummary = cut(text);
    }

    /** Adds a line of the round's film. It must be a JSON object. */
    public void film(String json) {
        write(out -> out.name("film").raw(json));
    }

    /** Adds a line of the replay of a game that has its own format. */
    public void replay(String line) {
        write(out -> out.field("replay", line));
    }

    /** Writes the scores and the places, and finishes the files. */
    public void end(List<TeamOutcome> teams) {
        finish(
                true,
                out -> out.name("scores")
                        .list(
                                teams,
                                (row, team) -> row.raw(BigDecimal.valueOf(team.exactScore())
                                        .stripTrailingZeros()
                                        .toPlainString()))
                        .name("places")
                        .list(teams, (row, team) -> row.number(team.place())));
    }

    /** Finishes the files of a round that has no result. The cause must hold no command, which may have secrets. */
    public void refereeFailed(String cause) {
        finish(false, out -> out.field("error", cut(cause)));
    }

    private synchronized void finish(boolean isPlayed, Consumer<JsonOutput> fields) {
        write(out -> {
            fields.accept(out.name("end").raw("true"));
            optional(out, "summary", finalSummary.isBlank() ? null : finalSummary);
        });
        try {
            for (TranscriptSink sink : sinks) {
                if (hasBegun && !isOver && failure == null) {
                    sink.finish(isPlayed);
                }
            }
        } catch (IOException e) {
            failure = e;
        }
        isOver = true;
    }

    static String withLineEnd(String text) {
        return text.isEmpty() || text.endsWith("\n") ? text : text + "\n";
    }

    private static String cut(String text) {
        int most = text.contains(DrawingLines.PREFIX) ? MAX_DRAWING : MAX_TEXT;
        return text.length() <= most ? text : text.substring(0, most) + "\n[the rest was not kept]\n";
    }

    private static void optional(JsonOutput out, String name, @Nullable String text) {
        if (text != null) {
            out.field(name, text);
        }
    }

    private static void optional(JsonOutput out, String name, @Nullable Duration time) {
        if (time != null) {
            out.field(name, time);
        }
    }

    private void write(Consumer<JsonOutput> fields) {
        if (isKept()) {
            append(JsonOutput.text(out -> {
                fields.accept(out.object());
                out.end();
            }));
        }
    }

    private synchronized void append(String line) {
        try {
            for (TranscriptSink sink : sinks) {
                if (hasBegun && !isOver && failure == null) {
                    sink.write(line);
                }
            }
        } catch (IOException e) {
            failure = e;
        }
    }

    @Override
    public synchronized void close() throws IOException {
        isOver = true;
        for (TranscriptSink sink : sinks) {
            try {
                sink.close();
            } catch (IOException e) {
                failure = failure == null ? e : failure;
            }
        }
        if (failure != null) {
            throw failure;
        }
    }
}

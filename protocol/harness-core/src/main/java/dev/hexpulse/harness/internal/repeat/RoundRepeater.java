package dev.hexpulse.harness.internal.repeat;

import dev.hexpulse.harness.game.Actions;
import dev.hexpulse.harness.game.Flags;
import dev.hexpulse.harness.game.Start;
import dev.hexpulse.harness.game.TextForm;
import dev.hexpulse.harness.game.TurnGame;
import dev.hexpulse.harness.internal.match.GameSpec;
import dev.hexpulse.harness.internal.match.Participant;
import dev.hexpulse.harness.internal.match.StateRules;
import dev.hexpulse.harness.internal.match.TranscriptText;
import dev.hexpulse.harness.internal.transcript.KeptRound;
import dev.hexpulse.harness.internal.transcript.TranscriptHeader;
import dev.hexpulse.harness.wire.Notation;
import dev.hexpulse.json.internal.files.InvalidFileException;
import java.io.IOException;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/**
 * Shows Java bots what some seats of a transcript saw. If the game has a notation, the views are read from the file.
 * Otherwise the round is played again from its seed, with the recorded answers where they can be read back, and with
 * the recorded bots where they cannot.
 *
 * @param <B> the interface that the bots implement
 * @param <V> what a seat sees
 * @param <A> what it answers
 */
public final class RoundRepeater<B, V, A> {
    /**
     * What to repeat.
     *
     * @param seats the seats to repeat, with only the turns that are wanted
     * @param searchTime zero if bots search on a count
     * @param isTimed whether a bot is told the recorded time limits
     * @param stop the turn before which a debugger stops; null for none
     */
    public record Plan(
            Path file,
            KeptRound round,
            List<KeptRound.Seat> seats,
            Flags flags,
            Duration searchTime,
            boolean isTimed,
            KeptRound.@Nullable Turn stop) {}

    /**
     * Is told what happens.
     *
     * @param beforeStop runs just before the JVM waits for the debugger
     */
    public record Listener(Consumer<RepeatedTurn> turns, Consumer<String> warnings, Runnable beforeStop) {}

    private final GameSpec<B, V, A> spec;
    private final Plan plan;
    private final Listener listener;
    private final Map<Integer, JavaBotRepeater<B, V, A>> originals = new HashMap<>();
    private boolean hasWarned;

    /** Takes the game whose transcript it is. */
    public RoundRepeater(GameSpec<B, V, A> spec, Plan plan, Listener listener) {
        this.spec = spec;
        this.plan = plan;
        this.listener = listener;
    }

    /**
     * Repeats the turns in the order of the file.
     *
     * @param bots gives the bot that takes a seat of the plan
     * @param recordedBots gives the bot that had a seat, in case the round must be played again
     */
    public void run(
            Function<KeptRound.Seat, Participant.JavaBot<B>> bots,
            Function<KeptRound.Seat, Participant.JavaBot<B>> recordedBots)
            throws IOException, InterruptedException {
        Notation<V, A> notation = spec.protocols().notation();
        if (notation != null && plan.round().header().hasNotation()) {
            readViews(notation, bots);
        } else {
            playAgain(bots, recordedBots);
        }
    }

    private TurnGame<V, A> start() throws IOException {
        TranscriptHeader header = plan.round().header();
        return spec.start(Start.of(header.seed())
                .withMap(
                        spec.maps().contains(header.map())
                                ? header.map()
                                : spec.maps().get(0))
                .withTeams(
                        header.teams().isEmpty()
                                ? spec.teams().usual()
                                : header.teams().size())
                .withFlags(plan.flags()));
    }

    private final class Reader {
        final JavaBotRepeater<B, V, A> bot;
        Optional<V> view = Optional.empty();

        Reader(JavaBotRepeater<B, V, A> bot) {
            this.bot = bot;
        }
    }

    private void readViews(Notation<V, A> notation, Function<KeptRound.Seat, Participant.JavaBot<B>> bots)
            throws IOException, InterruptedException {
        List<Map.Entry<Reader, KeptRound.Turn>> turns = new ArrayList<>();
        for (KeptRound.Seat seat : plan.seats()) {
            Reader reader =
                    new Reader(new JavaBotRepeater<>(spec, seat, bots.apply(seat), plan.searchTime(), this::start));
            seat.turns().forEach(turn -> turns.add(Map.entry(reader, turn)));
        }
        turns.sort(Comparator.comparingLong(entry -> entry.getValue().line()));
        for (Map.Entry<Reader, KeptRound.Turn> entry : turns) {
            Reader reader = entry.getKey();
            KeptRound.Turn turn = entry.getValue();
            V view;
            try {
                view = notation.readView(turn.view(), reader.view);
            } catch (IOException | RuntimeException e) {
                throw new InvalidFileException(plan.file(), turn.line(), 1, "$.view: " + e.getMessage(), false);
            }
            reader.view = Optional.of(view);
            repeat(reader.bot, turn, view);
        }
    }

    private void repeat(JavaBotRepeater<B, V, A> bot, KeptRound.Turn turn, V view) throws InterruptedException {
        boolean stops = turn.equals(plan.stop());
        if (stops) {
            listener.beforeStop().run();
        }
        listener.turns().accept(bot.repeat(turn, view, plan.isTimed() && !stops, stops));
    }

    private void playAgain(
            Function<KeptRound.Seat, Participant.JavaBot<B>> bots,
            Function<KeptRound.Seat, Participant.JavaBot<B>> recordedBots)
            throws IOException, InterruptedException {
        TurnGame<V, A> game = start();
        Map<Integer, JavaBotRepeater<B, V, A>> repeaters = new HashMap<>();
        for (KeptRound.Seat seat : plan.seats()) {
            repeaters.put(
                    seat.number(), new JavaBotRepeater<>(spec, seat, bots.apply(seat), plan.searchTime(), () -> game));
        }
        Map<List<Integer>, KeptRound.Turn> recorded = new HashMap<>();
        plan.round()
                .seats()
                .forEach(seat ->
                        seat.turns().forEach(turn -> recorded.put(List.of(seat.number(), turn.number()), turn)));
        int left = plan.seats().stream().mapToInt(seat -> seat.turns().size()).sum();
        int last = plan.seats().stream()
                .flatMap(seat -> seat.turns().stream())
                .mapToInt(KeptRound.Turn::number)
                .max()
                .orElse(0);
        for (int number = spec.firstTurn(); number <= last && !game.isOver(); number++) {
            List<@Nullable A> answers = new ArrayList<>();
            for (int seat = 0; seat < game.seats() && left > 0; seat++) {
                KeptRound.Turn turn = game.isAsked(seat) ? recorded.get(List.of(seat, number)) : null;
                JavaBotRepeater<B, V, A> repeater = repeaters.get(seat);
                if (turn != null && repeater != null) {
                    V view = game.view(seat);
                    checkView(plan.round().seat(seat).orElseThrow(), turn, view);
                    repeat(repeater, turn, view);
                    left--;
                }
                answers.add(
                        turn == null || left == 0
                                ? null
                                : recordedAnswer(game, plan.round().seat(seat).orElseThrow(), turn, recordedBots));
            }
            if (left == 0) {
                return;
            }
            game.step(Actions.copyOf(answers));
        }
        warnOfOtherCourse("at its end");
    }

    private void checkView(KeptRound.Seat seat, KeptRound.Turn turn, V view) {
        boolean isFirst = seat.turns().get(0).equals(turn);
        if (!new TranscriptText<>(spec.protocols()).view(view, isFirst).equals(turn.view())) {
            warnOfOtherCourse("on turn " + turn.number());
        }
    }

    private void warnOfOtherCourse(String where) {
        if (!hasWarned) {
            hasWarned = true;
            listener.warnings()
                    .accept(spec.name() + " has no notation, so the round was played again, and " + where
                            + " it is not as recorded. Give the game's flags as then,"
                            + " and the same versions of the bots.");
        }
    }

    @SuppressWarnings("unchecked") // The answers of a game of a state are its moves.
    private @Nullable A recordedAnswer(
            TurnGame<V, A> game,
            KeptRound.Seat seat,
            KeptRound.Turn turn,
            Function<KeptRound.Seat, Participant.JavaBot<B>> recordedBots)
            throws IOException, InterruptedException {
        String printed = turn.reply().printed();
        boolean hasAnswered = turn.reply().answer() != null;
        TextForm<V, A> form = spec.protocols().text();
        if (spec.starter() instanceof StateRules<?> || (seat.isProgram() && form != null)) {
            try {
                if (!hasAnswered || printed == null) {
                    return null;
                }
                return seat.isProgram() && form != null
                        ? form.read(game.view(seat.number()), List.of(printed.split("\n", -1)))
                        : (A) Integer.valueOf(printed);
            } catch (RuntimeException e) {
                throw new InvalidFileException(
                        plan.file(), turn.line(), 1, "this turn's answer cannot be read: " + e.getMessage(), false);
            }
        }
        if (!originals.containsKey(seat.number())) {
            originals.put(
                    seat.number(),
                    new JavaBotRepeater<>(spec, seat, recordedBots.apply(seat), plan.searchTime(), () -> game));
        }
        A answer = Objects.requireNonNull(originals.get(seat.number()))
                .ask(turn.number(), game.view(seat.number()), turn.reply().limit(), false);
        return hasAnswered ? answer : null;
    }
}

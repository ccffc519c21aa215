package dev.hexpulse.harness.internal.commands;

import dev.hexpulse.harness.game.Strategy;
import dev.hexpulse.harness.game.TurnContext;
import dev.hexpulse.harness.internal.invocation.GuardedBot;
import dev.hexpulse.harness.internal.match.Participant;
import dev.hexpulse.harness.internal.options.GameSettings;
import dev.hexpulse.harness.internal.terminal.Terminal;
import dev.hexpulse.harness.internal.transcript.KeptRound;
import dev.hexpulse.harness.internal.usage.UsageException;
import dev.hexpulse.harness.wire.Notation;
import dev.hexpulse.json.internal.Excerpt;
import dev.hexpulse.json.internal.files.InvalidFileException;
import dev.hexpulse.json.internal.files.JsonObjectText;
import java.io.IOException;
import java.nio.file.Path;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.TreeMap;
import java.util.concurrent.Callable;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/**
 * The command {@code repeat}, which feeds a transcript to a bot. The bot runs on the command's own thread and without a
 * time limit, so a debugger can stop it.
 *
 * @param <V> what a seat sees
 * @param <A> what it answers
 */
@Command(
        name = "repeat",
        description = "Feeds a transcript to a bot, and prints one answer a line.",
        sortOptions = false)
public final class RepeatTranscriptCommand<V, A> implements Callable<Integer> {
    @Parameters(paramLabel = "FILE", description = "What --record has written.")
    Path file = Path.of("");

    @Option(
            names = "--bot",
            paramLabel = "BOT",
            description = "Default: the one that was recorded, or else the first that is registered.")
    @Nullable
    String bot;

    @Option(names = "--seat", paramLabel = "N", description = "Repeats only this seat.")
    @Nullable
    Integer onlySeat;

    @Option(names = "--until", paramLabel = "TURN", description = "Stops after this turn, counted from 1.")
    int until = Integer.MAX_VALUE;

    private final class Seat {
        final GuardedBot<Strategy<V, A>> guard;
        final TurnContext context;
        Optional<V> view = Optional.empty();

        int number;

        Seat(Participant.JavaBot<Strategy<V, A>> participant, long seed) {
            context = TurnContext.onCount(seed);
            guard = new GuardedBot<>(
                    () -> participant.factory().apply(seed),
                    participant,
                    Excerpt.of(participant.name()),
                    System.getLogger("dev.hexpulse.harness"));
        }
    }

    private final GameSettings<Strategy<V, A>> settings;
    private final Notation<V, A> notation;
    private final Terminal terminal;
    private int answers;
    private int differences;

    /** Takes a game, and the protocol of its transcripts. */
    public RepeatTranscriptCommand(GameSettings<Strategy<V, A>> settings, Notation<V, A> notation, Terminal terminal) {
        this.settings = settings;
        this.terminal = terminal;
        this.notation = notation;
    }

    @Override
    public Integer call() throws Exception {
        UsageException.requireRange("--until", until, 1, Integer.MAX_VALUE);
        return terminal.withBotOutputDiverted(() -> {
            KeptRound round = KeptRound.read(file);
            String game = round.header().game();
            if (!game.isEmpty() && !game.equals(settings.game().name())) {
                throw new InvalidFileException(
                        file,
                        "it is a transcript of " + Excerpt.of(game) + ", not of "
                                + settings.game().name());
            }
            Map<Long, Map.Entry<Seat, KeptRound.Turn>> turns = new TreeMap<>();
            for (KeptRound.Seat kept : round.seats()) {
                if (onlySeat == null ? kept.team() == 0 : onlySeat == kept.number()) {
                    Seat seat = new Seat(settings.bots().find(bot == null ? registered(kept.bot()) : bot), kept.seed());
                    seat.number = kept.number();
                    kept.turns().stream()
                            .filter(turn -> turn.number() <= until)
                            .forEach(turn -> turns.put(turn.line(), Map.entry(seat, turn)));
                }
            }
            for (Map.Entry<Seat, KeptRound.Turn> turn : turns.values()) {
                take(turn.getKey(), turn.getValue());
            }
            if (round.isCutShort()) {
                terminal.message("warning: " + file + " is cut short; the turns before that were repeated");
            }
            if (answers == 0) {
                throw new InvalidFileException(
                        file, "it has no turn" + (onlySeat == null ? "" : " of seat " + onlySeat) + " to repeat");
            }
            terminal.message(answers + " answers, of which " + differences + " differ from those recorded");
            return 0;
        });
    }

    private void take(Seat seat, KeptRound.Turn turn) throws InvalidFileException {
        String answer = answer(seat, turn.number(), read(turn, seat));
        String recorded = turn.reply().answer();
        if (recorded != null && !recorded.equals(answer) && differences++ == 0) {
            terminal.message("the first difference is on turn " + turn.number() + " of seat " + seat.number
                    + ", where the recorded answer is " + Excerpt.of(recorded, 300));
        }
    }

    /** A file must not choose a class or a jar to run, so only the names of registered bots are taken from it. */
    private @Nullable String registered(String recorded) {
        return !recorded.contains("@")
                        && settings.bots().entries().stream()
                                .anyMatch(entry -> (recorded + ":").startsWith(entry.name() + ":"))
                ? recorded
                : null;
    }

    private V read(KeptRound.Turn turn, Seat seat) throws InvalidFileException {
        try {
            return notation.readView(turn.view(), seat.view);
        } catch (IOException | RuntimeException e) {
            throw new JsonObjectText("", file, turn.line(), 1, true)
                    .fault(1, 1, "$.view", String.valueOf(e.getMessage()));
        }
    }

    private String answer(Seat seat, int turn, V view) {
        seat.view = Optional.of(view);
        String answer = Objects.requireNonNullElse(
                seat.guard.call(turn, strategy -> notation.writeAnswer(strategy.actWith(view, seat.context))), "null");
        terminal.result(answer);
        answers++;
        return answer;
    }
}

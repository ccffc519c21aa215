package dev.hexpulse.harness.internal.own;

import dev.hexpulse.harness.Harness;
import dev.hexpulse.harness.Stage;
import dev.hexpulse.harness.game.Flag;
import dev.hexpulse.harness.game.Flags;
import dev.hexpulse.harness.game.Strategy;
import dev.hexpulse.harness.internal.match.Participant;
import dev.hexpulse.harness.internal.terminal.Terminal;
import dev.hexpulse.harness.internal.transcript.TranscriptWriter;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.ThreadLocalRandom;
import java.util.concurrent.atomic.AtomicInteger;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine;

/**
 * One run of a game's {@code play}.
 *
 * @param <V> what a seat sees
 * @param <A> what it answers
 */
public final class OwnPlay<V, A> implements Stage<V, A> {
    static final Flag<Optional<Path>> RECORD =
            Flag.file("--record", "Writes what the first bot sees and answers, for repeat. A folder gets a new file.");
    private static final Flag<String> BOT =
            Flag.text("--bot", "", "A name, a class or NAME@FILE.jar. Default: the first that is registered.");

    private final Flags flags;
    private final Participant.Coded<Strategy<V, A>> entrant;
    private final @Nullable TranscriptWriter<V, A> transcript;
    private final Terminal terminal;
    private final AtomicInteger seats = new AtomicInteger();

    private OwnPlay(
            Flags flags,
            Participant.Coded<Strategy<V, A>> entrant,
            @Nullable TranscriptWriter<V, A> transcript,
            Terminal terminal) {
        this.flags = flags;
        this.entrant = entrant;
        this.transcript = transcript;
        this.terminal = terminal;
    }

    /** Returns the command, with the game's own flags before ours. */
    public static <V, A> CommandLine command(
            OwnGame<V, A> game, String description, List<Flag<?>> flags, Harness.Play<V, A> play, Terminal terminal) {
        List<Flag<?>> all = new ArrayList<>(flags);
        all.addAll(game.notation() == null ? List.of(BOT) : List.of(BOT, RECORD));
        return new OwnCommand("play", description, all).doing(values -> {
            Participant.Coded<Strategy<V, A>> entrant =
                    game.roster().find(values.get(BOT).isEmpty() ? null : values.get(BOT));
            try (TranscriptWriter<V, A> transcript =
                    game.transcribe(values.get(RECORD).orElse(null))) {
                play.run(new OwnPlay<>(values, entrant, transcript, terminal));
            }
            return 0;
        });
    }

    @Override
    public Flags flags() {
        return flags;
    }

    @Override
    public Strategy<V, A> newBot() {
        // Bots in processes of their own may have nothing but their dice to set them apart.
        long seed = ThreadLocalRandom.current().nextLong();
        Strategy<V, A> bot = entrant.bots().apply(seed);
        if (transcript == null) {
            return bot;
        }
        TranscriptWriter<V, A>.Track track = transcript.open(seats.getAndIncrement(), entrant.name(), seed);
        AtomicInteger turns = new AtomicInteger();
        return view -> {
            track.saw(turns.incrementAndGet(), view);
            A answer = bot.act(view);
            track.answered(answer);
            return answer;
        };
    }

    @Override
    public Strategy<V, A> newPracticeBot() {
        return entrant.get();
    }

    @Override
    public void print(String line) {
        terminal.resultIfPossible(line);
    }

    @Override
    public void log(String line) {
        terminal.message(line);
    }
}

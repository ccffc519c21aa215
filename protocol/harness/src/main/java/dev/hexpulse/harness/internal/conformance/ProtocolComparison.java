package dev.hexpulse.harness.internal.conformance;

import dev.hexpulse.harness.game.TextForm;
import dev.hexpulse.harness.game.TurnGame;
import dev.hexpulse.harness.internal.transcript.KeptRound;
import dev.hexpulse.harness.wire.FirstInput;
import dev.hexpulse.harness.wire.Notation;
import dev.hexpulse.json.internal.Excerpt;
import dev.hexpulse.json.internal.files.FileKind;
import dev.hexpulse.json.internal.files.InvalidFileException;
import dev.hexpulse.json.internal.files.JsonObjectReader;
import dev.hexpulse.json.internal.files.JsonObjectText;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/**
 * Plays traces and kept rounds on the user's referee, through the game's text protocol.
 *
 * @param protocol null if the game has none, which is an error
 * @param notation null if the game cannot read views
 * @param <V> what a seat sees
 * @param <A> what it answers
 */
public record ProtocolComparison<V, A>(
        Function<FirstInput<V>, ? extends TurnGame<V, A>> starter,
        @Nullable TextForm<V, A> protocol,
        @Nullable Notation<V, A> notation)
        implements FileComparison {
    @Override
    public void compare(Path file, Consumer<ComparedGame> listener, Consumer<String> warnings) throws IOException {
        try (JsonObjectReader objects = new JsonObjectReader(file)) {
            Optional<JsonObjectText> next = objects.next();
            if (next.isEmpty()) {
                throw new InvalidFileException(file, "it holds no turn");
            }
            Optional<FileKind> kind = FileKind.of(next.get());
            if (kind.equals(Optional.of(FileKind.TRANSCRIPT))) {
                compareKeptRound(file, warnings).ifPresent(listener);
                return;
            } else if (kind.isPresent()) {
                throw new InvalidFileException(
                        file, "this is a " + kind.get().noun() + "; give traces, or rounds that --keep has written");
            }
            for (int game = 1; next.isPresent(); game++, next = objects.next()) {
                if (!next.get().whole()) {
                    throw new InvalidFileException(file, "it is cut short in game " + game);
                }
                listener.accept(compare(next.get().parse(TraceParser::read), file, game));
            }
        }
    }

    private Optional<ComparedGame> compareKeptRound(Path file, Consumer<String> warnings) throws IOException {
        KeptRound kept = KeptRound.read(file);
        KeptRound.Ending ending = kept.ending();
        if (ending == null) {
            throw new InvalidFileException(
                    file,
                    (kept.isCutShort() ? "it is cut short, and" : "it")
                            + " does not say how the round ended; conform needs whole rounds, as --keep writes them");
        } else if (ending.error() != null) {
            warnings.accept(file + " is left out, since its referee failed: " + Excerpt.of(ending.error(), 200));
            return Optional.empty();
        }
        List<ComparedGame> results = new ArrayList<>();
        for (ExpectedRound round : new KeptRoundConverter(kept, ending).possibleRounds()) {
            results.add(compare(round, file, 1));
        }
        return results.stream()
                .min(Comparator.comparingInt(game -> game.differences().size()));
    }

    private ComparedGame compare(ExpectedRound round, Path file, int game) throws InvalidFileException {
        if (protocol == null) {
            throw new IllegalArgumentException(
                    "conform needs the game's text protocol; call protocol or text on its Harness");
        } else if (round.turns().isEmpty()) {
            throw new InvalidFileException(file, "game " + game + " holds no turn");
        }
        Optional<List<String>> difference = new RoundComparison<>(round, protocol)
                .firstDifference(() -> starter.apply(new RecordedFirstInput<>(round, notation)))
                .map(lines -> {
                    List<String> text = new ArrayList<>(List.of(file + ", game " + game + ", " + lines.get(0)));
                    lines.stream().skip(1).forEach(line -> text.add("  " + line));
                    return text;
                });
        return new ComparedGame(round.turns().size(), difference.stream().toList());
    }
}

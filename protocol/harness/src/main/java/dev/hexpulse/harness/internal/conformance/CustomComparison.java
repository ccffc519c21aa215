package dev.hexpulse.harness.internal.conformance;

import dev.hexpulse.harness.internal.usage.Wording;
import dev.hexpulse.json.internal.files.InvalidFileException;
import dev.hexpulse.json.internal.files.JsonObjectReader;
import dev.hexpulse.json.internal.files.JsonObjectText;
import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.stream.IntStream;

/** Gives each JSON object of a file to a check that the game has written for its own format of traces. */
public record CustomComparison(GameCheck check) implements FileComparison {
    /** Plays one recorded game on the user's referee. */
    @FunctionalInterface
    public interface GameCheck {
        /** Returns, for each turn, what differs after it, or an empty text. */
        List<String> differences(String trace) throws IOException;
    }

    @Override
    public void compare(Path file, Consumer<ComparedGame> listener, Consumer<String> warnings) throws IOException {
        try (JsonObjectReader traces = new JsonObjectReader(file)) {
            int game = 0;
            long turns = 0;
            for (Optional<JsonObjectText> next = traces.next(); next.isPresent(); next = traces.next()) {
                ComparedGame compared = compare(next.get(), ++game);
                turns += compared.turns();
                listener.accept(compared);
            }
            if (turns == 0) {
                throw new InvalidFileException(file, "it holds no turn");
            }
        }
    }

    private ComparedGame compare(JsonObjectText trace, int game) throws InvalidFileException {
        if (!trace.whole()) {
            throw new InvalidFileException(trace.file(), "it is cut short in game " + game);
        }
        try {
            List<String> turns = check.differences(trace.json());
            return new ComparedGame(
                    turns.size(),
                    IntStream.range(0, turns.size())
                            .filter(turn -> !turns.get(turn).isEmpty())
                            .mapToObj(turn -> List.of(trace.file() + ", game " + game + " differs after "
                                    + Wording.count(turn + 1L, "turn") + ", in " + turns.get(turn)))
                            .toList());
        } catch (IOException | RuntimeException e) {
            throw new InvalidFileException(
                    trace.file(), "game " + game + " is not a whole trace (" + e.getMessage() + ")");
        }
    }
}

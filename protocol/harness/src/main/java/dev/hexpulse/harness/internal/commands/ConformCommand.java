package dev.hexpulse.harness.internal.commands;

import dev.hexpulse.harness.internal.terminal.Terminal;
import dev.hexpulse.harness.internal.usage.Wording;
import dev.hexpulse.json.internal.files.InvalidFileException;
import dev.hexpulse.json.internal.files.JsonObjectReader;
import dev.hexpulse.json.internal.files.JsonObjectText;
import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.concurrent.Callable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** The command {@code conform}, which compares the user's referee with recorded official games. */
@Command(
        name = "conform",
        description = "Compares this referee with recorded official games, and fails if a turn differs.",
        sortOptions = false)
public final class ConformCommand implements Callable<Integer> {
    /** Plays one recorded game on the user's referee. */
    @FunctionalInterface
    public interface Comparison {
        /** Returns, for each turn, what differs after it, or an empty text. */
        List<String> differences(String trace) throws IOException;
    }

    private static final int MOST_LISTED = 20;

    @Parameters(paramLabel = "TRACES", description = "One JSON object for each game, gzipped or not.")
    Path file = Path.of("");

    @Option(names = "--json", description = "Prints one object.")
    boolean json;

    private final Comparison check;
    private final Terminal terminal;

    /** Takes what plays one game. */
    public ConformCommand(Comparison check, Terminal terminal) {
        this.check = check;
        this.terminal = terminal;
    }

    @Override
    public Integer call() throws IOException {
        int games = 0;
        int turns = 0;
        int differ = 0;
        try (JsonObjectReader traces = new JsonObjectReader(file)) {
            for (Optional<JsonObjectText> next = traces.next(); next.isPresent(); next = traces.next()) {
                games++;
                List<String> differences = play(next.get(), games);
                for (int turn = 0; turn < differences.size(); turn++, turns++) {
                    if (!differences.get(turn).isEmpty() && differ++ < MOST_LISTED) {
                        terminal.message("game " + games + " differs after " + Wording.count(turn + 1L, "turn")
                                + ", in " + differences.get(turn));
                    }
                }
            }
        }
        if (turns == 0) {
            throw new InvalidFileException(file, "it holds no turn");
        }
        terminal.result(String.format(
                Locale.ROOT,
                json ? "{\"games\":%d,\"turns\":%d,\"differ\":%d}" : "%d games, %d turns, %d differ",
                games,
                turns,
                differ));
        return differ == 0 ? 0 : 1;
    }

    private List<String> play(JsonObjectText trace, int number) throws InvalidFileException {
        if (!trace.whole()) {
            throw new InvalidFileException(file, "it is cut short in game " + number);
        }
        try {
            return check.differences(trace.json());
        } catch (IOException | RuntimeException e) {
            throw new InvalidFileException(file, "game " + number + " is not a whole trace (" + e.getMessage() + ")");
        }
    }
}

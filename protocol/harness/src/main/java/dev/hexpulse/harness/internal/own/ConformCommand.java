package dev.hexpulse.harness.internal.own;

import dev.hexpulse.harness.Harness;
import dev.hexpulse.harness.internal.terminal.Terminal;
import dev.hexpulse.json.internal.files.Document;
import dev.hexpulse.json.internal.files.Documents;
import dev.hexpulse.json.internal.files.FileFault;
import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.concurrent.Callable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** Holds a referee against games of the contest's own. */
@Command(
        name = "conform",
        description = "Plays the official engine's traces on our referee, and fails if a turn differs.",
        sortOptions = false)
public final class ConformCommand implements Callable<Integer> {
    private static final int MOST_LISTED = 20;

    @Parameters(paramLabel = "TRACES", description = "One JSON object for each game, gzipped or not.")
    Path file = Path.of("");

    @Option(names = "--json", description = "Prints one object.")
    boolean json;

    private final Harness.TraceCheck check;
    private final Terminal terminal;

    /** Takes what plays one game. */
    public ConformCommand(Harness.TraceCheck check, Terminal terminal) {
        this.check = check;
        this.terminal = terminal;
    }

    @Override
    public Integer call() throws IOException {
        int games = 0;
        int turns = 0;
        int differ = 0;
        try (Documents traces = new Documents(file)) {
            for (Optional<Document> next = traces.next(); next.isPresent(); next = traces.next()) {
                games++;
                List<String> differences = play(next.get(), games);
                for (int turn = 0; turn < differences.size(); turn++, turns++) {
                    if (!differences.get(turn).isEmpty() && differ++ < MOST_LISTED) {
                        terminal.message("game " + games + " differs after " + (turn + 1) + " turns, in "
                                + differences.get(turn));
                    }
                }
            }
        }
        if (turns == 0) {
            throw new FileFault(file, "it holds no turn");
        }
        terminal.result(String.format(
                Locale.ROOT,
                json ? "{\"games\":%d,\"turns\":%d,\"differ\":%d}" : "%d games, %d turns, %d differ",
                games,
                turns,
                differ));
        return differ == 0 ? 0 : 1;
    }

    private List<String> play(Document trace, int number) throws FileFault {
        if (!trace.whole()) {
            throw new FileFault(file, "it is cut short in game " + number);
        }
        try {
            return check.differences(trace.json());
        } catch (IOException | RuntimeException e) {
            throw new FileFault(file, "game " + number + " is not a whole trace (" + e.getMessage() + ")");
        }
    }
}

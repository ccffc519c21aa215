package dev.hexpulse.harness.internal.commands;

import dev.hexpulse.harness.internal.conformance.FileComparison;
import dev.hexpulse.harness.internal.terminal.Terminal;
import dev.hexpulse.json.internal.files.InvalidFileException;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.Callable;
import java.util.stream.Stream;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** The command {@code conform}, which compares the user's referee with recorded official games. */
@Command(
        name = "conform",
        description = "Compares this referee with recorded official games, and fails if a turn differs.",
        sortOptions = false)
public final class ConformCommand implements Callable<Integer> {
    private static final int MOST_LISTED = 20;

    @Parameters(
            paramLabel = "TRACES",
            arity = "1..*",
            description = "Files of traces or of kept rounds, gzipped or not. A folder stands for its *.jsonl.gz and"
                    + " *.jsonl files.")
    List<Path> paths = new ArrayList<>();

    @Option(names = "--json", description = "Prints one object.")
    boolean json;

    private final FileComparison comparison;
    private final Terminal terminal;
    private long games;
    private long turns;
    private long differ;

    /** Takes what plays the games of one file. */
    public ConformCommand(FileComparison comparison, Terminal terminal) {
        this.comparison = comparison;
        this.terminal = terminal;
    }

    @Override
    public Integer call() throws Exception {
        terminal.withBotOutputDiverted(() -> {
            for (Path path : paths) {
                for (Path file : filesOf(path)) {
                    comparison.compare(file, this::count, text -> terminal.message("warning: " + text));
                }
            }
            return differ;
        });
        if (games == 0) {
            throw new IOException("no game was compared; keep rounds that the referee plays to their end");
        } else if (differ > MOST_LISTED) {
            terminal.message("only the first " + MOST_LISTED + " differences are shown");
        }
        terminal.result(
                json
                        ? "{\"games\":" + games + ",\"turns\":" + turns + ",\"differ\":" + differ + "}"
                        : games
                                + (games == 1 ? " game, " : " games, ")
                                + turns
                                + (turns == 1 ? " turn, " : " turns, ")
                                + differ
                                + (differ == 1 ? " differs" : " differ"));
        return differ == 0 ? 0 : 1;
    }

    private static List<Path> filesOf(Path path) throws IOException {
        if (!Files.isDirectory(path)) {
            return List.of(path);
        }
        try (Stream<Path> entries = Files.list(path)) {
            List<Path> files = entries.filter(file -> file.toString().endsWith(".jsonl.gz")
                            || file.toString().endsWith(".jsonl"))
                    .filter(Files::isRegularFile)
                    .sorted()
                    .toList();
            if (files.isEmpty()) {
                throw new InvalidFileException(
                        path, "this folder has no *.jsonl.gz or *.jsonl file; fill it with tournament --keep");
            }
            return files;
        }
    }

    private void count(FileComparison.ComparedGame game) {
        games++;
        turns += game.turns();
        for (List<String> difference : game.differences()) {
            if (differ++ < MOST_LISTED) {
                difference.forEach(terminal::message);
            }
        }
    }
}

package dev.hexpulse.harness.internal.commands;

import dev.hexpulse.harness.internal.cold.ColdRun;
import dev.hexpulse.harness.internal.cold.CorePinning;
import dev.hexpulse.harness.internal.cold.EntryCompiler;
import dev.hexpulse.harness.internal.options.ProgramOptions;
import dev.hexpulse.harness.internal.process.ProgramCommand;
import dev.hexpulse.harness.internal.process.ScratchFolder;
import dev.hexpulse.harness.internal.terminal.Terminal;
import dev.hexpulse.harness.internal.text.ColdText;
import dev.hexpulse.harness.internal.transcript.KeptRound;
import dev.hexpulse.harness.internal.usage.UsageException;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.concurrent.Callable;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** The command {@code cold}. */
@Command(
        name = "cold",
        description = "Starts a bot afresh on one core for each kept round, and checks its turns against the limits.",
        sortOptions = false)
public final class ColdCommand implements Callable<Integer> {
    @Parameters(arity = "1..*", paramLabel = "FILE", description = "Rounds that --keep has written, or their folder.")
    List<Path> kept = new ArrayList<>();

    @Option(names = "--entry", paramLabel = "FILE", description = "The file to submit, such as target/Player.java.")
    @Nullable
    Path entry;

    @Option(
            names = "--bot",
            paramLabel = "NAME=CMD",
            description = "Any program, in place of --entry. If a kept bot has its name, it takes only those seats.")
    @Nullable
    String bot;

    @Option(names = "--seat", paramLabel = "N", description = "Only this seat's inputs, from 0. Default: each seat's.")
    @Nullable
    Integer seat;

    @Option(
            names = "--first-ms",
            paramLabel = "N",
            description = "The limit for the first turn. Default: the kept one; on a contest's referee at most 1000.")
    @Nullable
    Integer firstMillis;

    @Option(
            names = "--think-ms",
            paramLabel = "N",
            description = "The limit for each later turn. Default: the kept one; on a contest's referee at most 100.")
    @Nullable
    Integer thinkMillis;

    @Option(names = "--json", description = "Prints the time of every turn as one JSON object.")
    boolean json;

    private final Terminal terminal;

    /** Prints to this terminal. */
    public ColdCommand(Terminal terminal) {
        this.terminal = terminal;
    }

    @Override
    public Integer call() throws IOException, InterruptedException {
        ColdRun.TurnLimits limits =
                new ColdRun.TurnLimits(limit("--first-ms", firstMillis), limit("--think-ms", thinkMillis));
        ColdText text;
        if (bot != null && entry == null) {
            Map.Entry<String, String> program = ProgramOptions.split(bot);
            ProgramCommand command = UsageException.reading(() -> ProgramCommand.parse(program.getValue()));
            text = run(files(), program.getKey(), command, limits);
        } else if (entry != null && bot == null) {
            List<Path> files = files();
            try (ScratchFolder classes = new ScratchFolder()) {
                text = run(files, "", EntryCompiler.compile(entry, classes.path()), limits);
            }
        } else {
            throw new UsageException("name one bot, either as --entry Player.java or as --bot \"NAME=COMMAND\"");
        }
        terminal.result(json ? text.json() : text.words());
        return text.isInTime() ? 0 : 1;
    }

    private static @Nullable Duration limit(String flag, @Nullable Integer millis) {
        return millis == null
                ? null
                : Duration.ofMillis(UsageException.requireRange(flag, millis, 1, Integer.MAX_VALUE));
    }

    private List<Path> files() throws IOException {
        List<Path> files = new ArrayList<>();
        for (Path path : kept) {
            if (!Files.isDirectory(path)) {
                files.add(path);
                continue;
            }
            try (Stream<Path> inside = Files.list(path)) {
                List<Path> rounds = inside.filter(
                                file -> file.getFileName().toString().matches("[^.].*\\.jsonl(\\.gz)?"))
                        .sorted()
                        .toList();
                UsageException.require(
                        !rounds.isEmpty(), path + " has no kept round; write some with tournament --keep " + path);
                files.addAll(rounds);
            }
        }
        return files;
    }

    private ColdText run(List<Path> files, String name, ProgramCommand command, ColdRun.TurnLimits limits)
            throws IOException, InterruptedException {
        CorePinning pinning = CorePinning.ofThisMachine();
        List<ColdText.SeatRun> runs = new ArrayList<>();
        for (int done = 0; done < files.size(); done++) {
            terminal.status("round " + (done + 1) + " of " + files.size(), done == 0);
            KeptRound round = KeptRound.read(files.get(done));
            for (KeptRound.Seat each : seatsOf(round, name)) {
                runs.add(new ColdText.SeatRun(
                        files.get(done),
                        each.number(),
                        ColdRun.of(command, pinning, round.header().referee(), each, limits)));
            }
        }
        UsageException.require(
                !runs.isEmpty(),
                seat == null
                        ? "these rounds have no input that a program can read; keep rounds of a game with a protocol"
                        : "these rounds have no input for seat " + seat + "; seats count from 0");
        return new ColdText(runs, pinning.isPinned());
    }

    private List<KeptRound.Seat> seatsOf(KeptRound round, String name) {
        boolean hasPlayed = round.seats().stream().anyMatch(each -> each.bot().equals(name));
        return round.seats().stream()
                .filter(each -> seat == null ? !hasPlayed || each.bot().equals(name) : each.number() == seat)
                .filter(each -> !ColdRun.turnsWithInput(each).isEmpty())
                .toList();
    }
}

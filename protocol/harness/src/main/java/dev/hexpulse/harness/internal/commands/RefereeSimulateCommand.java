package dev.hexpulse.harness.internal.commands;

import dev.hexpulse.harness.internal.options.KeepOption;
import dev.hexpulse.harness.internal.options.RefereeOptions;
import dev.hexpulse.harness.internal.process.ScratchFolder;
import dev.hexpulse.harness.internal.terminal.Terminal;
import dev.hexpulse.harness.internal.text.ResultText;
import dev.hexpulse.harness.internal.transcript.KeptRound;
import dev.hexpulse.harness.internal.usage.UsageException;
import dev.hexpulse.harness.internal.viewer.KeptFilm;
import dev.hexpulse.harness.internal.viewer.ViewerPage;
import dev.hexpulse.harness.result.MatchOutcome;
import dev.hexpulse.harness.run.MatchRunner;
import dev.hexpulse.json.internal.JsonOutput;
import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.concurrent.Callable;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

/** The command {@code simulate} of {@code hexpulse.jar}. */
@Command(
        name = "simulate",
        description = "Plays one round on a contest's own referee, and prints the standings.",
        sortOptions = false)
public final class RefereeSimulateCommand implements Callable<Integer> {
    @Mixin
    RefereeOptions options;

    @Option(names = "--seed", paramLabel = "N", description = "The seed that the referee gets. Default: 1.")
    long seed = 1;

    @Option(
            names = "--teams",
            paramLabel = "N",
            description = "The teams of the round, which the bots fill in turn. Default: one for each bot, at least 2.")
    @Nullable
    Integer teams;

    @Option(names = "--json", description = "Prints the result as one JSON object.")
    boolean json;

    @Option(names = "--page", paramLabel = "PAGE", description = "Writes the round as a page for the browser.")
    @Nullable
    Path page;

    @Mixin
    KeepOption keep = new KeepOption();

    private final Terminal terminal;

    /** Prints to this terminal. */
    public RefereeSimulateCommand(Terminal terminal) {
        this.terminal = terminal;
        options = new RefereeOptions(terminal);
    }

    @Override
    public Integer call() throws IOException, InterruptedException {
        int bots = options.names().size();
        UsageException.require(bots > 0, "name the bots in the order of their seats, each as --bot NAME=CMD");
        MatchRunner<Void> match = options.competition(teams == null && bots > 2 ? Integer.valueOf(bots) : teams)
                .match()
                .seed(seed);
        keep.folder().ifPresent(match::keep);
        if (page == null) {
            print(match.play());
        } else {
            playWithPage(match, page);
        }
        return 0;
    }

    /** A page is made from a kept round, so without {@code --keep} the round is kept for a moment. */
    private void playWithPage(MatchRunner<Void> match, Path path) throws IOException, InterruptedException {
        try (ViewerPage viewer = ViewerPage.claim(path);
                ScratchFolder scratch = new ScratchFolder()) {
            MatchOutcome outcome =
                    match.keep(keep.folder().orElse(scratch.path())).play();
            print(outcome);
            Path file = outcome.keptFile().orElseThrow();
            KeptFilm.addTo(viewer, KeptRound.read(file), file, null, text -> terminal.message("warning: " + text));
            terminal.message("watch the round: " + viewer.write());
        }
    }

    private void print(MatchOutcome outcome) {
        outcome.warnings().forEach(warning -> terminal.message("warning: " + warning));
        if (keep.folder().isPresent()) {
            terminal.message("kept the round: " + outcome.keptFile().orElseThrow());
        }
        ResultText result = new ResultText(outcome, List.of());
        terminal.result(json ? result.json(List.of(), team -> failure(outcome, team)) : result.tableWithFailures());
    }

    private static Map<String, String> failure(MatchOutcome outcome, int team) {
        return outcome.teams()
                .get(team)
                .failure()
                .map(failure -> Map.of(
                        "failure",
                        JsonOutput.text(out -> out.object()
                                .field("turn", failure.turn())
                                .field("cause", failure.cause())
                                .end())))
                .orElse(Map.of());
    }
}

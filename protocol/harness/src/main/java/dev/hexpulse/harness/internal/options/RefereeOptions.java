package dev.hexpulse.harness.internal.options;

import dev.hexpulse.harness.internal.process.ProgramCommand;
import dev.hexpulse.harness.internal.terminal.Terminal;
import dev.hexpulse.harness.internal.tournament.RefereeCommand;
import dev.hexpulse.harness.internal.usage.UsageException;
import dev.hexpulse.harness.result.MatchOutcome;
import dev.hexpulse.harness.result.TournamentResult;
import dev.hexpulse.harness.run.Competition;
import dev.hexpulse.harness.run.TournamentRunner;
import java.io.IOException;
import java.nio.file.Path;
import java.time.Duration;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

/** The flags of {@code tournament} and {@code tune} for programs on a contest's own referee. */
public final class RefereeOptions implements CompetitionOptions {
    private static final int USUAL_ROUND_MILLIS = 120_000;

    @Option(
            names = "--referee",
            paramLabel = "CMD",
            description = "The command that plays one round. It must print a score for each seat, or JSON with ranks."
                    + " In it, {seed} stands for the seed, and {1}, {2} and so on for the commands of the bots.")
    @Nullable
    String referee;

    @Mixin
    ProgramOptions programs = new ProgramOptions();

    @Option(
            names = "--round-ms",
            paramLabel = "N",
            description = "The referee's time limit for one whole round. Default: 120000.")
    int roundMillis = USUAL_ROUND_MILLIS;

    private final Terminal terminal;
    private @Nullable RefereeCommand parsed;

    /** Logs to this terminal. */
    public RefereeOptions(Terminal terminal) {
        this.terminal = terminal;
    }

    @Override
    public List<String> names() {
        return programs.names();
    }

    @Override
    public List<String> flagsForPlaying() {
        return List.of("--referee", "--round-ms", "--logs");
    }

    @Override
    public Competition<Void> competition(@Nullable Integer teams) throws IOException {
        String line = referee;
        if (line == null) {
            throw new UsageException("name the referee, as in --referee \"java -jar referee.jar {seed} {1} {2}\"");
        }
        Competition<Void> competition = Competition.onReferee(
                line, Duration.ofMillis(UsageException.requireRange("--round-ms", roundMillis, 1, Integer.MAX_VALUE)));
        if (teams != null) {
            competition.teams(teams);
        }
        parsed = UsageException.reading(() -> new RefereeCommand(line, teams));
        if (!parsed.program().equals(ProgramCommand.parse(line))) {
            terminal.message(
                    "the referee's command has no {1}, so it is called as cg-brutaltester would: " + parsed.program());
        } else if (!line.contains("{seed}")) {
            terminal.message(
                    "warning: the referee's command has no {seed}, so the bots do not swap seats on the same map");
        }
        Map<String, String> commands = programs.commands();
        names().forEach(name -> competition.program(name, Objects.requireNonNull(commands.get(name))));
        return programs.logs == null ? competition : competition.logs(programs.logs);
    }

    @Override
    public TournamentResult read(List<Path> files) throws IOException {
        return TournamentRunner.read(files);
    }

    @Override
    public Function<MatchOutcome, String> replayCommands(TournamentResult result) {
        RefereeCommand command = parsed;
        Map<String, String> commands = programs.commands();
        return round -> command == null
                ? ""
                : command.filled(
                                round.seed(),
                                round.teams().stream()
                                        .map(team -> commands.get(team.bot()))
                                        .toList())
                        .toString();
    }
}

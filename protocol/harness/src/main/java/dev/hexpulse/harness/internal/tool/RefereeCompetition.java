package dev.hexpulse.harness.internal.tool;

import dev.hexpulse.harness.internal.commands.CompetitionOptions;
import dev.hexpulse.harness.internal.commands.ProgramOptions;
import dev.hexpulse.harness.internal.match.TeamCount;
import dev.hexpulse.harness.internal.process.ProgramCommand;
import dev.hexpulse.harness.internal.process.ProgramLogs;
import dev.hexpulse.harness.internal.results.GameResultsInfo;
import dev.hexpulse.harness.internal.results.TournamentSetup;
import dev.hexpulse.harness.internal.terminal.Terminal;
import dev.hexpulse.harness.internal.terminal.UsageException;
import dev.hexpulse.harness.internal.tournament.MatchExecutor;
import dev.hexpulse.harness.internal.tournament.RefereeCommand;
import dev.hexpulse.harness.internal.tournament.RefereeExecutor;
import java.io.IOException;
import java.time.Duration;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

/** Programs on a contest's own referee. */
public final class RefereeCompetition implements CompetitionOptions {
    private static final int USUAL_ROUND_MILLIS = 120_000;

    @Option(
            names = "--referee",
            paramLabel = "CMD",
            description =
                    "Plays one round, and prints a score a line or JSON with ranks. In it {seed} stands for the seed,"
                            + " and {1}, {2} and so on for the bots' commands.")
    @Nullable
    String referee;

    @Mixin
    ProgramOptions programs = new ProgramOptions();

    @Option(
            names = "--round-ms",
            paramLabel = "N",
            description = "Ends a referee that takes longer over one round. Default: 120000.")
    int roundMillis = USUAL_ROUND_MILLIS;

    private final Terminal terminal;
    private @Nullable RefereeExecutor venue;

    /** Logs to this terminal. */
    public RefereeCompetition(Terminal terminal) {
        this.terminal = terminal;
    }

    @Override
    public GameResultsInfo dialect() {
        return GameResultsInfo.plain(namesBots() ? RefereeExecutor.GAME : null);
    }

    @Override
    public List<String> names() {
        return programs.names();
    }

    @Override
    public Optional<Integer> teamsAgainstItself() {
        return Optional.empty();
    }

    @Override
    public List<String> flagsOfPlay() {
        return List.of("--referee", "--round-ms", "--logs");
    }

    @Override
    public Optional<String> sdk() {
        return Optional.empty();
    }

    @Override
    public MatchExecutor venue(@Nullable Integer teams) throws IOException {
        String line = referee;
        if (line == null) {
            throw new UsageException("name the referee, as in --referee \"java -jar referee.jar {seed} {1} {2}\"");
        }
        if (teams != null) {
            UsageException.requireRange("--teams", teams, 1, TeamCount.LIMIT);
        }
        RefereeCommand command = UsageException.reading(() -> new RefereeCommand(line, teams));
        if (!command.program().equals(ProgramCommand.parse(line))) {
            terminal.message(
                    "the referee's command has no {1}, so it is called as cg-brutaltester would: " + command.program());
        } else if (!line.contains("{seed}")) {
            terminal.message(
                    "warning: the referee's command has no {seed}, so the bots do not swap seats on the same map");
        }
        UsageException.requireRange("the number of --bot", programs.names().size(), 1, TeamCount.LIMIT);
        venue = new RefereeExecutor(
                command,
                programs.names(),
                programs.commands(),
                Duration.ofMillis(UsageException.requireRange("--round-ms", roundMillis, 1, Integer.MAX_VALUE)),
                programs.logsOr(ProgramLogs.NONE));
        return venue;
    }

    @Override
    public Optional<ProgramCommand> replay(TournamentSetup setup, long seed, List<String> bots) {
        return Optional.ofNullable(venue).map(known -> known.command(seed, bots));
    }
}

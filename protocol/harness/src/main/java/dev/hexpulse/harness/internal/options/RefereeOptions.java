package dev.hexpulse.harness.internal.options;

import dev.hexpulse.harness.internal.codingame.GameConfig;
import dev.hexpulse.harness.internal.codingame.GameFiles;
import dev.hexpulse.harness.internal.process.ProgramCommand;
import dev.hexpulse.harness.internal.terminal.Terminal;
import dev.hexpulse.harness.internal.tournament.RefereeCommand;
import dev.hexpulse.harness.internal.usage.UsageException;
import dev.hexpulse.harness.result.MatchOutcome;
import dev.hexpulse.harness.result.TeamOutcome;
import dev.hexpulse.harness.result.TournamentResult;
import dev.hexpulse.harness.run.Competition;
import dev.hexpulse.harness.run.TournamentRunner;
import java.io.IOException;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

/** The flags of {@code simulate}, {@code tournament} and {@code tune} for programs on a contest's own referee. */
public final class RefereeOptions implements CompetitionOptions {
    private static final int USUAL_ROUND_MILLIS = 120_000;

    @Option(
            names = "--codingame",
            paramLabel = "PATH",
            description = "A game on CodinGame's engine, unchanged: the folder of its Maven project, which you have"
                    + " built, or its jar or class path.")
    @Nullable
    String codinGame;

    @Option(
            names = "--league",
            paramLabel = "N",
            description = "With --codingame, the level of the rules, from 1. Default: the full rules.")
    @Nullable
    Integer league;

    @Option(
            names = "--referee",
            paramLabel = "CMD",
            description = "The command that plays one round. It must print a score for each seat, or JSON with ranks."
                    + " In it, {seed} stands for the seed, and {1}, {2} and so on for the commands of the bots.")
    @Nullable
    String referee;

    @Option(
            names = "--old-referee",
            paramLabel = "CMD",
            description = "The command of a referee with cg-brutaltester's old protocol, which begins with ###Start.")
    @Nullable
    String oldReferee;

    @Mixin
    ProgramOptions programs = new ProgramOptions();

    @Option(
            names = "--think-ms",
            paramLabel = "N",
            description = "With --old-referee, a bot's time for a turn. The first turn has 1000 more. Default: 1000.")
    @Nullable
    Integer thinkMillis;

    @Option(
            names = "--round-ms",
            paramLabel = "N",
            description = "The referee's time limit for one whole round. Default: 120000.")
    @Nullable
    Integer roundMillis;

    @Option(
            names = "--time-factor",
            paramLabel = "X",
            description = "With --codingame or --old-referee, multiplies all time limits: try 3 on a busy machine, and"
                    + " 100000 under a debugger. Default: 1.")
    @Nullable
    Double timeFactor;

    private final Terminal terminal;
    private @Nullable RefereeCommand parsed;

    /** Logs to this terminal. */
    public RefereeOptions(Terminal terminal) {
        this.terminal = terminal;
    }

    @Option(
            names = "--bots",
            split = ",",
            paramLabel = "BOT",
            description = "Programs of --bot with values for their knobs, as in mine,mine:guards=6.")
    void chooseBots(List<String> names) {
        programs.chosen = names.stream().map(String::strip).toList();
    }

    @Override
    public List<String> names() {
        return programs.names();
    }

    @Override
    public List<String> flagsForPlaying() {
        return Stream.concat(refereeFlags().keySet().stream(), Stream.of("--logs"))
                .toList();
    }

    /** Returns each flag about the referee, with its value if it was given. */
    private Map<String, Optional<Object>> refereeFlags() {
        Map<String, Optional<Object>> flags = new LinkedHashMap<>();
        flags.put("--codingame", Optional.ofNullable(codinGame));
        flags.put("--league", Optional.ofNullable(league));
        flags.put("--referee", Optional.ofNullable(referee));
        flags.put("--old-referee", Optional.ofNullable(oldReferee));
        flags.put("--think-ms", Optional.ofNullable(thinkMillis));
        flags.put("--round-ms", Optional.ofNullable(roundMillis));
        flags.put("--time-factor", Optional.ofNullable(timeFactor));
        return flags;
    }

    @Override
    public Competition<Void> competition(@Nullable Integer teams) throws IOException {
        Competition<Void> competition = onReferee(teams);
        Optional.ofNullable(teams).ifPresent(competition::teams);
        Optional.ofNullable(league).ifPresent(competition::league);
        Optional.ofNullable(timeFactor).ifPresent(competition::timeFactor);
        if (thinkMillis != null) {
            competition.thinkTime(millis("--think-ms", thinkMillis));
        }
        Map<String, String> commands = programs.commands();
        names().forEach(name -> competition.program(name, Objects.requireNonNull(commands.get(name))));
        return programs.logs == null ? competition : competition.logs(programs.logs);
    }

    private Competition<Void> onReferee(@Nullable Integer teams) throws IOException {
        UsageException.require(
                Stream.of(codinGame, referee, oldReferee)
                                .filter(Objects::nonNull)
                                .count()
                        < 2,
                "there can be only one referee; keep one of --codingame, --referee and --old-referee");
        Duration limit = millis("--round-ms", Objects.requireNonNullElse(roundMillis, USUAL_ROUND_MILLIS));
        if (codinGame != null) {
            if (league == null) {
                int level = GameFiles.find(codinGame).config().topLeague();
                terminal.message("playing league " + level + ", the highest "
                        + (level == GameConfig.MAX_LEAGUE ? "that the engine has" : "that the game's project names")
                        + "; --league N plays another");
            }
            return Competition.onCodinGame(codinGame, limit);
        } else if (oldReferee != null) {
            return Competition.onOldReferee(oldReferee, limit);
        }
        String line = referee;
        if (line == null) {
            throw new UsageException("name the referee, as in --referee \"java -jar referee.jar {seed} {1} {2}\","
                    + " --codingame FOLDER or --old-referee CMD");
        }
        Competition<Void> competition = Competition.onReferee(line, limit);
        Optional.ofNullable(teams).ifPresent(competition::teams);
        parsed = UsageException.reading(() -> new RefereeCommand(line, teams));
        if (!parsed.program().equals(ProgramCommand.parse(line))) {
            terminal.message(
                    "the referee's command has no {1}, so it is called as cg-brutaltester would: " + parsed.program());
        } else if (!line.contains("{seed}")) {
            terminal.message(
                    "warning: the referee's command has no {seed}, so the bots do not swap seats on the same map");
        }
        return competition;
    }

    private static Duration millis(String flag, int value) {
        return Duration.ofMillis(UsageException.requireRange(flag, value, 1, Integer.MAX_VALUE));
    }

    @Override
    public Function<String, List<String>> repeatFlags() {
        return programs::flagFor;
    }

    @Override
    public TournamentResult read(List<Path> files) throws IOException {
        return TournamentRunner.read(files);
    }

    @Override
    public Function<MatchOutcome, String> replayCommands(TournamentResult result) {
        RefereeCommand command = parsed;
        Map<String, String> commands = programs.commands();
        return round -> {
            List<String> bots = round.teams().stream().map(TeamOutcome::bot).toList();
            if (!commands.keySet().containsAll(bots)) {
                return "";
            }
            return command == null
                    ? simulateCommand(round.seed(), bots)
                    : command.filled(
                                    round.seed(),
                                    bots.stream().map(commands::get).toList())
                            .toString();
        };
    }

    private String simulateCommand(long seed, List<String> bots) {
        List<String> words = new ArrayList<>(List.of("simulate"));
        refereeFlags().forEach((flag, value) -> value.ifPresent(given -> words.addAll(List.of(flag, "" + given))));
        words.addAll(List.of("--seed", Long.toString(seed)));
        words.addAll(programs.seatingFlags(bots));
        return RestartCommand.with(words).toString();
    }
}

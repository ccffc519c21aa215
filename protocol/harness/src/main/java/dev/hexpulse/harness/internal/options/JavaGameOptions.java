package dev.hexpulse.harness.internal.options;

import dev.hexpulse.harness.game.Flag;
import dev.hexpulse.harness.internal.match.GameSpec;
import dev.hexpulse.harness.internal.usage.UsageException;
import dev.hexpulse.harness.result.MatchOutcome;
import dev.hexpulse.harness.result.TeamOutcome;
import dev.hexpulse.harness.result.TournamentResult;
import dev.hexpulse.harness.run.Competition;
import dev.hexpulse.harness.run.TournamentRunner;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine;
import picocli.CommandLine.Option;

/**
 * The flags of {@code tournament} and {@code tune} for a game in Java.
 *
 * @param <B> the interface that its bots implement
 */
public final class JavaGameOptions<B> implements CompetitionOptions {
    @Option(
            names = "--map",
            split = ",",
            paramLabel = "NAME",
            description = "The maps, which are used in turn. Default: the game's own choice.")
    List<String> maps = new ArrayList<>();

    private final BotOptions<B> bots;

    private JavaGameOptions(BotOptions<B> bots) {
        this.bots = bots;
    }

    /** Returns a command that has these flags. */
    public static <B> CommandLine command(GameSettings<B> settings, Function<CompetitionOptions, Object> command) {
        BotOptions<B> bots = new BotOptions<>(settings);
        return bots.addTo(new CommandLine(command.apply(new JavaGameOptions<>(bots))), List.of());
    }

    @Override
    public List<String> names() {
        return bots.names();
    }

    /** A game with a setup of its own can tell its flags from stored rules. Other results do not hold file names. */
    private boolean canReplayStoredRounds() {
        return !bots.settings.setup().flags().isEmpty();
    }

    @Override
    public List<String> flagsForPlaying() {
        return Stream.concat(
                        canReplayStoredRounds()
                                ? Stream.of("--map", "--logs")
                                : Stream.of("--map", "--think-ms", "--logs"),
                        bots.settings.game().flags().stream().map(Flag::name))
                .toList();
    }

    @Override
    public Competition<B> competition(@Nullable Integer teams) throws IOException {
        GameSpec<B, ?, ?> game = bots.defineGame();
        List<String> names =
                bots.bots.isEmpty() ? bots.filled(game, names(), game.teams().min()) : names();
        Competition<B> competition =
                bots.competition(game, names, Map.of(), null).maps(maps);
        return teams == null ? competition : competition.teams(teams);
    }

    @Override
    public TournamentResult read(List<Path> files) throws IOException {
        return TournamentRunner.read(bots.settings.game(), files);
    }

    @Override
    public Function<MatchOutcome, String> replayCommands(TournamentResult result) throws IOException {
        if (names().isEmpty() && !canReplayStoredRounds()) {
            return round -> "";
        }
        List<String> settings = new ArrayList<>(bots.gameFlags.words());
        try {
            settings.addAll(bots.settings.setup().argumentsFor(result.rules(), bots.setupFlags.values()));
        } catch (IllegalArgumentException e) {
            throw new UsageException(String.valueOf(e.getMessage()));
        }
        settings.addAll(bots.thinkMillis == null ? List.of() : List.of("--think-ms", bots.thinkMillis.toString()));
        return round -> replayCommand(round, settings);
    }

    private String replayCommand(MatchOutcome round, List<String> settings) {
        List<String> names = round.teams().stream().map(TeamOutcome::bot).toList();
        List<String> words = new ArrayList<>(
                List.of("simulate", "--bots", String.join(",", names), "--seed", Long.toString(round.seed())));
        words.addAll(round.map().isEmpty() ? List.of() : List.of("--map", round.map()));
        bots.programs.commands().forEach((name, command) -> {
            if (names.stream().anyMatch(bot -> (bot + ":").startsWith(name + ":"))) {
                words.addAll(List.of("--bot", name + "=" + command));
            }
        });
        words.addAll(settings);
        words.addAll(List.of("--page", "seed-" + round.seed() + ".html"));
        return RestartCommand.with(words).toString();
    }
}

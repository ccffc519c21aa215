package dev.hexpulse.harness.internal.options;

import dev.hexpulse.harness.command.ReplayFormat;
import dev.hexpulse.harness.game.Flag;
import dev.hexpulse.harness.game.Flags;
import dev.hexpulse.harness.internal.match.GameSpec;
import dev.hexpulse.harness.internal.usage.UsageException;
import dev.hexpulse.harness.result.MatchOutcome;
import dev.hexpulse.harness.result.TeamOutcome;
import dev.hexpulse.harness.result.TournamentResult;
import dev.hexpulse.harness.run.Competition;
import dev.hexpulse.harness.run.TournamentRunner;
import dev.hexpulse.json.internal.JsonInput;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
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

    /** For a game with a setup of its own, --think-ms goes into the commands of a merged report. */
    private boolean canReplayStoredRounds() {
        return !bots.settings.setup().flags().isEmpty();
    }

    @Override
    public List<String> flagsForPlaying() {
        return Stream.concat(
                        canReplayStoredRounds()
                                ? Stream.of("--map", "--logs")
                                : Stream.of("--map", "--think-ms", BotOptions.SEARCH_MS, "--logs"),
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
        Optional<List<String>> gameFlags =
                names().isEmpty() ? storedFlags(result.rules()) : Optional.of(bots.gameFlags.words());
        if (gameFlags.isEmpty()) {
            return round -> "";
        }
        List<String> settings = new ArrayList<>(gameFlags.get());
        try {
            settings.addAll(bots.settings.setup().argumentsFor(result.rules(), bots.setupFlags.values()));
        } catch (IllegalArgumentException e) {
            throw new UsageException(String.valueOf(e.getMessage()));
        }
        settings.addAll(bots.thinkMillis == null ? List.of() : List.of("--think-ms", bots.thinkMillis.toString()));
        bots.searchMillis().ifPresent(millis -> settings.addAll(List.of(BotOptions.SEARCH_MS, millis.toString())));
        return round -> names().isEmpty() && !round.teams().stream().allMatch(team -> isJavaBot(team.bot()))
                ? ""
                : replayCommand(round, settings);
    }

    @Override
    public Function<String, List<String>> repeatFlags() {
        return bot -> {
            List<String> program = bots.programs.flagFor(bot);
            if (!program.isEmpty()) {
                // A program on a network does not read its standard input.
                return bots.settings.game().protocols().host() == null ? program : List.of();
            }
            List<String> words = new ArrayList<>(List.of("--bot", bot));
            Stream.concat(bots.gameFlags.words().stream(), bots.setupFlags.words().stream())
                    .filter(word -> word.startsWith("--"))
                    .forEach(words::add);
            bots.searchMillis().ifPresent(millis -> words.addAll(List.of(BotOptions.SEARCH_MS, millis.toString())));
            return words;
        };
    }

    @Override
    public @Nullable ReplayFormat replayFormat() {
        return bots.settings.replayFormat();
    }

    /**
     * Returns the game's flags as stored rules have them. It is empty if one named a file, of which only a hash is
     * kept.
     */
    private Optional<List<String>> storedFlags(String rules) {
        Map<String, String> stored = JsonInput.parse(rules, in -> {
            Map<String, String> values = new HashMap<>();
            for (JsonInput.Fields fields = in.object(); fields.next(); ) {
                values.put(fields.name(), fields.name().startsWith("--") ? in.string() : in.compact());
            }
            return values;
        });
        List<String> words = new ArrayList<>();
        for (Flag<?> flag : bots.settings.game().flags()) {
            Object usual = Flags.DEFAULTS.get(flag);
            String value = stored.getOrDefault(flag.name(), "");
            if (!value.equals(usual instanceof Optional<?> ? "" : usual.toString())) {
                if (usual instanceof Optional<?>
                        || flag.takesWords()
                        || !flag.name().startsWith("--")) {
                    return Optional.empty();
                }
                words.add(flag.name() + "=" + value);
            }
        }
        return Optional.of(words);
    }

    /** A stored name that is not registered, and is neither a class nor in a jar, belonged to a program. */
    private boolean isJavaBot(String name) {
        return !bots.settings.game().protocols().takePrograms()
                || name.matches(".*(@|\\.jar).*")
                || bots.settings.bots().entries().stream().anyMatch(bot -> (name + ":").startsWith(bot.name() + ":"));
    }

    private String replayCommand(MatchOutcome round, List<String> settings) {
        List<String> names = round.teams().stream().map(TeamOutcome::bot).toList();
        List<String> words = new ArrayList<>(
                List.of("simulate", "--bots", String.join(",", names), "--seed", Long.toString(round.seed())));
        words.addAll(round.map().isEmpty() ? List.of() : List.of("--map", round.map()));
        words.addAll(bots.programs.flagsFor(names));
        words.addAll(settings);
        words.addAll(List.of("--page", "seed-" + round.seed() + ".html"));
        return RestartCommand.with(words).toString();
    }
}

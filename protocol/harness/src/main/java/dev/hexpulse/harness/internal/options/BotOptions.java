package dev.hexpulse.harness.internal.options;

import dev.hexpulse.harness.game.Flag;
import dev.hexpulse.harness.internal.match.BotVariant;
import dev.hexpulse.harness.internal.match.GameSpec;
import dev.hexpulse.harness.internal.match.Participant;
import dev.hexpulse.harness.internal.match.TeamCount;
import dev.hexpulse.harness.internal.usage.UsageException;
import dev.hexpulse.harness.run.Competition;
import java.io.IOException;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Model.OptionSpec;
import picocli.CommandLine.Option;

/**
 * The flags that say which bots play a game in Java, and with which settings.
 *
 * @param <B> the interface that the bots implement
 */
public final class BotOptions<B> {
    static final String SEARCH_MS = "--search-ms";

    @Option(
            names = "--bots",
            split = ",",
            paramLabel = "BOT",
            description = "The bots, by name, class or NAME@FILE.jar. Repeat one to give it more seats.")
    List<String> bots = new ArrayList<>();

    @Option(
            names = "--think-ms",
            paramLabel = "N",
            description = "The time limit for one turn. Default: the game's limit; in simulate, none for bots in Java.")
    @Nullable
    Integer thinkMillis;

    private final OptionSpec searchMillis = OptionSpec.builder(SEARCH_MS)
            .paramLabel("N")
            .type(Integer.class)
            .description("Lets searches run for this time on each turn. Default: each bot's own number of steps,"
                    + " so that rounds can be repeated.")
            .build();

    final ProgramOptions programs = new ProgramOptions();
    final FlagOptions gameFlags = new FlagOptions();
    final FlagOptions setupFlags = new FlagOptions();
    final GameSettings<B> settings;

    /** Makes the options of one command. */
    public BotOptions(GameSettings<B> settings) {
        this.settings = settings;
    }

    /** Adds these flags and the game's to a command. {@code moreSetupFlags} are those that only this command has. */
    public CommandLine addTo(CommandLine command, List<Flag<?>> moreSetupFlags) {
        GameSpec<B, ?, ?> game = settings.game();
        CommandSpec spec = command.addMixin("bots", this).getCommandSpec();
        if (!game.hasMaps()
                && game.flags().stream().anyMatch(flag -> flag.name().equals("--map"))) {
            spec.remove(spec.findOption("--map"));
        }
        if (game.hasMaps()) {
            spec.usageMessage().footer("Maps: " + String.join(", ", game.maps()).replace("%", "%%") + ".");
        }
        if (game.protocols().takePrograms()) {
            command.addMixin("programs", programs);
        }
        gameFlags.addTo(spec, game.flags());
        setupFlags.addTo(spec, settings.setup().flags());
        setupFlags.addTo(spec, moreSetupFlags);
        // A game that has a flag of this name keeps it.
        if (game.adapter() == null && spec.findOption(SEARCH_MS) == null) {
            spec.addOption(searchMillis);
        }
        return command;
    }

    /** Returns the value of {@code --search-ms}, if the user gave it. */
    Optional<Integer> searchMillis() {
        return Optional.ofNullable(searchMillis.<Integer>getValue());
    }

    /** Returns the game as the flags define it. */
    public GameSpec<B, ?, ?> defineGame() throws IOException {
        return settings.define(setupFlags.values());
    }

    /** Returns the flags that name a file to read, with that file. */
    public Map<String, Path> inputFiles() {
        Map<String, Path> files = new LinkedHashMap<>(gameFlags.files());
        files.putAll(setupFlags.files());
        return files;
    }

    /** Returns the bots that the user named, and no others. */
    public List<String> names() {
        List<String> names = new ArrayList<>(bots.stream().map(String::strip).toList());
        programs.names().stream()
                .filter(name -> bots.stream().map(String::strip).noneMatch(bot -> (bot + ":").startsWith(name + ":")))
                .forEach(names::add);
        return names;
    }

    /**
     * Adds bots until there are enough. The bots of {@code --bots} take turns. Without that flag, a program plays
     * against the game's opponent or its default bot.
     *
     * @param teams null for as many as were named, or as the game usually has
     */
    public List<String> filled(GameSpec<B, ?, ?> game, List<String> named, @Nullable Integer teams) {
        String opponent = settings.opponent();
        List<Participant.JavaBot<B>> registered = settings.bots().entries();
        List<String> names = new ArrayList<>(named.isEmpty() ? game.defaults().bots() : named);
        int enough = named.isEmpty() || opponent != null
                ? game.teams().usual()
                : game.teams().min();
        while (names.size() < (teams != null ? teams : bots.isEmpty() ? enough : 0)) {
            if (!bots.isEmpty()) {
                names.add(bots.get((names.size() - named.size()) % bots.size()).strip());
            } else if (!names.isEmpty() && opponent != null) {
                names.add(opponent);
            } else if (named.isEmpty() && !registered.isEmpty()) {
                names.add(registered.get(names.size() % registered.size()).name());
            } else {
                names.add(settings.bots().find(null).name());
            }
        }
        return names;
    }

    /**
     * Enters bots into a competition, with the values of these flags.
     *
     * @param remoteBots further programs besides those of {@code --bot}, each with its address
     * @param log takes what programs print, unless the user gives {@code --logs}; null to discard it
     */
    public Competition<B> competition(
            GameSpec<B, ?, ?> game, List<String> names, Map<String, String> remoteBots, @Nullable Consumer<String> log)
            throws IOException {
        UsageException.requireRange("the number of --bots", names.size(), 1, TeamCount.LIMIT);
        Map<String, String> commands = new HashMap<>(programs.commands());
        commands.putAll(remoteBots);
        Competition<B> competition = Competition.of(game).flags(gameFlags.values());
        for (String name : names) {
            BotVariant variant = UsageException.reading(() -> BotVariant.parse(name));
            String command = commands.get(variant.bot());
            if (commands.containsKey(name)) {
                competition.program(name, commands.get(name));
            } else if (command != null) {
                competition.program(name, variant.fill(command));
            } else {
                Participant.JavaBot<B> bot = settings.bots().find(name);
                competition.bot(bot.name(), bot);
            }
        }
        if (thinkMillis != null) {
            competition.thinkTime(
                    Duration.ofMillis(UsageException.requireRange("--think-ms", thinkMillis, 1, Integer.MAX_VALUE)));
        }
        searchMillis()
                .map(millis -> Duration.ofMillis(UsageException.requireRange(SEARCH_MS, millis, 1, Integer.MAX_VALUE)))
                .ifPresent(competition::searchTime);
        return programs.logs != null
                ? competition.logs(programs.logs)
                : log != null ? competition.logs(log) : competition;
    }
}

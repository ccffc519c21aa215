package dev.hexpulse.harness.internal.own;

import dev.hexpulse.harness.game.Strategy;
import dev.hexpulse.harness.internal.commands.ProgramOptions;
import dev.hexpulse.harness.internal.match.BotVariant;
import dev.hexpulse.harness.internal.match.GameSpec;
import dev.hexpulse.harness.internal.match.JavaSport;
import dev.hexpulse.harness.internal.match.Participant;
import dev.hexpulse.harness.internal.match.TeamCount;
import dev.hexpulse.harness.internal.process.ProgramCommand;
import dev.hexpulse.harness.internal.roster.BotCatalog;
import dev.hexpulse.harness.internal.terminal.UsageException;
import java.time.Duration;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine;
import picocli.CommandLine.Option;

/**
 * The flags that say who plays a user's game, and how it is set.
 *
 * @param <V> what a seat sees
 * @param <A> what it answers
 */
final class Players<V, A> {
    @Option(
            names = "--bots",
            split = ",",
            paramLabel = "BOT",
            description = "Names, classes or NAME@FILE.jar. Repeat one to give it more seats.")
    List<String> bots = new ArrayList<>();

    @Option(
            names = "--think-ms",
            paramLabel = "N",
            description = "Cuts a bot off after so long on one turn. Default: the game's limit, except for Java bots in"
                    + " simulate.")
    @Nullable
    Integer thinkMillis;

    final ProgramOptions programs = new ProgramOptions();
    final FlagOptions flags = new FlagOptions();
    final GameSpec<V, A> game;
    private final BotCatalog<Strategy<V, A>> roster;
    private final OwnGame.Lineup lineup;

    Players(OwnGame<V, A> own) {
        game = own.spec();
        roster = own.roster();
        lineup = own.lineup();
    }

    /** Adds these flags to a command. */
    CommandLine complete(CommandLine command) {
        command.addMixin("players", this);
        if (game.maps().equals(List.of(""))
                && game.flags().stream().anyMatch(flag -> flag.name().equals("--map"))) {
            command.getCommandSpec().remove(command.getCommandSpec().findOption("--map"));
        }
        if (game.text() != null || game.host() != null) {
            command.addMixin("programs", programs);
        }
        flags.addTo(command.getCommandSpec(), game.flags());
        return command;
    }

    /** Returns the bots that were named, and no others. */
    List<String> names() {
        List<String> names = new ArrayList<>(bots.stream().map(String::strip).toList());
        programs.names().stream()
                .filter(name -> bots.stream().map(String::strip).noneMatch(bot -> (bot + ":").startsWith(name + ":")))
                .forEach(names::add);
        return names;
    }

    /**
     * Adds bots until there are enough. Those of {@code --bots} take turns; without any, a program meets the game's
     * opponent or its default bot.
     *
     * @param teams null for as many as were named, or as the game usually has
     */
    List<String> filled(List<String> named, @Nullable Integer teams) {
        List<String> names = new ArrayList<>(named);
        int enough = named.isEmpty() || lineup.opponent() != null
                ? game.teams().usual()
                : game.teams().min();
        while (names.size() < (teams != null ? teams : bots.isEmpty() ? enough : 0)) {
            if (!bots.isEmpty()) {
                names.add(bots.get((names.size() - named.size()) % bots.size()).strip());
            } else if (!names.isEmpty() && lineup.opponent() != null) {
                names.add(lineup.opponent());
            } else {
                names.add(
                        named.isEmpty() && !roster.entries().isEmpty()
                                ? roster.entries()
                                        .get(names.size() % roster.entries().size())
                                        .name()
                                : roster.find(null).name());
            }
        }
        return names;
    }

    /** Returns the most teams up to this number that a round can have, or else the fewest. */
    int teamsFor(int bots) {
        return lineup.counts().isEmpty()
                ? Math.max(game.teams().min(), Math.min(game.teams().max(), bots))
                : lineup.counts().stream()
                        .filter(count -> count <= bots)
                        .max(Integer::compare)
                        .orElse(game.teams().min());
    }

    /** Takes further programs besides those of {@code --bot}. */
    List<Participant<Strategy<V, A>>> entrants(List<String> names, Map<String, String> guests) {
        Map<String, String> commands = new HashMap<>(programs.commands());
        commands.putAll(guests);
        for (String name : names) {
            BotVariant variant = UsageException.reading(() -> BotVariant.parse(name));
            String command = commands.get(variant.bot());
            if (command != null && !commands.containsKey(name)) {
                variant.settings().keySet().forEach(knob -> ProgramOptions.requirePlace(knob, command));
                commands.put(name, variant.fill(command));
            }
        }
        UsageException.requireRange("the number of bots", names.size(), 1, TeamCount.LIMIT);
        return names.stream()
                .<Participant<Strategy<V, A>>>map(name -> commands.containsKey(name)
                        ? new Participant.External<>(
                                name, ProgramCommand.parse(Objects.requireNonNull(commands.get(name))))
                        : roster.find(name))
                .toList();
    }

    JavaSport<V, A> sport() {
        return new JavaSport<>(game, flags.values());
    }

    @Nullable
    Duration thinkTime() {
        return UsageException.millis("--think-ms", thinkMillis);
    }

    String map(String name) {
        if (game.maps().equals(List.of(""))) {
            throw new UsageException("--map has no effect, since " + game.name() + " has no named maps; leave it out");
        }
        return UsageException.choose("map", name, game.maps());
    }

    int requireTeams(String what, int teams) {
        TeamCount count = game.teams();
        List<Integer> only = count.min() == count.max() ? List.of(count.min()) : lineup.counts();
        if (!only.isEmpty() && !only.contains(teams)) {
            throw new UsageException(
                    what + " must be " + only.stream().map(String::valueOf).collect(Collectors.joining(" or "))
                            + " for " + game.name() + ", but is " + teams);
        }
        return UsageException.requireRange(what, teams, count.min(), count.max());
    }
}

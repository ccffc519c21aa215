package dev.hexpulse.harness.internal.own;

import dev.hexpulse.harness.game.Strategy;
import dev.hexpulse.harness.internal.commands.ProgramOptions;
import dev.hexpulse.harness.internal.match.Entrant;
import dev.hexpulse.harness.internal.match.GameSpec;
import dev.hexpulse.harness.internal.match.JavaSport;
import dev.hexpulse.harness.internal.match.TeamCount;
import dev.hexpulse.harness.internal.process.Program;
import dev.hexpulse.harness.internal.roster.Roster;
import dev.hexpulse.harness.internal.terminal.UsageException;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Objects;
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
    private final Roster<Strategy<V, A>> roster;

    Players(GameSpec<V, A> game, Roster<Strategy<V, A>> roster) {
        this.game = game;
        this.roster = roster;
    }

    /** Adds these flags to a command. */
    CommandLine complete(CommandLine command) {
        command.addMixin("players", this);
        if (game.text() != null) {
            command.addMixin("programs", programs);
        }
        flags.addTo(command.getCommandSpec(), game.flags());
        return command;
    }

    boolean areNamed() {
        return !bots.isEmpty() || !programs.names().isEmpty();
    }

    /** A program that is alone meets the default bot, and with no names at all the registered bots take turns. */
    List<Entrant<Strategy<V, A>>> entrants() {
        Map<String, String> commands = programs.commands();
        List<String> names = new ArrayList<>(bots.stream().map(String::strip).toList());
        programs.names().stream()
                .filter(name -> bots.stream().map(String::strip).noneMatch(name::equals))
                .forEach(names::add);
        while (bots.isEmpty()
                && names.size()
                        < (commands.isEmpty()
                                ? game.teams().usual()
                                : game.teams().min())) {
            names.add(
                    commands.isEmpty() && !roster.entries().isEmpty()
                            ? roster.entries()
                                    .get(names.size() % roster.entries().size())
                                    .name()
                            : roster.find(null).name());
        }
        UsageException.requireRange("the number of bots", names.size(), 1, TeamCount.LIMIT);
        return names.stream()
                .<Entrant<Strategy<V, A>>>map(name -> commands.containsKey(name)
                        ? new Entrant.External<>(name, Program.parse(Objects.requireNonNull(commands.get(name))))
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
        if (count.min() == count.max() && teams != count.min()) {
            throw new UsageException(what + " must be " + count.min() + " for " + game.name() + ", but is " + teams);
        }
        return UsageException.requireRange(what, teams, count.min(), count.max());
    }
}

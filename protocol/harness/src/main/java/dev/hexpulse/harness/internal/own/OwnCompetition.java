package dev.hexpulse.harness.internal.own;

import dev.hexpulse.harness.game.Flag;
import dev.hexpulse.harness.game.Strategy;
import dev.hexpulse.harness.internal.commands.Competition;
import dev.hexpulse.harness.internal.commands.ThisProgram;
import dev.hexpulse.harness.internal.match.Entrant;
import dev.hexpulse.harness.internal.process.Logs;
import dev.hexpulse.harness.internal.process.Program;
import dev.hexpulse.harness.internal.results.Dialect;
import dev.hexpulse.harness.internal.results.Setup;
import dev.hexpulse.harness.internal.tournament.SportVenue;
import dev.hexpulse.harness.internal.tournament.Venue;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine;
import picocli.CommandLine.Option;

/**
 * Bots in a tournament of a user's game.
 *
 * @param <V> what a seat sees
 * @param <A> what it answers
 */
public final class OwnCompetition<V, A> implements Competition {
    private final Players<V, A> players;

    @Option(
            names = "--map",
            split = ",",
            paramLabel = "NAME",
            description = "The maps. Default: all of the game's, in turn.")
    List<String> maps = new ArrayList<>();

    private OwnCompetition(Players<V, A> players) {
        this.players = players;
    }

    /** Returns a command of many rounds for the game, such as {@code tournament}. */
    public static <V, A> CommandLine command(OwnGame<V, A> game, Function<Competition, Object> command) {
        Players<V, A> players = new Players<>(game);
        return players.complete(new CommandLine(command.apply(new OwnCompetition<>(players))));
    }

    @Override
    public Dialect dialect() {
        return Dialect.plain(players.game.name());
    }

    @Override
    public List<String> names() {
        return players.names();
    }

    @Override
    public Optional<Integer> teamsAgainstItself() {
        return Optional.of(players.teamsFor(2));
    }

    @Override
    public List<String> flagsOfPlay() {
        return Stream.concat(
                        Stream.of("--map", "--think-ms", "--logs"),
                        players.game.flags().stream().map(Flag::name))
                .toList();
    }

    @Override
    public Optional<String> sdk() {
        return Optional.of(players.sport().sdk());
    }

    @Override
    public Venue venue(@Nullable Integer teams) throws IOException, InterruptedException {
        List<Entrant<Strategy<V, A>>> bots = players.entrants(
                players.bots.isEmpty()
                        ? players.filled(players.names(), players.game.teams().min())
                        : players.names(),
                Map.of());
        int seats = teams == null ? players.teamsFor(bots.size()) : players.requireTeams("--teams", teams);
        return new SportVenue<>(
                players.sport(),
                bots,
                seats,
                maps.isEmpty()
                        ? players.game.maps()
                        : maps.stream().map(players::map).toList(),
                players.thinkTime(),
                players.programs.logsOr(Logs.NONE));
    }

    /** Stored results hold neither the commands of programs nor the names of files, so they give no command. */
    @Override
    public Optional<Program> replay(Setup setup, long seed, List<String> bots) {
        List<String> words =
                new ArrayList<>(List.of("simulate", "--bots", String.join(",", bots), "--seed", Long.toString(seed)));
        words.addAll(setup.map(seed).isEmpty() ? List.of() : List.of("--map", setup.map(seed)));
        players.programs
                .commands()
                .forEach((name, command) -> words.addAll(
                        bots.stream().anyMatch(bot -> (bot + ":").startsWith(name + ":"))
                                ? List.of("--bot", name + "=" + command)
                                : List.of()));
        words.addAll(players.flags.words());
        words.addAll(players.thinkMillis == null ? List.of() : List.of("--think-ms", players.thinkMillis.toString()));
        words.addAll(List.of("--page", "seed-" + seed + ".html"));
        return namesBots() ? Optional.of(ThisProgram.with(words)) : Optional.empty();
    }
}

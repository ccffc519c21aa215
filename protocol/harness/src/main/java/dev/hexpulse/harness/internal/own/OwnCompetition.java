package dev.hexpulse.harness.internal.own;

import dev.hexpulse.harness.game.Flag;
import dev.hexpulse.harness.game.Strategy;
import dev.hexpulse.harness.internal.commands.CompetitionOptions;
import dev.hexpulse.harness.internal.commands.RestartCommand;
import dev.hexpulse.harness.internal.match.Participant;
import dev.hexpulse.harness.internal.process.ProgramCommand;
import dev.hexpulse.harness.internal.process.ProgramLogs;
import dev.hexpulse.harness.internal.results.GameResultsInfo;
import dev.hexpulse.harness.internal.results.TournamentSetup;
import dev.hexpulse.harness.internal.tournament.InProcessExecutor;
import dev.hexpulse.harness.internal.tournament.MatchExecutor;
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
public final class OwnCompetition<V, A> implements CompetitionOptions {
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
    public static <V, A> CommandLine command(OwnGame<V, A> game, Function<CompetitionOptions, Object> command) {
        Players<V, A> players = new Players<>(game);
        return players.complete(new CommandLine(command.apply(new OwnCompetition<>(players))));
    }

    @Override
    public GameResultsInfo dialect() {
        return GameResultsInfo.plain(players.game.name());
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
    public MatchExecutor venue(@Nullable Integer teams) throws IOException, InterruptedException {
        List<Participant<Strategy<V, A>>> bots = players.entrants(
                players.bots.isEmpty()
                        ? players.filled(players.names(), players.game.teams().min())
                        : players.names(),
                Map.of());
        int seats = teams == null ? players.teamsFor(bots.size()) : players.requireTeams("--teams", teams);
        return new InProcessExecutor<>(
                players.sport(),
                bots,
                seats,
                maps.isEmpty()
                        ? players.game.maps()
                        : maps.stream().map(players::map).toList(),
                players.thinkTime(),
                players.programs.logsOr(ProgramLogs.NONE));
    }

    /** Stored results hold neither the commands of programs nor the names of files, so they give no command. */
    @Override
    public Optional<ProgramCommand> replay(TournamentSetup setup, long seed, List<String> bots) {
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
        return namesBots() ? Optional.of(RestartCommand.with(words)) : Optional.empty();
    }
}

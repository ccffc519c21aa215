package dev.hexpulse.cli;

import dev.hexpulse.client.Bot;
import dev.hexpulse.harness.internal.commands.CompetitionOptions;
import dev.hexpulse.harness.internal.commands.RestartCommand;
import dev.hexpulse.harness.internal.process.ProgramCommand;
import dev.hexpulse.harness.internal.process.ProgramLogs;
import dev.hexpulse.harness.internal.results.GameResultsInfo;
import dev.hexpulse.harness.internal.results.TournamentSetup;
import dev.hexpulse.harness.internal.roster.BotCatalog;
import dev.hexpulse.harness.internal.terminal.UsageException;
import dev.hexpulse.harness.internal.tournament.InProcessExecutor;
import dev.hexpulse.harness.internal.tournament.MatchExecutor;
import dev.hexpulse.protocol.Rules;
import dev.hexpulse.simulator.map.MapStyle;
import dev.hexpulse.simulator.tournament.internal.AntSport;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

/** Bots in a tournament of DatsPulse. */
final class AntCompetition implements CompetitionOptions {
    @Option(
            names = "--bots",
            split = ",",
            paramLabel = "BOT",
            description = "Names, classes or NAME@FILE.jar. Repeat one to give it more seats.")
    List<String> bots = new ArrayList<>();

    @Option(
            names = "--map",
            split = ",",
            paramLabel = "NAME",
            description = "The generators. Default: scattered, blotched and symmetric, in turn.")
    @Nullable
    List<String> maps;

    @Mixin
    RoundRules rules = new RoundRules();

    @Option(
            names = "--think-ms",
            paramLabel = "N",
            description = "Cuts a bot off after so long on one turn. Default: a turn of the rules, 2000.")
    @Nullable
    Integer thinkMillis;

    private final BotCatalog<Bot> roster;

    AntCompetition(BotCatalog<Bot> roster) {
        this.roster = roster;
    }

    @Override
    public GameResultsInfo dialect() {
        return AntSport.DIALECT;
    }

    @Override
    public List<String> names() {
        return bots.stream().map(String::strip).toList();
    }

    @Override
    public Optional<Integer> teamsAgainstItself() {
        return Optional.of(4);
    }

    @Override
    public List<String> flagsOfPlay() {
        return List.of("--map");
    }

    @Override
    public Optional<String> sdk() {
        return Optional.of(new AntSport(Rules.FINALS).sdk());
    }

    @Override
    public MatchExecutor venue(@Nullable Integer teams) throws IOException, InterruptedException {
        UsageException.requireRange("the number of --bots", bots.size(), 1, MapStyle.MAX_TEAMS);
        int seats = UsageException.requireRange(
                "--teams", teams == null ? bots.size() : teams, bots.size(), MapStyle.MAX_TEAMS);
        return new InProcessExecutor<>(
                new AntSport(rules.over(Rules.FINALS)),
                bots.stream().map(roster::find).toList(),
                seats,
                maps == null
                        ? AntSport.USUAL_STYLES.stream().map(AntSport::nameOf).toList()
                        : maps.stream()
                                .map(map -> UsageException.choose("map", map, AntSport.MAPS))
                                .toList(),
                UsageException.millis("--think-ms", thinkMillis),
                ProgramLogs.NONE);
    }

    @Override
    public void requireAgreement(TournamentSetup stored) throws IOException {
        Rules played = AntSport.rulesOf(stored);
        int turns = rules.turns == null ? played.turns() : rules.turns;
        if (turns != played.turns()
                || !rules.over(played).toBuilder().turns(turns).build().equals(played)) {
            throw new UsageException(
                    "the results were played under other rules than --rules and --turns give; leave those out");
        }
    }

    @Override
    public Optional<ProgramCommand> replay(TournamentSetup setup, long seed, List<String> lineUp) {
        Rules played = AntSport.rulesOf(setup);
        Path file = rules.file.file;
        List<String> words = new ArrayList<>(List.of(
                "simulate",
                "--bots",
                String.join(",", lineUp),
                "--seed",
                Long.toString(seed),
                "--map",
                setup.map(seed)));
        if (file != null
                || !played.toBuilder().turns(Rules.FINALS.turns()).build().equals(Rules.FINALS)) {
            words.addAll(List.of("--rules", file == null ? "YOUR-RULES.json" : file.toString()));
        }
        if (file != null || played.turns() != Rules.FINALS.turns()) {
            words.addAll(List.of("--turns", Integer.toString(played.turns())));
        }
        if (thinkMillis != null) {
            words.addAll(List.of("--think-ms", thinkMillis.toString()));
        }
        words.addAll(List.of("--page", "seed-" + seed + ".html"));
        return Optional.of(RestartCommand.with(words));
    }
}

package dev.hexpulse.cli;

import dev.hexpulse.protocol.Rules;
import dev.hexpulse.simulator.map.MapStyle;
import dev.hexpulse.simulator.tournament.Report;
import dev.hexpulse.simulator.tournament.Tournament;
import java.io.IOException;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.Callable;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Spec;

/** Many rounds, with statistics. */
@Command(
        name = "tournament",
        description = "Plays many rounds, and says which differences between bots are beyond noise.",
        sortOptions = false)
final class TournamentCommand implements Callable<Integer> {
    private static final int MAX_THREADS = 1_000;

    @Option(
            names = "--bots",
            split = ",",
            paramLabel = "BOT",
            description = "Names, classes or NAME@FILE.jar. Repeat one to give it more seats."
                    + " Without this, the --results are only reported.")
    @Nullable
    List<String> bots;

    @Option(
            names = "--seeds",
            paramLabel = "A..B",
            description = "A range, or a list such as 3,7,10..20. Each is played once for each rotation of the seats."
                    + " Default: 1..50.")
    String seeds = "1..50";

    @Option(
            names = "--teams",
            paramLabel = "N",
            description = "The teams in a round, filled from --bots in turn. Default: one for each.")
    @Nullable
    Integer teams;

    @Option(
            names = "--results",
            paramLabel = "FILE",
            description = "Keeps each round, and goes on from those that it has. Repeat it to merge further files in.")
    List<Path> results = new ArrayList<>();

    @Option(
            names = "--map",
            split = ",",
            paramLabel = "NAME",
            description = "The generators. Default: all three, in turn.")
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

    @Option(
            names = "--threads",
            paramLabel = "N",
            description = "The rounds played at once. Default: one for each core.")
    int threads = Runtime.getRuntime().availableProcessors();

    @Option(names = "--json", description = "Prints the report as one JSON object.")
    boolean json;

    @Spec
    CommandSpec command = CommandSpec.create();

    private final Roster roster;
    private final Terminal terminal;

    TournamentCommand(Roster roster, Terminal terminal) {
        this.roster = roster;
        this.terminal = terminal;
    }

    @Override
    public Integer call() throws Exception {
        if (bots == null && results.isEmpty()) {
            throw new UsageException("name the bots with --bots a,b, or the files to report on with --results");
        }
        Report report = bots == null ? stored() : terminal.withBotOutputDiverted(tournament(bots)::play);
        if (report.seeds() == 0) {
            throw new IOException("no seed has been played to the end yet; "
                    + (report.warnings().isEmpty()
                            ? "run the tournament's command again"
                            : String.join(" ", report.warnings())));
        }
        ReplayCommandLine replay = new ReplayCommandLine(report.rules(), rules.file.file, thinkMillis);
        terminal.result(json ? ReportJson.of(report, replay) : ReportText.of(report, replay));
        if (report.unplayedRounds() > 0) {
            throw new IOException(report.warnings().get(0));
        }
        return 0;
    }

    private Report stored() throws IOException {
        UsageException.refuseFlags(
                command, "without --bots, since nothing is played", "--seeds", "--teams", "--map", "--threads");
        Report report = Report.read(results);
        int turns = rules.turns == null ? report.rules().turns() : rules.turns;
        if (turns != report.rules().turns()
                || !rules.over(report.rules()).toBuilder().turns(turns).build().equals(report.rules())) {
            throw new UsageException(
                    "the results were played under other rules than --rules and --turns give; leave those out");
        }
        return report;
    }

    private Tournament tournament(List<String> names) throws IOException {
        UsageException.requireRange("the number of --bots", names.size(), 1, MapStyle.MAX_TEAMS);
        Tournament.Builder tournament = Tournament.builder()
                .rules(rules.over(Rules.FINALS))
                .teams(UsageException.requireRange(
                        "--teams", teams == null ? names.size() : teams, names.size(), MapStyle.MAX_TEAMS))
                .threads(UsageException.requireRange("--threads", threads, 1, MAX_THREADS))
                .listener(new TournamentProgress(terminal));
        names.stream().map(roster::find).forEach(bot -> tournament.bot(bot.name(), bot.bots()));
        results.forEach(tournament::results);
        if (maps != null) {
            tournament.maps(maps.stream().map(RoundOptions::style).toList());
        }
        if (thinkMillis != null) {
            tournament.thinkTime(
                    Duration.ofMillis(UsageException.requireRange("--think-ms", thinkMillis, 1, Integer.MAX_VALUE)));
        }
        return tournament.seeds(Seeds.parse(seeds)).build();
    }
}

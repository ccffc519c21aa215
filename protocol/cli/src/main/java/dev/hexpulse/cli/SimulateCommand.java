package dev.hexpulse.cli;

import dev.hexpulse.protocol.Rules;
import dev.hexpulse.simulator.map.MapStyle;
import dev.hexpulse.simulator.match.Match;
import dev.hexpulse.simulator.match.MatchResult;
import java.util.Collections;
import java.util.List;
import java.util.concurrent.Callable;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

/** One round in this process. */
@Command(
        name = "simulate",
        description = "Plays one round in this process, and prints the standings.",
        sortOptions = false)
final class SimulateCommand implements Callable<Integer> {
    private static final int DEFAULT_TEAMS = 7;

    @Option(
            names = "--bots",
            split = ",",
            paramLabel = "BOT",
            description = "A team for each name or class. Default: seven of the default bot.")
    @Nullable
    List<String> bots;

    @Mixin
    RoundOptions round = new RoundOptions();

    private final Roster roster;
    private final Terminal terminal;

    SimulateCommand(Roster roster, Terminal terminal) {
        this.roster = roster;
        this.terminal = terminal;
    }

    @Override
    public Integer call() throws Exception {
        Rules rules = round.rules();
        List<Roster.Entry> teams = bots == null
                ? Collections.nCopies(DEFAULT_TEAMS, roster.find(null))
                : bots.stream().map(roster::find).toList();
        UsageException.requireRange("the number of --bots", teams.size(), 1, MapStyle.MAX_TEAMS);
        Match.Builder match = Match.builder()
                .rules(rules)
                .map(round.style())
                .seed(round.seed)
                .afterEachTurn(game -> RoundProgress.show(terminal, game));
        teams.forEach(team -> match.team(team.name(), team.bots()));
        MatchResult result = round.json
                ? terminal.withBotOutputDiverted(match.build()::play)
                : match.build().play();
        terminal.result(round.json ? ResultText.json(result) : ResultText.table(result));
        return 0;
    }
}

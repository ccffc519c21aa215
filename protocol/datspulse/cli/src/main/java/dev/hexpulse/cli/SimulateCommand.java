package dev.hexpulse.cli;

import dev.hexpulse.client.Bot;
import dev.hexpulse.harness.internal.roster.BotCatalog;
import dev.hexpulse.harness.internal.terminal.SlowBotWarning;
import dev.hexpulse.harness.internal.terminal.Terminal;
import dev.hexpulse.harness.internal.terminal.UsageException;
import dev.hexpulse.harness.internal.viewer.ReplayOutputs;
import dev.hexpulse.protocol.Rules;
import dev.hexpulse.simulator.map.MapStyle;
import dev.hexpulse.simulator.match.Match;
import dev.hexpulse.simulator.match.MatchResult;
import dev.hexpulse.simulator.match.Replay;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.Collections;
import java.util.List;
import java.util.concurrent.Callable;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Spec;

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

    @Option(names = "--page", paramLabel = "PAGE", description = "Writes the viewer page of the round.")
    @Nullable
    Path page;

    @Option(names = "--watch", description = "Serves the viewer live, on this machine only.")
    boolean watch;

    @Option(
            names = "--from",
            paramLabel = "FILE",
            description = "Goes on from a replay, by default with its bots and rules.")
    @Nullable
    Path from;

    @Option(names = "--from-turn", paramLabel = "N", description = "The turn of that replay. Default: its first.")
    @Nullable
    Integer fromTurn;

    @Option(names = "--from-round", paramLabel = "N", description = "The round of that replay. Default: 1.")
    int fromRound = 1;

    @Option(
            names = "--think-ms",
            paramLabel = "N",
            description = "Cuts a bot off after so long on one turn. Default: never.")
    @Nullable
    Integer thinkMillis;

    @Spec
    CommandSpec command = CommandSpec.create();

    private final BotCatalog<Bot> roster;
    private final Terminal terminal;

    SimulateCommand(BotCatalog<Bot> roster, Terminal terminal) {
        this.roster = roster;
        this.terminal = terminal;
    }

    @Override
    public Integer call() throws Exception {
        Match.Builder match = from == null ? fresh() : resumed(from);
        match.seed(round.seed).afterEachTurn(RoundOptions.progressOn(terminal));
        if (thinkMillis != null) {
            match.thinkTime(
                    Duration.ofMillis(UsageException.requireRange("--think-ms", thinkMillis, 1, Integer.MAX_VALUE)));
        }
        try (ReplayOutputs outputs = AntPainter.outputs(terminal)) {
            outputs.addPage(page);
            outputs.addFile(round.replay);
            if (watch) {
                outputs.addWatch();
            }
            if (!outputs.isEmpty()) {
                match.replayTo(outputs);
            }
            MatchResult result = round.json ? terminal.withBotOutputDiverted(() -> play(match)) : play(match);
            try {
                terminal.result(round.text(result));
            } finally {
                outputs.writePage();
            }
            outputs.awaitAudience();
        }
        return 0;
    }

    private MatchResult play(Match.Builder match) throws Exception {
        return thinkMillis == null
                ? SlowBotWarning.during(terminal, match.build()::play)
                : match.build().play();
    }

    private Match.Builder fresh() throws IOException {
        UsageException.refuseFlags(command, "without the replay of --from FILE", "--from-turn", "--from-round");
        List<String> names = bots == null
                ? Collections.nCopies(DEFAULT_TEAMS, roster.find(null).name())
                : bots;
        UsageException.requireRange("the number of --bots", names.size(), 1, MapStyle.MAX_TEAMS);
        return seat(names).rules(round.rules.over(Rules.FINALS)).map(round.style());
    }

    private Match.Builder resumed(Path file) throws IOException {
        UsageException.refuseFlags(command, "with --from, since the replay has its own map", "--map");
        Replay replay = Replay.read(file, UsageException.requireRange("--from-round", fromRound, 1, Integer.MAX_VALUE));
        if (round.replay != null && Files.exists(round.replay) && Files.isSameFile(round.replay, file)) {
            throw new UsageException("--replay would replace the file of --from; choose another name");
        }
        List<String> names = bots == null ? replay.teams() : bots;
        if (names.size() != replay.teams().size()) {
            throw new UsageException("the replay has " + replay.teams().size() + " teams; give as many --bots");
        }
        int first = replay.turns().get(0).turn();
        int last = replay.turns().get(replay.turns().size() - 1).turn();
        int turn = UsageException.requireRange("--from-turn", fromTurn == null ? first : fromTurn, first, last);
        return seat(names).rules(round.rules.over(replay.rules())).from(replay, turn);
    }

    private Match.Builder seat(List<String> names) {
        Match.Builder match = Match.builder();
        names.stream().map(roster::find).forEach(team -> match.team(team.name(), team));
        return match;
    }
}

package dev.hexpulse.cli;

import dev.hexpulse.harness.internal.match.RoundResult;
import dev.hexpulse.harness.internal.terminal.RoundProgress;
import dev.hexpulse.harness.internal.terminal.Terminal;
import dev.hexpulse.harness.internal.terminal.UsageException;
import dev.hexpulse.harness.internal.text.ResultText;
import dev.hexpulse.simulator.Game;
import dev.hexpulse.simulator.map.MapStyle;
import dev.hexpulse.simulator.match.MatchResult;
import dev.hexpulse.simulator.tournament.internal.AntSport;
import java.nio.file.Path;
import java.util.function.Consumer;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

/** The flags that set up a round. */
final class RoundOptions {
    @Option(names = "--seed", paramLabel = "N", description = "Fixes the map and every roll of the dice. Default: 1.")
    long seed = 1;

    @Option(
            names = "--map",
            paramLabel = "NAME",
            description = "The generator: scattered (the default), blotched, symmetric, speckled or vast.")
    String map = "scattered";

    @Mixin
    RoundRules rules = new RoundRules();

    @Option(names = "--json", description = "Prints the result of a round as one JSON object.")
    boolean json;

    @Option(
            names = "--replay",
            paramLabel = "FILE",
            description = "Writes everything that happens; gzipped if the name ends in .gz.")
    @Nullable
    Path replay;

    MapStyle style() {
        return AntSport.styleOf(UsageException.choose("map", map, AntSport.MAPS));
    }

    String text(MatchResult result) {
        RoundResult round = AntSport.resultOf(result);
        return json ? ResultText.json(round, AntSport.DIALECT) : ResultText.table(round, AntSport.DIALECT);
    }

    static Consumer<Game> progressOn(Terminal terminal) {
        return game -> new RoundProgress(terminal)
                .played(
                        game.turn() - 1,
                        game.rules().turns(),
                        IntStream.range(0, game.teams()).map(game::score).max().orElse(0));
    }
}

package dev.hexpulse.examples.kit;

import java.io.IOException;
import java.nio.file.Path;
import java.util.Optional;
import java.util.concurrent.Callable;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;

/** The {@code simulate} command. A subclass plays the match, and may add options of its own. */
@Command(description = "Plays one match in this process, against opponents that make random legal moves.")
public abstract class Simulate implements Callable<Integer> {
    @Option(names = "--seed", paramLabel = "N", description = "Fixes the map and all dice. Default: 1.")
    private long seed = 1;

    @Option(names = "--map", paramLabel = "FILE", description = "Plays on this map. Default: a generated one.")
    private @Nullable Path map;

    @Option(names = "--json", description = "Prints the result as one JSON object.")
    private boolean json;

    /**
     * Plays a match. The same dice and map must give the same outcome.
     *
     * @param map the file that {@code --map} names
     */
    protected abstract Outcome play(Dice dice, Optional<Path> map) throws IOException;

    @Override
    public final Integer call() throws IOException {
        Outcome outcome = play(new Dice(seed), Optional.ofNullable(map));
        System.out.println(json ? outcome.toJson() : outcome.toText());
        return 0;
    }
}

package dev.hexpulse.cli;

import dev.hexpulse.simulator.map.MapStyle;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.stream.Stream;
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
            description = "The generator: scattered (the default), blotched or symmetric.")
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
        return style(map);
    }

    static MapStyle style(String map) {
        List<String> names = Stream.of(MapStyle.values())
                .map(style -> style.name().toLowerCase(Locale.ROOT))
                .toList();
        int index = names.indexOf(map.toLowerCase(Locale.ROOT));
        if (index < 0) {
            throw new UsageException("there is no map '" + map + "'; choose from " + String.join(", ", names));
        }
        return MapStyle.valueOf(names.get(index).toUpperCase(Locale.ROOT));
    }
}

package dev.hexpulse.examples.skirmish;

import dev.hexpulse.harness.Harness;
import dev.hexpulse.hexgrid.Hex;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;

/** Gives the game its commands. */
public final class Main {
    private Main() {}

    static Harness<View, Map<Archer, List<Hex>>> harness() {
        return Harness.of("skirmish", start -> Battle.random(start.seed()))
                .bot("charger", Charger::new)
                .bot("stalker", Stalker::new)
                .text(new Wire())
                .output("--svg", "Paints the end of the battle.", Battle.class, Painting::of);
    }

    /** With flags but no command, it plays one battle and paints it, by default into {@code skirmish.svg}. */
    public static void main(String[] args) {
        boolean paints = (args.length == 0 || args[0].startsWith("--seed"))
                && Stream.of(args).noneMatch(arg -> arg.startsWith("--svg"));
        harness()
                .launch(
                        paints
                                ? Stream.concat(Stream.of(args), Stream.of("--svg=skirmish.svg"))
                                        .toArray(String[]::new)
                                : args);
    }
}

package dev.hexpulse.examples.skirmish;

import dev.hexpulse.harness.Harness;
import dev.hexpulse.hexgrid.Hex;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;

/** The kit's command line. */
public final class Main {
    private Main() {}

    static Harness<View, Map<Archer, List<Hex>>> harness() {
        return Harness.of("skirmish", start -> Battle.random(start.seed()))
                .bot("charger", ChargerBot::new)
                .bot("stalker", StalkerBot::new)
                .text(new Protocol())
                .output("--svg", "Draws the end of the round into an SVG file.", Battle.class, SvgPicture::of);
    }

    /**
     * Without arguments, or with {@code --seed} first, it plays one round and draws its end, by default into
     * {@code skirmish.svg}.
     */
    public static void main(String[] args) {
        boolean addsSvgFlag = (args.length == 0 || args[0].startsWith("--seed"))
                && Stream.of(args).noneMatch(arg -> arg.startsWith("--svg"));
        harness()
                .launch(
                        addsSvgFlag
                                ? Stream.concat(Stream.of(args), Stream.of("--svg=skirmish.svg"))
                                        .toArray(String[]::new)
                                : args);
    }
}

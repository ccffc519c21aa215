package dev.hexpulse.cli;

import dev.hexpulse.harness.picture.Glyph;
import dev.hexpulse.harness.picture.Look;
import dev.hexpulse.protocol.Tile;
import java.util.Map;

/** The looks of ants, food and ground in the viewer, by their codes in the protocol. */
final class AntLooks {
    static final Look HILL = Look.of("anthill");
    static final Look SPOT = Look.of("its spot").glyph(Glyph.HEXAGON);

    private static final Map<Integer, Look> ANTS = Map.of(
            0,
            Look.of("worker").glyph(Glyph.CIRCLE),
            1,
            Look.of("fighter").glyph(Glyph.DIAMOND),
            2,
            Look.of("scout").glyph(Glyph.TRIANGLE));

    private static final Map<Integer, Look> FOOD = Map.of(
            1,
                    Look.of("apple")
                            .color("#e8604c")
                            .glyph(Glyph.path(
                                    "M-.85 0A.85 .85 0 1 1 .85 0A.85 .85 0 1 1 -.85 0M-.1 -1.3h.25v.6h-.25Z")),
            2,
                    Look.of("bread")
                            .color("#dcb678")
                            .glyph(Glyph.path("M-1.1 .6V0A.6 .6 0 0 1 -.5 -.6H.5A.6 .6 0 0 1 1.1 0V.6Z")),
            3, Look.of("nectar").color("#ffd23f").glyph(Glyph.HEXAGON));

    private AntLooks() {}

    static Look ant(int kind) {
        Look known = ANTS.get(kind);
        return known != null ? known : Look.of("ant of kind " + kind).glyph(Glyph.PENTAGON);
    }

    static Look food(int kind) {
        Look known = FOOD.get(kind);
        return known != null
                ? known
                : Look.of("food of kind " + kind).color("#cccccc").glyph(Glyph.HEXAGON);
    }

    static Look ground(Tile tile) {
        String cost = ", cost " + tile.cost();
        return switch (tile.kindCode()) {
            case 1 -> Look.of("anthill" + cost).color("#8d8474");
            case 2 -> Look.of("plain" + cost).color("#39444a");
            case 3 -> Look.of("dirt" + cost).color("#54432f").glyph(Glyph.DASHES, "#7d6647");
            case 4 -> Look.of("acid" + cost).color("#3f6a2c").glyph(Glyph.WAVES, "#8fd14f");
            case 5 -> Look.of("rock" + cost).color("#6a727d").glyph(Glyph.PEAK, "#343a43");
            default -> Look.of("ground of kind " + tile.kindCode() + cost).color("#4a3f55");
        };
    }
}

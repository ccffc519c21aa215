package dev.hexpulse.examples.skirmish;

import static java.util.Objects.requireNonNull;

import dev.hexpulse.hexgrid.Hex;
import dev.hexpulse.hexgrid.draw.HexSvg;
import dev.hexpulse.hexgrid.pixel.PixelLayout;
import java.util.Set;
import java.util.stream.Stream;

/**
 * Draws the end of a round as SVG: the ground, each archer's track, the dead archers, and what the winner cannot see.
 */
final class SvgPicture {
    private SvgPicture() {}

    static String of(Battle battle) {
        HexSvg svg = new HexSvg(PixelLayout.flat(24)).fill(battle.board.ground, ground -> ground.color);
        Set<Hex> inSight =
                battle.view(battle.score(0) > battle.score(1) ? 0 : 1).ground().keySet();
        battle.board.ground.keySet().stream()
                .filter(hex -> !inSight.contains(hex))
                .forEach(hex -> svg.fill(hex, "#1b244040"));
        Stream.concat(battle.dead.stream(), battle.archers.values().stream())
                .forEach(archer -> svg.path(requireNonNull(battle.tracks.get(archer.id())), color(archer) + "66"));
        battle.dead.forEach(archer -> svg.dot(archer.position(), "white").label(archer.position(), "×", color(archer)));
        battle.archers
                .values()
                .forEach(archer -> svg.dot(archer.position(), color(archer))
                        .label(archer.position(), Integer.toString(archer.health()), "white"));
        return svg.toString();
    }

    private static String color(Archer archer) {
        return archer.side() == Archer.Side.RED ? "#c62828" : "#1565c0";
    }
}

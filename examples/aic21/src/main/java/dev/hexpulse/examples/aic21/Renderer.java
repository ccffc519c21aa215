package dev.hexpulse.examples.aic21;

import dev.hexpulse.harness.picture.Glyph;
import dev.hexpulse.harness.picture.Look;
import dev.hexpulse.harness.picture.Picture;
import dev.hexpulse.pathfinding.Square;
import java.util.List;

/** Draws the game for the viewer. */
final class Renderer {
    private static final Look WORKER = Look.of("worker").glyph(Glyph.CIRCLE);
    private static final Look SOLDIER = Look.of("soldier").glyph(Glyph.TRIANGLE);
    private static final Look BREAD = Look.of("bread").color("#e3b76a").glyph(Glyph.SQUARE);
    private static final Look GRASS = Look.of("grass").color("#7fcf6b").glyph(Glyph.DIAMOND);

    private Renderer() {}

    static void draw(Picture<Square> picture, World world, List<Combat.Shot> shots) {
        Board board = world.board;
        for (Square cell : world.turn == 0 ? board.torus.cells() : List.<Square>of()) {
            picture.ground(cell, look(board.at(cell)), board.bases.indexOf(cell));
        }
        board.piles.forEach((cell, pile) -> picture.item(cell, look(pile), pile.amount()));
        for (Ant ant : world.ants) {
            picture.piece(ant.id, ant.team, ant.type == AntType.WORKER ? WORKER : SOLDIER, ant.position)
                    .health(ant.health, world.health(ant.type))
                    .carries(look(ant.load), ant.load.amount())
                    .fact("stuck", ant.stuck);
            picture.sees(ant.team, board.scan(ant.position, world.get(Setting.ANT_MAX_VIEW_DISTANCE)));
        }
        for (Combat.Shot shot : shots) {
            picture.layer("shots").mark(shot.to(), "#ff6b6b");
            picture.event("shot", name(shot.attacker()) + " hits " + name(shot.defender()), shot.to(), shot.team());
        }
        for (int team = 0; team < 2; team++) {
            picture.chart("Base", team, world.colonies.get(team).health);
            picture.chart("Ants", team, world.antsOf(team).size());
        }
    }

    private static String name(int id) {
        return id < 0 ? "base " + (-1 - id) : "ant " + id;
    }

    private static Look look(Pile pile) {
        return pile.kind() == Resource.BREAD ? BREAD : GRASS;
    }

    private static Look look(Ground ground) {
        return switch (ground) {
            case BASE -> Look.of("base");
            case EMPTY -> Look.of("soil").color("#3b332b");
            case WALL -> Look.of("wall").color("#6b6f78").glyph(Glyph.BRICKS);
            case TRAP -> Look.of("trap").color("#5c2b2b").glyph(Glyph.PEAK);
            case SWAMP -> Look.of("swamp").color("#27504b").glyph(Glyph.WAVES);
        };
    }
}

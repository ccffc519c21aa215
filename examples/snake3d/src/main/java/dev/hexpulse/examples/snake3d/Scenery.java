package dev.hexpulse.examples.snake3d;

import dev.hexpulse.harness.picture.Glyph;
import dev.hexpulse.harness.picture.Look;
import dev.hexpulse.harness.picture.Picture;
import dev.hexpulse.pathfinding.Voxel;

/** How the game looks in the viewer. */
final class Scenery {
    private static final Look AIR = Look.of("air").color("#1c2330");
    private static final Look FENCE = Look.of("fence").color("#6b6f78");
    private static final Look SNAKE = Look.of("snake").glyph(Glyph.CIRCLE);

    private Scenery() {}

    static void draw(Picture<Voxel> picture, Referee game) {
        if (game.tick == 0) {
            game.fences.forEach(cell -> picture.ground(cell, FENCE));
        }
        for (Voxel cell : game.orchard.cells()) {
            picture.item(
                    cell,
                    game.orchard.is(cell, Orchard.Kind.GOLDEN)
                            ? Look.of("golden").color("gold").glyph(Glyph.STAR)
                            : game.orchard.is(cell, Orchard.Kind.SUSPICIOUS)
                                    ? Look.of("suspicious").color("orchid").glyph(Glyph.DIAMOND)
                                    : Look.of("mandarin").color("#8fbf6a").glyph(Glyph.CIRCLE));
        }
        for (Body snake : game.snakes) {
            if (snake.isAlive()) {
                picture.piece(snake.id, snake.team, SNAKE, snake.eye)
                        .body(snake.cells.stream().skip(1).toList())
                        .fact("length", snake.cells.size())
                        .fact("kills", snake.kills);
            } else if (snake.revivesOn - game.tick == Referee.REVIVE_TICKS) {
                // A crash takes the fence with it.
                picture.ground(snake.eye, AIR);
                picture.event("crash", "a snake crashes", snake.eye, snake.team);
            }
        }
    }
}

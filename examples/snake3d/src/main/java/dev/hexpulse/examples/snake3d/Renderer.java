package dev.hexpulse.examples.snake3d;

import dev.hexpulse.harness.picture.Glyph;
import dev.hexpulse.harness.picture.Look;
import dev.hexpulse.harness.picture.Picture;
import dev.hexpulse.pathfinding.Voxel;

/** Draws the game for the viewer. */
final class Renderer {
    private static final Look AIR = Look.of("air").color("#1c2330");
    private static final Look FENCE = Look.of("fence").color("#6b6f78");
    private static final Look SNAKE = Look.of("snake").glyph(Glyph.CIRCLE);

    private Renderer() {}

    static void draw(Picture<Voxel> picture, Referee game) {
        if (game.tick == 0) {
            game.fences.forEach(cell -> picture.ground(cell, FENCE));
        }
        for (Voxel cell : game.foodSupply.cells()) {
            picture.item(
                    cell,
                    game.foodSupply.is(cell, FoodSupply.Kind.GOLDEN)
                            ? Look.of("golden").color("gold").glyph(Glyph.STAR)
                            : game.foodSupply.is(cell, FoodSupply.Kind.SUSPICIOUS)
                                    ? Look.of("suspicious").color("orchid").glyph(Glyph.DIAMOND)
                                    : Look.of("mandarin").color("#8fbf6a").glyph(Glyph.CIRCLE));
        }
        for (SnakeState snake : game.snakes) {
            if (snake.isAlive()) {
                picture.piece(snake.id, snake.team, SNAKE, snake.viewpoint)
                        .body(snake.cells.stream().skip(1).toList())
                        .fact("length", snake.cells.size())
                        .fact("kills", snake.kills);
            } else if (snake.revivesOn - game.tick == Referee.REVIVE_TICKS) {
                // A crash destroys the fence that the snake hit.
                picture.ground(snake.viewpoint, AIR);
                picture.event("crash", "a snake crashes", snake.viewpoint, snake.team);
            }
        }
    }
}

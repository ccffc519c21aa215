package dev.hexpulse.examples.jellybean;

import dev.hexpulse.harness.picture.Glyph;
import dev.hexpulse.harness.picture.Look;
import dev.hexpulse.harness.picture.Picture;
import dev.hexpulse.harness.picture.Piece;
import dev.hexpulse.pathfinding.Square;
import java.util.List;
import java.util.Locale;
import java.util.Set;

/** Draws the game for the viewer. A bean is shown on the cell that contains its centre. */
final class Renderer {
    private static final Look BEAN = Look.of("bean").glyph(Glyph.CIRCLE);
    private static final Look BOMB = Look.of("bomb").color("#ff6b6b").glyph(Glyph.STAR);
    private static final List<Look> PAINT = List.of(
            Look.of("team 0's paint").color("#24506e"),
            Look.of("team 1's paint").color("#7a4d12"));

    private Renderer() {}

    static void draw(Picture<Square> picture, Referee game, int tick, Set<Square> fire) {
        Board board = game.board;
        for (Square cell : board.grid.cells()) {
            Bean owner = board.owners.get(cell);
            picture.ground(cell, owner == null ? look(board.at(cell)) : PAINT.get(game.team(owner.id - 1)));
        }
        board.items.forEach((cell, item) ->
                picture.item(cell, Look.of(item.name().toLowerCase(Locale.ROOT).replace('_', ' '))));
        game.bombs.forEach(bomb -> picture.item(bomb.position(), BOMB, bomb.explodeAt() - tick + 1L));
        fire.forEach(cell -> picture.layer("blasts").mark(cell, "#ff6b6b"));
        for (Bean bean : game.beans) {
            Piece<Square> piece = picture.piece(bean.id, game.team(bean.id - 1), BEAN, Pixels.cellAt(bean.position))
                    .fact("pixel", bean.position.x() + ", " + bean.position.y())
                    .fact("state", bean.isStunned(tick) ? "stunned" : bean.isShielded(tick) ? "shielded" : "active")
                    .fact("packs, potions, boots", bean.packs + ", " + bean.potions + ", " + bean.boots);
            if (tick > 1 && bean.stunEndsAt - Bean.STUN_TICKS == tick - 1) {
                piece.event("stun", "is stunned");
            }
        }
    }

    private static Look look(Ground ground) {
        return switch (ground) {
            case PLAIN -> Look.of("plain").color("#2b2f38");
            case FAST -> Look.of("fast").color("#2c4a36").glyph(Glyph.DASHES);
            case SLOW -> Look.of("slow").color("#3f3350").glyph(Glyph.WAVES);
            case BREAKABLE -> Look.of("breakable").color("#6d6450").glyph(Glyph.BRICKS);
            case PERMANENT -> Look.of("permanent").color("#80838c");
        };
    }
}

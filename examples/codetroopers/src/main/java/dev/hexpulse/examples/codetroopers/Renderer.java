package dev.hexpulse.examples.codetroopers;

import dev.hexpulse.harness.picture.Glyph;
import dev.hexpulse.harness.picture.Look;
import dev.hexpulse.harness.picture.Picture;
import dev.hexpulse.pathfinding.Square;
import java.util.List;
import java.util.Locale;
import java.util.Optional;

/** Draws the game for the viewer. */
final class Renderer {
    /** The action that was made just before the picture is drawn. */
    record LastAction(TrooperState fighter, Move move, Square from, boolean isLegal) {}

    private static final List<Look> COVER = List.of(
            Look.of("free").color("#2f3a2c"),
            Look.of("low cover").color("#55573f").glyph(Glyph.DASHES),
            Look.of("medium cover").color("#6d6450").glyph(Glyph.PEAK),
            Look.of("high cover").color("#80838c").glyph(Glyph.BRICKS));

    private Renderer() {}

    static void draw(Picture<Square> picture, Battlefield field, int cycle, Optional<LastAction> last) {
        Terrain terrain = field.terrain;
        for (Square cell : last.isEmpty() ? terrain.grid.cells() : List.<Square>of()) {
            picture.ground(cell, COVER.get(terrain.cover[terrain.index(cell)]));
        }
        field.bonuses.forEach((cell, item) -> picture.item(cell, Look.of(label(item))));
        for (TrooperState fighter : field.fighters) {
            picture.piece(fighter.role, fighter.player, Look.of(label(fighter.role)), fighter.position)
                    .health(fighter.health, fighter.stats.health())
                    .fact("cycle", cycle)
                    .fact("stance", label(fighter.stance))
                    .fact("points", fighter.points)
                    .fact("items", label(fighter.items));
            picture.sees(
                    fighter.player,
                    terrain.grid.within(fighter.position, 2 * fighter.stats.vision()).stream()
                            .filter(cell -> terrain.reaches(
                                    fighter.stats.vision(), fighter.position, fighter.stance, cell, Stance.STANDING))
                            .toList());
        }
        last.ifPresent(made -> show(picture, made));
    }

    private static void show(Picture<Square> picture, LastAction made) {
        Move.Action action = made.move().action();
        if (!made.isLegal() || (action != Move.Action.MOVE && action != Move.Action.END_TURN)) {
            picture.event(
                    made.isLegal() ? label(action) : "illegal",
                    label(made.fighter().role) + ": " + label(action),
                    made.from(),
                    made.fighter().player);
        }
        if (made.isLegal() && (action == Move.Action.SHOOT || action == Move.Action.THROW_GRENADE)) {
            picture.layer("fire").line(List.of(made.from(), made.move().aimedFrom(made.from())), "#ff6b6b");
        }
    }

    private static String label(Object name) {
        return name.toString().toLowerCase(Locale.ROOT).replace('_', ' ');
    }
}

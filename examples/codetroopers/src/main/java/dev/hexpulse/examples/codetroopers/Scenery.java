package dev.hexpulse.examples.codetroopers;

import dev.hexpulse.harness.picture.Glyph;
import dev.hexpulse.harness.picture.Look;
import dev.hexpulse.harness.picture.Picture;
import dev.hexpulse.pathfinding.Square;
import java.util.List;
import java.util.Locale;
import java.util.Optional;

/** How the game looks in the viewer. */
final class Scenery {
    /** The action that led to a picture. */
    record Deed(Fighter fighter, Move move, Square from, boolean isLegal) {}

    private static final List<Look> COVER = List.of(
            Look.of("free").color("#2f3a2c"),
            Look.of("low cover").color("#55573f").glyph(Glyph.DASHES),
            Look.of("medium cover").color("#6d6450").glyph(Glyph.PEAK),
            Look.of("high cover").color("#80838c").glyph(Glyph.BRICKS));

    private Scenery() {}

    static void draw(Picture<Square> picture, Battlefield field, int round, Optional<Deed> last) {
        Terrain terrain = field.terrain;
        for (Square cell : last.isEmpty() ? terrain.grid.cells() : List.<Square>of()) {
            picture.ground(cell, COVER.get(terrain.cover[terrain.index(cell)]));
        }
        field.bonuses.forEach((cell, item) -> picture.item(cell, Look.of(word(item))));
        for (Fighter fighter : field.fighters) {
            picture.piece(fighter.role, fighter.player, Look.of(word(fighter.role)), fighter.position)
                    .health(fighter.health, fighter.build.health())
                    .fact("round", round)
                    .fact("stance", word(fighter.stance))
                    .fact("points", fighter.points)
                    .fact("items", word(fighter.items));
            picture.sees(
                    fighter.player,
                    terrain.grid.within(fighter.position, 2 * fighter.build.vision()).stream()
                            .filter(cell -> terrain.reaches(
                                    fighter.build.vision(), fighter.position, fighter.stance, cell, Stance.STANDING))
                            .toList());
        }
        last.ifPresent(deed -> show(picture, deed));
    }

    private static void show(Picture<Square> picture, Deed deed) {
        Move.Action action = deed.move().action();
        if (!deed.isLegal() || (action != Move.Action.MOVE && action != Move.Action.END_TURN)) {
            picture.event(
                    deed.isLegal() ? word(action) : "illegal",
                    word(deed.fighter().role) + ": " + word(action),
                    deed.from(),
                    deed.fighter().player);
        }
        if (deed.isLegal() && (action == Move.Action.SHOOT || action == Move.Action.THROW_GRENADE)) {
            picture.layer("fire").line(List.of(deed.from(), deed.move().aimedFrom(deed.from())), "#ff6b6b");
        }
    }

    private static String word(Object name) {
        return name.toString().toLowerCase(Locale.ROOT).replace('_', ' ');
    }
}

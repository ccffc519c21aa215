package dev.hexpulse.examples.skirmish;

import static java.util.Objects.requireNonNull;

import dev.hexpulse.harness.picture.Glyph;
import dev.hexpulse.harness.picture.Look;
import dev.hexpulse.harness.picture.Picture;
import dev.hexpulse.harness.picture.Piece;
import dev.hexpulse.hexgrid.Hex;
import java.util.List;
import java.util.Map;

/** Draws the game for the viewer. */
final class Renderer {
    private static final Look ARCHER = Look.of("archer").glyph(Glyph.CIRCLE);
    private static final Map<Ground, Look> GROUND = Map.of(
            Ground.GRASS,
            Look.of("grass").color("#36452f"),
            Ground.MARSH,
            Look.of("marsh").color("#2b4f57").glyph(Glyph.WAVES, "#6fb3bd"),
            Ground.WALL,
            Look.of("wall").color("#6a6660").glyph(Glyph.BRICKS, "#3a3733"));

    private Renderer() {}

    static void draw(Battle battle, Picture<Hex> picture) {
        battle.board.ground.forEach((hex, ground) -> picture.ground(hex, requireNonNull(GROUND.get(ground))));
        for (int team = 0; team < battle.seats(); team++) {
            View view = battle.view(team);
            picture.sees(team, view.ground().keySet());
            picture.chart("Archers", team, view.own().size());
            for (Archer archer : view.own()) {
                Piece<Hex> piece = picture.piece(archer.id(), team, ARCHER, archer.position())
                        .health(archer.health(), Archer.FULL_HEALTH)
                        .walked(battle.walks.getOrDefault(archer.id(), List.of()));
                Archer hit = battle.hits.get(archer.id());
                if (hit != null) {
                    piece.event(
                            hit.health() == 0 ? "kill" : "shot",
                            (hit.health() == 0 ? "killed" : "hit") + " archer " + hit.id(),
                            hit.position());
                }
            }
        }
    }
}

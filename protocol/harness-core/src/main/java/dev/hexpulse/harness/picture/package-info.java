/**
 * What a turn looks like in the viewer. A game draws in {@link dev.hexpulse.harness.game.TurnGame#draw}, a bot in
 * {@link dev.hexpulse.harness.game.Strategy#draw}, and a bundled bot with
 * {@link dev.hexpulse.harness.picture.DebugDraw}. A program that plays without the harness writes a
 * {@link dev.hexpulse.harness.picture.Film}.
 *
 * <pre>{@code
 * Look grass = Look.of("grass").color("darkgreen");
 * Look knight = Look.of("knight").glyph(Glyph.DIAMOND);
 * try (Film film = Film.create(Path.of("game.jsonl.gz"), List.of("me", "rival"))) {
 *     film.turn(1, canvas -> {
 *         Picture<Hex> picture = canvas.pointyHexes();
 *         Hex.ORIGIN.disc(4).forEach(hex -> picture.ground(hex, grass));
 *         picture.piece(7, 0, knight, Hex.ORIGIN).health(2, 3).fact("mood", "bold");
 *         picture.layer("plans").line(List.of(Hex.ORIGIN, new Hex(3, 0)), "gold");
 *     });
 * }
 * }</pre>
 */
@NullMarked
package dev.hexpulse.harness.picture;

import org.jspecify.annotations.NullMarked;

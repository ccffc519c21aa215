/**
 * The requests and replies of a DatsPulse server, and the {@link dev.hexpulse.protocol.Rules} of its game.
 *
 * <pre>{@code
 * Arena arena = DatsPulseJson.read(text, Arena.class);
 * Ant ant = arena.ants().get(0);
 * Move east = Move.of(ant.id(), List.of(ant.position().neighbor(Direction.EAST)));
 * String json = DatsPulseJson.write(MoveRequest.of(List.of(east)));
 * }</pre>
 *
 * <p>The protocol's {@code q} and {@code r} are an odd-r column and row, despite the letters. They become an axial
 * {@link dev.hexpulse.hexgrid.Hex} when JSON is read, and are converted back when it is written. All values here are
 * immutable, compare by content and are safe to share between threads; their builders are not.
 */
@NullMarked
@ImmutablesStyle
package dev.hexpulse.protocol;

import org.jspecify.annotations.NullMarked;

package dev.hexpulse.harness.internal.own;

import dev.hexpulse.harness.game.Flag;
import dev.hexpulse.harness.game.TurnGame;
import java.nio.file.Path;
import java.util.Optional;
import java.util.function.Function;

/**
 * A file that {@code simulate} can write about a round that has ended.
 *
 * @param <V> what a seat sees
 * @param <A> what it answers
 */
public record OwnOutput<V, A>(Flag<Optional<Path>> flag, Function<TurnGame<V, A>, String> content) {}

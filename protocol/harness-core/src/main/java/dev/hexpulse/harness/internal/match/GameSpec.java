package dev.hexpulse.harness.internal.match;

import dev.hexpulse.harness.game.Flag;
import dev.hexpulse.harness.game.Starter;
import dev.hexpulse.harness.game.TextForm;
import dev.hexpulse.harness.wire.Host;
import java.time.Duration;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * All that a user has said about a game in Java.
 *
 * @param maps their names; one empty name if the game has none
 * @param text null unless programs play on standard input and output
 * @param host null unless they play on a wire of the game's own
 * @param firstThinkTime the limit for a bot's first answer; null if the game sets none of its own
 * @param <V> what a seat sees
 * @param <A> what it answers
 */
public record GameSpec<V, A>(
        String name,
        Starter<V, A> starter,
        TeamCount teams,
        List<String> maps,
        List<Flag<?>> flags,
        @Nullable TextForm<V, A> text,
        @Nullable Host<V, A> host,
        @Nullable Duration firstThinkTime,
        Duration thinkTime) {}

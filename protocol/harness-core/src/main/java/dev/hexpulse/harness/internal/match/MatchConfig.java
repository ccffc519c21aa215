package dev.hexpulse.harness.internal.match;

import java.time.Duration;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * One round as it is to be played.
 *
 * @param teams the bot of each team
 * @param thinkTime null if bots in this process may take any time
 * @param <B> the kind of bot
 */
public record MatchConfig<B>(
        long seed,
        String map,
        List<Participant<B>> teams,
        @Nullable Duration thinkTime,
        MatchListeners audience) {}

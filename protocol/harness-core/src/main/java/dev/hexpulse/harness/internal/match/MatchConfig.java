package dev.hexpulse.harness.internal.match;

import dev.hexpulse.harness.game.Flags;
import java.time.Duration;
import java.util.List;
import java.util.SplittableRandom;
import org.jspecify.annotations.Nullable;

/**
 * The settings of one round.
 *
 * @param teams the bot of each team
 * @param thinkTime null if bots in this process may take any time
 * @param searchTime how long a bot searches on each turn; zero if bots search on a count
 * @param <B> the interface that the bots implement
 */
public record MatchConfig<B>(
        long seed,
        String map,
        Flags flags,
        List<Participant<B>> teams,
        @Nullable Duration thinkTime,
        Duration searchTime,
        MatchListeners listeners) {
    /** Returns the seed of a seat's bot. It is independent of the game's seed and of the other seats' seeds. */
    static long botSeed(long seed, int seat) {
        return new SplittableRandom(new SplittableRandom(~seed).nextLong() + seat).nextLong();
    }
}

package dev.hexpulse.harness.internal.roster;

import dev.hexpulse.harness.game.Strategy;
import dev.hexpulse.harness.game.TurnContext;
import dev.hexpulse.harness.internal.identity.Fingerprint;
import dev.hexpulse.harness.picture.Canvas;
import java.util.List;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/**
 * Lets a bot of another jar play today's game.
 *
 * @param copier null if the bot and the game share the classes of views and actions
 */
record JarStrategy(Strategy<Object, Object> bot, @Nullable Copier copier, Supplier<List<String>> oldCodeHashes)
        implements Strategy<Object, Object>, Fingerprint.WrappedBot {
    /** Converts between the classes of today's build and those of the jar. */
    interface Copier {
        /** Returns the bot's copy of a view. */
        Object toBot(Object view);

        /** Returns the game's copy of an answer. If a bot answers null, so does this. */
        Object toGame(Object answer);
    }

    @Override
    public Object act(Object view) {
        return copier == null ? bot.act(view) : copier.toGame(bot.act(copier.toBot(view)));
    }

    @Override
    public Object actWith(Object view, TurnContext turn) {
        return copier == null ? bot.actWith(view, turn) : copier.toGame(bot.actWith(copier.toBot(view), turn));
    }

    @Override
    public void draw(Canvas canvas) {
        bot.draw(canvas);
    }
}

package dev.hexpulse.harness.internal.options;

import dev.hexpulse.harness.command.GameSetup;
import dev.hexpulse.harness.command.ReplayFormat;
import dev.hexpulse.harness.game.Flag;
import dev.hexpulse.harness.game.Flags;
import dev.hexpulse.harness.game.TurnGame;
import dev.hexpulse.harness.internal.match.GameSpec;
import dev.hexpulse.harness.internal.roster.BotCatalog;
import dev.hexpulse.harness.internal.usage.UsageException;
import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/**
 * All that the commands know of a game in Java.
 *
 * @param game its definition with every flag at its default
 * @param opponent the bot for the teams that the user does not name; null for the registered bots in turn
 * @param teamsFlags the names of the flag that sets the number of teams in {@code simulate}
 * @param headlines null unless {@code simulate --json} starts with the winner; then the figures that it repeats there
 * @param replayFormat null if replays are films
 * @param <B> the interface that its bots implement
 */
public record GameSettings<B>(
        GameSetup<B> setup,
        GameSpec<B, ?, ?> game,
        BotCatalog<B> bots,
        @Nullable String opponent,
        List<String> teamsFlags,
        @Nullable List<String> headlines,
        List<Output> outputs,
        @Nullable ReplayFormat replayFormat) {
    /** Returns the game as the flags of its setup define it. */
    public GameSpec<B, ?, ?> define(Flags values) throws IOException {
        try {
            return GameSpec.of(setup.define(values));
        } catch (IllegalArgumentException e) {
            throw new UsageException(String.valueOf(e.getMessage()));
        }
    }

    /** A file that {@code simulate} can write about a round that has ended. */
    public record Output(Flag<Optional<Path>> flag, Function<TurnGame<?, ?>, String> content) {}
}

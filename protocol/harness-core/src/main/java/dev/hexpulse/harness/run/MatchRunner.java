package dev.hexpulse.harness.run;

import dev.hexpulse.harness.game.ReplayWriter;
import dev.hexpulse.harness.game.TurnGame;
import dev.hexpulse.harness.internal.match.GameSpec;
import dev.hexpulse.harness.internal.match.InProcessMatch;
import dev.hexpulse.harness.internal.match.MatchConfig;
import dev.hexpulse.harness.internal.match.MatchListeners;
import dev.hexpulse.harness.internal.match.Participant;
import dev.hexpulse.harness.internal.usage.UsageException;
import dev.hexpulse.harness.result.MatchOutcome;
import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.function.Consumer;
import java.util.function.ObjIntConsumer;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * Plays one round. {@link Competition#match} makes it, and each setting returns this runner.
 *
 * @param <B> the interface that the bots implement
 */
public final class MatchRunner<B> {
    private final Competition<B> competition;
    private final GameSpec<B, ?, ?> game;
    private long seed = 1;
    private Consumer<String> addresses = MatchListeners.LOG_ADDRESSES;
    private ObjIntConsumer<TurnGame<?, ?>> afterTurn = (round, turn) -> {};
    private @Nullable Consumer<String> replay;
    private @Nullable Path transcript;

    MatchRunner(Competition<B> competition, GameSpec<B, ?, ?> game) {
        this.competition = competition;
        this.game = game;
    }

    /** Sets the seed of the game and of its bots. The default is 1. */
    public MatchRunner<B> seed(long value) {
        seed = value;
        return this;
    }

    /**
     * Sets a listener that gets the game and the number of the turn after each turn, and once before the first. It must
     * not change the game.
     */
    public MatchRunner<B> afterEachTurn(ObjIntConsumer<TurnGame<?, ?>> listener) {
        afterTurn = listener;
        return this;
    }

    /**
     * Passes on the lines of the round's film, without line ends. If the game is a {@link ReplayWriter}, they are the
     * lines of its own format.
     */
    public MatchRunner<B> replayTo(Consumer<String> lines) {
        replay = lines;
        return this;
    }

    /** Writes what the first team sees and answers to a transcript. If the path is a folder, it gets a new file. */
    public MatchRunner<B> transcript(Path file) {
        UsageException.require(game.protocols().notation() != null, game.name() + " has no protocol for transcripts");
        transcript = file;
        return this;
    }

    /**
     * Sets who is told where to connect, for a program whose command is just {@code HOST:PORT} because you start it
     * yourself. By default the address is logged.
     */
    public MatchRunner<B> addressesTo(Consumer<String> lines) {
        addresses = lines;
        return this;
    }

    /**
     * Plays the round with new bots. Unless a bot times out or searches on the clock, all but the think times is the
     * same each time.
     *
     * @throws IOException if the referee failed, a program cannot start, or a file cannot be written
     */
    public MatchOutcome play() throws IOException, InterruptedException {
        int bots = competition.names().size();
        int count = competition.teamsOf(game, bots);
        UsageException.require(
                bots <= count, bots + " bots do not fit into " + count + " teams; name fewer, or play a tournament");
        List<Participant<B>> teams = IntStream.range(0, count)
                .mapToObj(team -> competition.bots.get(team % bots))
                .toList();
        String map = (competition.maps.isEmpty() ? game.maps() : competition.maps).get(0);
        MatchListeners listeners = new MatchListeners(competition.logs, addresses, afterTurn, replay, transcript);
        return InProcessMatch.play(
                game,
                new MatchConfig<>(
                        seed,
                        map,
                        competition.flags,
                        teams,
                        competition.thinkTime,
                        competition.searchTimeWithin(competition.thinkTime),
                        listeners));
    }
}

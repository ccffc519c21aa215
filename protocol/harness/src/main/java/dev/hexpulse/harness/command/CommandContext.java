package dev.hexpulse.harness.command;

import dev.hexpulse.harness.game.Flags;
import dev.hexpulse.harness.game.NamedBot;
import dev.hexpulse.harness.result.MatchOutcome;
import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.Callable;
import java.util.function.IntFunction;

/**
 * What a game's own command can use of the harness. Any thread may call it. It is not for implementing.
 *
 * @param <B> the interface that the game's bots implement
 */
public interface CommandContext<B> {
    /** Returns the values of the command's flags. */
    Flags flags();

    /**
     * Finds a bot as {@code --bots} does: a registered name, a class or {@code NAME@FILE.jar}, perhaps with values for
     * its knobs. An empty name stands for the default bot. If there is no such bot, the command fails.
     */
    NamedBot<B> findBot(String name);

    /** Prints a result on standard output. If that cannot be written, the command fails at once. */
    void print(String text);

    /** Like {@link #print}, but the command fails only at its end, so that a live game goes on. */
    void printIfPossible(String text);

    /** Prints one line on standard error. It may quote a server, since control characters are escaped. */
    void log(String line);

    /** Replaces the status line on a terminal. If standard error is a file, only the milestones are printed. */
    void status(String line, boolean isMilestone);

    /**
     * Shows a round's progress on the status line, as {@code simulate} does. {@code lastTurn} is 0 if it is unknown.
     */
    void progress(int turn, int lastTurn, long bestScore);

    /** Sends {@code System.out} to standard error during some work, so that a bot cannot spoil the printed result. */
    <T> T withBotOutputInLog(Callable<T> work) throws Exception;

    /**
     * Opens a replay file if one is given, and the live viewer if {@code watch} is true. The caller closes the result.
     */
    ReplayOutput openReplay(Optional<Path> file, boolean watch) throws IOException;

    /** Returns rows as text in aligned columns. */
    String table(List<String> headings, List<List<?>> rows);

    /**
     * Returns the standings of a round as {@code simulate} prints them.
     *
     * @param lastColumns by heading, the cell for a team's index. If there are any, they replace the columns for
     *     crashes and think time
     */
    String standings(MatchOutcome round, Map<String, IntFunction<Object>> lastColumns);

    /**
     * Returns a round as {@code simulate --json} prints it.
     *
     * @param moreFields gives, for a team's index, further keys with their values as JSON text
     */
    String json(MatchOutcome round, IntFunction<Map<String, String>> moreFields);
}

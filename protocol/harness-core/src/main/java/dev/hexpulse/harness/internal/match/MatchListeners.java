package dev.hexpulse.harness.internal.match;

import dev.hexpulse.harness.game.TurnGame;
import dev.hexpulse.harness.internal.process.ProgramLogs;
import dev.hexpulse.harness.internal.transcript.TranscriptWriter;
import java.util.function.Consumer;
import java.util.function.ObjIntConsumer;
import org.jspecify.annotations.Nullable;

/**
 * Where the events of a round go while it is played.
 *
 * @param addresses is told where a bot that the user starts must connect
 * @param afterTurn gets the game and the number of the last turn played, also once before the first turn
 * @param replay takes the lines of the replay; null if none is written and the viewer is off
 * @param transcript takes what all seats see and answer; whoever made it ends and closes it
 */
public record MatchListeners(
        ProgramLogs logs,
        Consumer<String> addresses,
        ObjIntConsumer<TurnGame<?, ?>> afterTurn,
        @Nullable Consumer<String> replay,
        TranscriptWriter transcript) {
    /** Writes an address to the JDK's logger. */
    public static final Consumer<String> LOG_ADDRESSES =
            line -> System.getLogger("dev.hexpulse.harness").log(System.Logger.Level.INFO, line);

    /** Returns listeners that keep nothing but the logs of programs and the transcript. */
    public static MatchListeners of(ProgramLogs logs, TranscriptWriter transcript) {
        return new MatchListeners(logs, LOG_ADDRESSES, (game, turn) -> {}, null, transcript);
    }
}

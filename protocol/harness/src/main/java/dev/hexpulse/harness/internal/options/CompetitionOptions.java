package dev.hexpulse.harness.internal.options;

import dev.hexpulse.harness.command.ReplayFormat;
import dev.hexpulse.harness.result.MatchOutcome;
import dev.hexpulse.harness.result.TournamentResult;
import dev.hexpulse.harness.run.Competition;
import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/** The flags of {@code tournament} and {@code tune} that say who plays which game. It is a picocli mixin. */
public interface CompetitionOptions {
    /** Returns the bots as the user named them, with repeats. Without any, stored results are only reported. */
    List<String> names();

    /** Returns those of its flags that have no effect when stored results are only reported. */
    List<String> flagsForPlaying();

    /**
     * Enters the bots. If only programs are named, the game's own bots fill the teams that would be empty.
     *
     * @param teams the teams of a round, if the user has given that number
     */
    Competition<?> competition(@Nullable Integer teams) throws IOException;

    /** Merges results files without playing. */
    TournamentResult read(List<Path> files) throws IOException;

    /** Returns what gives the command that plays a round of a tournament again. That is empty if it is not known. */
    Function<MatchOutcome, String> replayCommands(TournamentResult result) throws IOException;

    /** Returns what gives the words that enter a bot into {@code repeat}. They are none if it cannot be repeated. */
    Function<String, List<String>> repeatFlags();

    /** Returns the format of the game's own replays; null if they are films. */
    default @Nullable ReplayFormat replayFormat() {
        return null;
    }
}

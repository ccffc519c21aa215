package dev.hexpulse.harness.internal.text;

import dev.hexpulse.harness.internal.options.RestartCommand;
import dev.hexpulse.harness.internal.transcript.KeptRound;
import dev.hexpulse.harness.result.MatchOutcome;
import dev.hexpulse.harness.result.TournamentResult;
import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.Function;

/**
 * The kept rounds of a tournament, for its report.
 *
 * @param botFlags gives the words that enter a bot into {@code repeat}; none if it cannot be repeated
 * @param warnings is told of a file that cannot be read, which must not cost the report
 */
public record KeptRounds(TournamentResult report, Function<String, List<String>> botFlags, Consumer<String> warnings) {
    /** A round that has been read from its file. */
    public record Opened(Path file, KeptRound round) {
        /** Returns the command that writes its page. */
        public String viewCommand() {
            return RestartCommand.with(List.of("view", file.toString())).toString();
        }
    }

    /** Reads a round, if it was kept. */
    public Optional<Opened> open(MatchOutcome round) {
        Optional<Path> file = report.keptFile(round);
        try {
            return file.isEmpty() ? Optional.empty() : Optional.of(new Opened(file.get(), KeptRound.read(file.get())));
        } catch (IOException e) {
            warnings.accept(String.valueOf(e.getMessage()));
            return Optional.empty();
        }
    }

    /** Returns the commands that stop a debugger where a bot went wrong in a round. */
    public Optional<DebugCommands> debug(Opened kept, String bot) {
        return DebugCommands.of(kept.round(), kept.file(), bot, botFlags.apply(bot));
    }
}

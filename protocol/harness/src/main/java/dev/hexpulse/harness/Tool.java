package dev.hexpulse.harness;

import dev.hexpulse.harness.internal.commands.ColdCommand;
import dev.hexpulse.harness.internal.commands.CommandDispatcher;
import dev.hexpulse.harness.internal.commands.InputCommand;
import dev.hexpulse.harness.internal.commands.RefereeSimulateCommand;
import dev.hexpulse.harness.internal.commands.RepeatTranscriptCommand;
import dev.hexpulse.harness.internal.commands.TournamentCommand;
import dev.hexpulse.harness.internal.commands.TuneCommand;
import dev.hexpulse.harness.internal.commands.ViewCommand;
import dev.hexpulse.harness.internal.options.RefereeOptions;
import dev.hexpulse.harness.internal.terminal.Terminal;
import java.io.PrintStream;

/**
 * The {@code main} of {@code hexpulse.jar}, which compares and tunes programs on a contest's own referee. A build can
 * run it too.
 */
public final class Tool {
    private Tool() {}

    /** Exits with 0 for done, 1 for failed and 2 for wrong usage. */
    public static void main(String[] args) {
        System.exit(execute(System.out, System.err, args));
    }

    /** Runs a command with the given streams, and returns its exit status. */
    public static int execute(PrintStream out, PrintStream err, String... args) {
        Terminal terminal = new Terminal(out, err);
        return new CommandDispatcher(
                        "hexpulse.jar", "Compares and tunes bots in any language on a contest's own referee.", terminal)
                .add(new RefereeSimulateCommand(terminal))
                .add(new TournamentCommand(new RefereeOptions(terminal), terminal))
                .add(new TuneCommand(new RefereeOptions(terminal), terminal))
                .add(new ColdCommand(terminal))
                .add(ViewCommand.of(null, terminal))
                .add(new InputCommand(terminal))
                .add(RepeatTranscriptCommand.of(null, terminal))
                .execute(args);
    }
}

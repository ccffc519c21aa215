package dev.hexpulse.harness.internal.own;

import dev.hexpulse.harness.game.Flag;
import dev.hexpulse.harness.game.Flags;
import dev.hexpulse.harness.internal.terminal.UsageException;
import java.util.List;
import java.util.concurrent.Callable;
import picocli.CommandLine;
import picocli.CommandLine.Model.CommandSpec;

/** A command that a game adds. */
public record OwnCommand(String name, String description, List<Flag<?>> flags) {
    /** What it does. */
    @FunctionalInterface
    public interface Work {
        /** Returns the exit status. An {@link IllegalArgumentException} means wrong usage. */
        int run(Flags flags) throws Exception;
    }

    /** Returns it as picocli takes it. */
    public CommandLine doing(Work work) {
        FlagOptions options = new FlagOptions();
        Callable<Integer> call = () -> {
            try {
                return work.run(options.values());
            } catch (IllegalArgumentException e) {
                throw new UsageException(String.valueOf(e.getMessage()));
            }
        };
        CommandSpec command = CommandSpec.wrapWithoutInspection(call).name(name);
        command.usageMessage().description(description.replace("%", "%%")).sortOptions(false);
        options.addTo(command, flags);
        // A token may start with a dash.
        return new CommandLine(command).setStopAtPositional(flags.stream().anyMatch(Flag::takesWords));
    }
}

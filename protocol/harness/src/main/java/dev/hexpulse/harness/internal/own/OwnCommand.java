package dev.hexpulse.harness.internal.own;

import dev.hexpulse.harness.game.Flag;
import dev.hexpulse.harness.game.Flags;
import dev.hexpulse.harness.internal.terminal.Terminal;
import java.util.List;
import java.util.concurrent.Callable;
import picocli.CommandLine;
import picocli.CommandLine.Model.CommandSpec;

/** A command that a game adds. */
public record OwnCommand(String name, String description, List<Flag<?>> flags, Work work) {
    /** What it does. */
    @FunctionalInterface
    public interface Work {
        /** Returns the exit status. */
        int run(Flags flags, Terminal terminal) throws Exception;
    }

    /** Returns it as picocli takes it. */
    public CommandLine on(Terminal terminal) {
        FlagOptions options = new FlagOptions();
        Callable<Integer> call = () -> work.run(options.values(), terminal);
        CommandSpec command = CommandSpec.wrapWithoutInspection(call).name(name);
        command.usageMessage().description(description.replace("%", "%%")).sortOptions(false);
        options.addTo(command, flags);
        return new CommandLine(command);
    }
}

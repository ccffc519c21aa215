package dev.hexpulse.cli;

import java.io.IOException;
import java.io.PrintWriter;
import java.nio.charset.Charset;
import java.util.List;
import java.util.stream.Stream;
import picocli.CommandLine;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import picocli.CommandLine.ParameterException;

/** Picks the command, and turns each way of failing into one line and an exit status. */
@Command(
        name = "java -jar BOT.jar",
        description = "Plays DatsPulse. With no command, it simulates a round.",
        synopsisSubcommandLabel = "COMMAND")
final class Commands {
    private static final int FAILED = 1;
    private static final int WRONG_USAGE = 2;

    @Option(
            names = {"-h", "--help"},
            usageHelp = true,
            scope = CommandLine.ScopeType.INHERIT,
            description = "Shows this help.")
    boolean help;

    private Commands() {}

    static int execute(Roster roster, Terminal terminal, String... args) {
        CommandLine commands = new CommandLine(new Commands())
                .addSubcommand(new SimulateCommand(roster, terminal))
                .addSubcommand(new TournamentCommand(roster, terminal))
                .addSubcommand(new ServeCommand(roster, terminal))
                .addSubcommand(new PlayCommand(roster, terminal))
                .addSubcommand(new RepeatCommand(roster, terminal))
                .addSubcommand(new ViewCommand(terminal))
                .setOut(new PrintWriter(terminal.out(), true, Charset.defaultCharset()))
                .setExpandAtFiles(false)
                .setCaseInsensitiveEnumValuesAllowed(true)
                .setParameterExceptionHandler((e, given) -> {
                    terminal.message("error: " + describe(e));
                    return WRONG_USAGE;
                })
                .setExecutionExceptionHandler((e, command, parsed) -> {
                    // The libraries refuse what is past a limit with this exception, in words that are meant for users.
                    if (!(e instanceof UsageException
                            || e instanceof IOException
                            || e instanceof IllegalArgumentException)) {
                        throw e;
                    }
                    terminal.message("error: " + e.getMessage());
                    return e instanceof UsageException ? WRONG_USAGE : FAILED;
                });
        boolean named = args.length > 0
                && (!args[0].startsWith("-") || List.of("-h", "--help").contains(args[0]));
        return commands.execute(
                named
                        ? args
                        : Stream.concat(Stream.of("simulate"), Stream.of(args)).toArray(String[]::new));
    }

    private static String describe(ParameterException e) {
        CommandLine command = e.getCommandLine();
        if (e instanceof CommandLine.UnmatchedArgumentException unmatched) {
            if (command.getParent() == null) {
                return "there is no command '" + unmatched.getUnmatched().get(0) + "'; choose from "
                        + String.join(", ", command.getSubcommands().keySet());
            }
            if (unmatched.isUnknownOption() && !unmatched.getSuggestions().isEmpty()) {
                return e.getMessage() + "; did you mean " + String.join(" or ", unmatched.getSuggestions()) + "?";
            }
        }
        return e.getMessage() + "; see '" + (command.getParent() == null ? "" : command.getCommandName() + " ")
                + "--help'";
    }
}

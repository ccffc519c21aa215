package dev.hexpulse.harness.internal.commands;

import dev.hexpulse.harness.internal.process.ChildProcess;
import dev.hexpulse.harness.internal.terminal.ExitGuard;
import dev.hexpulse.harness.internal.terminal.Terminal;
import dev.hexpulse.harness.internal.usage.UsageException;
import java.io.IOException;
import java.io.InputStream;
import java.io.PrintWriter;
import java.io.UncheckedIOException;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.stream.Stream;
import picocli.CommandLine;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import picocli.CommandLine.ParameterException;

/** Picks the command, and turns each way of failing into one line and an exit status. */
@Command(synopsisSubcommandLabel = "COMMAND")
public final class CommandDispatcher {
    private static final int FAILED = 1;
    private static final int WRONG_USAGE = 2;
    private static final int INTERRUPTED = 130;
    private static final int MAX_CAUSES = 20;

    @Option(
            names = {"-h", "--help"},
            usageHelp = true,
            scope = CommandLine.ScopeType.INHERIT,
            description = "Shows this help.")
    boolean help;

    @Option(
            names = {"-V", "--version"},
            versionHelp = true,
            scope = CommandLine.ScopeType.INHERIT,
            description = "Shows the version of Hexpulse.")
    boolean version;

    private final Terminal terminal;
    private final CommandLine commands;
    private String usual = "simulate";
    private boolean takesAnyWord;

    /** Takes how the help calls the program, and its first sentence. */
    public CommandDispatcher(String program, String description, Terminal terminal) {
        this.terminal = terminal;
        commands = new CommandLine(this).setCommandName("java -jar " + program);
        commands.getCommandSpec().usageMessage().description(description);
    }

    /** Adds a command: an annotated object, or a {@code CommandLine}. One called {@code simulate} is the default. */
    public CommandDispatcher add(Object command) {
        commands.addSubcommand(command);
        return this;
    }

    /** Tells whether a command of this name has been added. */
    public boolean has(String name) {
        return commands.getSubcommands().containsKey(name);
    }

    /** Removes a command, and tells whether it was there. */
    public boolean remove(String name) {
        return commands.getCommandSpec().removeSubcommand(name) != null;
    }

    /**
     * Adds a command that gets all arguments which do not start with the name of another, in place of {@code simulate}.
     */
    public CommandDispatcher addDefault(CommandLine command) {
        usual = command.getCommandName();
        takesAnyWord = !command.getCommandSpec().positionalParameters().isEmpty();
        return add(command);
    }

    /** Runs the command that the arguments name, and returns its exit status. */
    public int execute(String... args) {
        return ExitGuard.during(terminal, () -> executeUnguarded(args));
    }

    private int executeUnguarded(String... args) {
        try {
            int status = dispatch(args);
            if (status == 0) {
                terminal.requireWritten();
            }
            return status;
        } catch (UncheckedIOException | OutOfMemoryError e) {
            return explain(e, terminal).orElseThrow();
        }
    }

    /**
     * Prints the cause, if it is one that users can cure, and returns the status. Other threads may have wrapped it.
     */
    private static OptionalInt explain(Throwable failure, Terminal terminal) {
        if (ChildProcess.isExiting()) {
            // After Ctrl-C, whatever fails is only an effect of that.
            return OptionalInt.of(INTERRUPTED);
        }
        List<Throwable> causes = Stream.iterate(failure, Objects::nonNull, Throwable::getCause)
                .limit(MAX_CAUSES)
                .toList();
        if (causes.stream().anyMatch(OutOfMemoryError.class::isInstance)) {
            long megabytes = Runtime.getRuntime().maxMemory() >> 20;
            terminal.message("error: out of memory at " + megabytes + " MB; give Java more, as in java -Xmx"
                    + Math.max(1, Math.round(megabytes / 512.0)) + "g -jar ...");
            return OptionalInt.of(FAILED);
        }
        // The libraries refuse what is past a limit with an IllegalArgumentException, in words that are meant for
        // users.
        Optional<Throwable> cause = failure instanceof UsageException || failure instanceof IllegalArgumentException
                ? Optional.of(failure)
                : causes.stream().filter(IOException.class::isInstance).findFirst();
        cause.ifPresent(known -> terminal.message("error: " + known.getMessage()));
        return cause.isEmpty()
                ? OptionalInt.empty()
                : OptionalInt.of(failure instanceof UsageException ? WRONG_USAGE : FAILED);
    }

    private static String version() {
        try (InputStream in = Objects.requireNonNull(CommandDispatcher.class.getResourceAsStream("version.txt"))) {
            return "Hexpulse " + new String(in.readAllBytes(), StandardCharsets.UTF_8).strip();
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    private int dispatch(String... args) {
        commands.setOut(new PrintWriter(terminal.out(), true, Charset.defaultCharset()))
                .setExpandAtFiles(false)
                .setCaseInsensitiveEnumValuesAllowed(true)
                .setParameterExceptionHandler((e, given) -> {
                    terminal.message("error: " + describe(e));
                    return WRONG_USAGE;
                })
                .setExecutionExceptionHandler(
                        (e, command, parsed) -> explain(e, terminal).orElseThrow(() -> e));
        Stream.concat(Stream.of(commands), commands.getSubcommands().values().stream())
                .forEach(command -> command.getCommandSpec().versionProvider(() -> new String[] {version()}));
        boolean named = args.length > 0
                && ((takesAnyWord ? commands.getSubcommands().containsKey(args[0]) : !args[0].startsWith("-"))
                        || List.of("-h", "--help").contains(args[0]));
        if (!commands.getSubcommands().containsKey(usual)) {
            if (args.length == 0) {
                terminal.message("error: name a command; choose from "
                        + String.join(", ", commands.getSubcommands().keySet()) + ", or see --help");
            }
            return args.length == 0 ? WRONG_USAGE : commands.execute(args);
        }
        return commands.execute(
                named ? args : Stream.concat(Stream.of(usual), Stream.of(args)).toArray(String[]::new));
    }

    private static String describe(ParameterException e) {
        CommandLine command = e.getCommandLine();
        if (e instanceof CommandLine.UnmatchedArgumentException unmatched) {
            if (command.getParent() == null) {
                return "there is no command '" + unmatched.getUnmatched().get(0) + "'; choose from "
                        + String.join(", ", command.getSubcommands().keySet());
            }
            // What follows an unknown flag, or stands alone after play, may be a secret.
            String first = unmatched.getUnmatched().get(0);
            String help = "; see '" + command.getCommandName() + " --help'";
            if (!unmatched.isUnknownOption()) {
                return "an argument belongs to no flag"
                        + (command.getCommandName().equals("play") ? "" : ": '" + first + "'") + help;
            }
            return "there is no flag '" + first.replaceFirst("(?s)=.*", "") + "'"
                    + (unmatched.getSuggestions().isEmpty()
                            ? help
                            : "; did you mean " + String.join(" or ", unmatched.getSuggestions()) + "?");
        }
        return e.getMessage() + "; see '" + (command.getParent() == null ? "" : command.getCommandName() + " ")
                + "--help'";
    }
}

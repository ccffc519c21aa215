package dev.hexpulse.examples.kit;

import java.io.IOException;
import java.util.Set;
import java.util.concurrent.Callable;
import java.util.stream.Stream;
import picocli.CommandLine;

/** The command line of an example: {@code simulate} and {@code play}. */
public final class Commands {
    private static final Set<String> KNOWN = Set.of("simulate", "play", "--help", "-h");

    private Commands() {}

    /**
     * Runs a command. Without a command's name that is {@code play}, since contests start a bot with arguments of their
     * own. A failure gets one line on standard error.
     *
     * @param play a command with picocli's annotations
     * @return the exit status: 0 done, 1 failed, 2 wrong usage
     */
    public static int run(String game, Simulate simulate, Callable<Integer> play, String... args) {
        CommandLine line = new CommandLine(
                        CommandLine.Model.CommandSpec.create().name(game))
                .addSubcommand("simulate", simulate)
                .addSubcommand("play", play)
                .setExpandAtFiles(false)
                .setStopAtPositional(true)
                .setParameterExceptionHandler((e, given) -> complain(e.getMessage() + "; see --help", 2))
                .setExecutionExceptionHandler((e, command, parsed) -> {
                    if (e instanceof IOException || e instanceof IllegalArgumentException) {
                        return complain(String.valueOf(e.getMessage()), e instanceof IOException ? 1 : 2);
                    }
                    throw e;
                });
        Stream.concat(Stream.of(line), line.getSubcommands().values().stream())
                .forEach(command -> command.getCommandSpec()
                        .addOption(CommandLine.Model.OptionSpec.builder("-h", "--help")
                                .usageHelp(true)
                                .description("Shows this help.")
                                .build()));
        boolean named = args.length > 0 && KNOWN.contains(args[0]);
        int status = line.execute(
                named ? args : Stream.concat(Stream.of("play"), Stream.of(args)).toArray(String[]::new));
        return status == 0 && System.out.checkError() ? complain("cannot write to standard output", 1) : status;
    }

    /** Reads a port. A wrong one is not quoted, since it may be a token in the wrong place. */
    public static int port(String text) {
        if (!text.matches("\\d{1,5}")) {
            throw new IllegalArgumentException("the port must be a number from 1 to 65535");
        }
        return Integer.parseInt(text);
    }

    /** Writes one short line to standard error. Control characters are blanked, since it may quote a server. */
    public static void log(String text) {
        String line = text.replaceAll("[\\p{Cc}\\p{Cf}]+", " ");
        System.err.println(line.length() > 400 ? line.substring(0, 400) + "..." : line);
    }

    private static int complain(String cause, int status) {
        log("error: " + cause);
        return status;
    }
}

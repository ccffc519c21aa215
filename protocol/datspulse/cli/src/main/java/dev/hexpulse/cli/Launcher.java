package dev.hexpulse.cli;

import dev.hexpulse.client.Bot;
import dev.hexpulse.client.api.Token;
import dev.hexpulse.harness.GameLauncher;
import java.io.PrintStream;
import java.util.function.Supplier;
import java.util.function.UnaryOperator;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/**
 * The {@code main} of a bot: it reads the arguments and runs a command, such as {@code simulate} or {@code repeat}.
 * With no arguments it simulates a round, and {@code --help} lists the rest.
 *
 * <p>Results go to standard output, progress and logs to standard error. The exit status is 0 for done, 1 for failed
 * and 2 for wrong usage.
 */
public final class Launcher {
    private static final int WRONG_USAGE = 2;
    private static final Pattern TOKEN_ARGUMENT =
            Pattern.compile("(?is)(--?|datspulse_)([\\w-]*token|(api-?)?key)(=.*)?");

    /** Adds this launcher's bots to the harness's. */
    private final UnaryOperator<GameLauncher<Bot>> bots;

    private Launcher(UnaryOperator<GameLauncher<Bot>> bots) {
        this.bots = bots;
    }

    /**
     * Runs a command for one bot, which goes by the name of its class. It returns if the command succeeded, and
     * otherwise ends the JVM with the exit status. Threads that bots have started do not keep the JVM alive after
     * {@code main}.
     *
     * @param bot makes a fresh bot for each team and round, such as {@code MyBot::new}
     */
    public static void run(Supplier<? extends Bot> bot, String... args) {
        new Launcher(launcher -> launcher.bot(bot)).launch(args);
    }

    /** Starts a launcher that offers several bots by name. This first one is the default. */
    public static Launcher with(String name, Supplier<? extends Bot> bot) {
        return new Launcher(UnaryOperator.identity()).and(name, bot);
    }

    /**
     * Returns a launcher that offers one more bot.
     *
     * @throws IllegalArgumentException if the name is taken, is empty or has a comma
     */
    public Launcher and(String name, Supplier<? extends Bot> bot) {
        Launcher larger = new Launcher(launcher -> bots.apply(launcher).bot(name, bot));
        larger.commands();
        return larger;
    }

    /** Like {@link #run}, for this launcher's bots. */
    public void launch(String... args) {
        if (refusesToken(System.err, args)) {
            System.exit(WRONG_USAGE);
        }
        commands().launch(args);
    }

    /** Runs a command with the given streams, and returns its exit status without ending the JVM. */
    public int execute(PrintStream out, PrintStream err, String... args) {
        return refusesToken(err, args) ? WRONG_USAGE : commands().execute(out, err, args);
    }

    private static boolean refusesToken(PrintStream err, String... args) {
        boolean hasToken = Stream.of(args).anyMatch(TOKEN_ARGUMENT.asMatchPredicate());
        if (hasToken) {
            err.println("error: a token is never an argument, where others could read it; set " + Token.VARIABLE
                    + " instead");
        }
        return hasToken;
    }

    /** Throws if a bot's name cannot be used. */
    private GameLauncher<Bot> commands() {
        return bots.apply(GameLauncher.of("BOT.jar", new RulesSetup()))
                .opponent("")
                .replayFormat(new ReplayFiles())
                .command(
                        "serve",
                        "Runs a DatsPulse server on which bots in any language can play.",
                        ServeCommand.FLAGS,
                        ServeCommand::run)
                .command(
                        "play",
                        "Plays on a DatsPulse server. The token comes from " + Token.VARIABLE + ".",
                        PlayCommand.FLAGS,
                        PlayCommand::run)
                .command(
                        "repeat",
                        "Feeds saved replies or a recording to a bot, and prints one /api/move body for each.",
                        RepeatCommand.FLAGS,
                        RepeatCommand::run);
    }
}

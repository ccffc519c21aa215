package dev.hexpulse.cli;

import dev.hexpulse.client.Bot;
import dev.hexpulse.client.api.Token;
import dev.hexpulse.harness.internal.commands.CommandDispatcher;
import dev.hexpulse.harness.internal.commands.TournamentCommand;
import dev.hexpulse.harness.internal.commands.TuneCommand;
import dev.hexpulse.harness.internal.match.Participant;
import dev.hexpulse.harness.internal.roster.BotCatalog;
import dev.hexpulse.harness.internal.roster.BotType;
import dev.hexpulse.harness.internal.roster.JarBotDiscovery;
import dev.hexpulse.harness.internal.terminal.ExitGuard;
import dev.hexpulse.harness.internal.terminal.LeftoverThreads;
import dev.hexpulse.harness.internal.terminal.Terminal;
import java.io.PrintStream;
import java.util.Set;
import java.util.function.Supplier;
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
    private static final BotCatalog<Bot> NOBODY = new BotCatalog<>(new BotType<>(Bot.class, Launcher.class, Set::of));

    private final BotCatalog<Bot> roster;

    private Launcher(BotCatalog<Bot> roster) {
        this.roster = roster;
    }

    /**
     * Runs a command for one bot, which goes by the name of its class. It returns if the command succeeded, and
     * otherwise ends the JVM with the exit status. Threads that bots have started do not keep the JVM alive after
     * {@code main}.
     *
     * @param bot makes a fresh bot for each team and round, such as {@code MyBot::new}
     */
    public static void run(Supplier<? extends Bot> bot, String... args) {
        LeftoverThreads leftovers = new LeftoverThreads();
        BotCatalog<Bot> roster = ExitGuard.during(new Terminal(System.out, System.err), () -> NOBODY.plusUnnamed(bot));
        leftovers.finish(new Launcher(roster).execute(System.out, System.err, args));
    }

    /** Starts a launcher that offers several bots by name. This first one is the default. */
    public static Launcher with(String name, Supplier<? extends Bot> bot) {
        return new Launcher(NOBODY).and(name, bot);
    }

    /**
     * Returns a launcher that offers one more bot.
     *
     * @throws IllegalArgumentException if the name is taken, is empty or has a comma
     */
    public Launcher and(String name, Supplier<? extends Bot> bot) {
        return new Launcher(roster.plus(Participant.Coded.of(name, bot)));
    }

    /** Like {@link #run}, for this launcher's bots. */
    public void launch(String... args) {
        new LeftoverThreads().finish(execute(System.out, System.err, args));
    }

    /** Runs a command with the given streams, and returns its exit status without ending the JVM. */
    public int execute(PrintStream out, PrintStream err, String... args) {
        JarBotDiscovery.intercept(roster);
        Terminal terminal = new Terminal(out, err);
        if (Stream.of(args).anyMatch(TOKEN_ARGUMENT.asMatchPredicate())) {
            terminal.message("error: a token is never an argument, where others could read it; set " + Token.VARIABLE
                    + " instead");
            return WRONG_USAGE;
        }
        BotCatalog<Bot> bots = roster.fresh(terminal::message);
        return new CommandDispatcher("BOT.jar", "Plays DatsPulse. With no command, it simulates a round.", terminal)
                .add(new SimulateCommand(bots, terminal))
                .add(new TournamentCommand(new AntCompetition(bots), terminal))
                .add(new TuneCommand(new AntCompetition(bots), terminal))
                .add(new ServeCommand(bots, terminal))
                .add(new PlayCommand(bots, terminal))
                .add(new RepeatCommand(bots, terminal))
                .add(new ViewCommand(terminal))
                .execute(args);
    }
}

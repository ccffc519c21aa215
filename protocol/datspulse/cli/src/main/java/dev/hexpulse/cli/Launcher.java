package dev.hexpulse.cli;

import dev.hexpulse.client.Bot;
import java.io.PrintStream;
import java.util.function.Supplier;

/**
 * The {@code main} of a bot: it reads the arguments and runs a command, such as {@code simulate} or {@code repeat}.
 * With no arguments it simulates a round, and {@code --help} lists the rest.
 *
 * <p>Results go to standard output, progress and logs to standard error. The exit status is 0 for done, 1 for failed
 * and 2 for wrong usage.
 */
public final class Launcher {
    private final Roster roster;

    private Launcher(Roster roster) {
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
        Leftovers leftovers = new Leftovers();
        Roster roster = ExitGuard.during(new Terminal(System.out, System.err), () -> Roster.ofUnnamed(bot));
        new Launcher(roster).launch(leftovers, args);
    }

    /** Starts a launcher that offers several bots by name. This first one is the default. */
    public static Launcher with(String name, Supplier<? extends Bot> bot) {
        return new Launcher(Roster.EMPTY).and(name, bot);
    }

    /**
     * Returns a launcher that offers one more bot.
     *
     * @throws IllegalArgumentException if the name is taken, is empty or has a comma
     */
    public Launcher and(String name, Supplier<? extends Bot> bot) {
        return new Launcher(roster.plus(name, bot));
    }

    /** Like {@link #run}, for this launcher's bots. */
    public void launch(String... args) {
        launch(new Leftovers(), args);
    }

    private void launch(Leftovers leftovers, String... args) {
        int status = execute(System.out, System.err, args);
        if (status != 0) {
            System.exit(status);
        }
        leftovers.abandon();
    }

    /** Runs a command with the given streams, and returns its exit status without ending the JVM. */
    public int execute(PrintStream out, PrintStream err, String... args) {
        Registry.intercept(roster);
        Terminal terminal = new Terminal(out, err);
        return ExitGuard.during(terminal, () -> Commands.execute(roster.fresh(terminal::message), terminal, args));
    }
}

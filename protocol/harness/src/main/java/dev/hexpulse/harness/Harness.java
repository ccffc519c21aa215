package dev.hexpulse.harness;

import dev.hexpulse.harness.game.Flag;
import dev.hexpulse.harness.game.Flags;
import dev.hexpulse.harness.game.Start;
import dev.hexpulse.harness.game.Starter;
import dev.hexpulse.harness.game.Strategy;
import dev.hexpulse.harness.game.TextForm;
import dev.hexpulse.harness.game.TurnGame;
import dev.hexpulse.harness.internal.commands.Commands;
import dev.hexpulse.harness.internal.commands.ViewFilm;
import dev.hexpulse.harness.internal.match.Entrant;
import dev.hexpulse.harness.internal.match.GameCheck;
import dev.hexpulse.harness.internal.match.GameSpec;
import dev.hexpulse.harness.internal.match.JavaSport;
import dev.hexpulse.harness.internal.match.TeamCount;
import dev.hexpulse.harness.internal.own.OwnCommand;
import dev.hexpulse.harness.internal.own.OwnCompetition;
import dev.hexpulse.harness.internal.own.OwnOutput;
import dev.hexpulse.harness.internal.own.OwnSimulate;
import dev.hexpulse.harness.internal.roster.BotKind;
import dev.hexpulse.harness.internal.roster.MessageTypes;
import dev.hexpulse.harness.internal.roster.Registry;
import dev.hexpulse.harness.internal.roster.Roster;
import dev.hexpulse.harness.internal.terminal.Leftovers;
import dev.hexpulse.harness.internal.terminal.Terminal;
import java.io.IOException;
import java.io.PrintStream;
import java.io.UncheckedIOException;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.function.LongFunction;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * The {@code main} of a game: it gives {@code simulate}, {@code tournament} and {@code view}, and {@code --help} lists
 * their flags. Results go to standard output, progress and logs to standard error. The exit status is 0 for done, 1 for
 * failed and 2 for wrong usage.
 *
 * <p>Each setting returns this harness. One that makes no sense throws {@link IllegalArgumentException}.
 *
 * @param <V> what a seat sees
 * @param <A> what it answers
 */
public final class Harness<V, A> {
    /** What a game's own command does. */
    @FunctionalInterface
    public interface Action {
        /**
         * Runs it, and returns the exit status. An {@link IOException} or an {@link IllegalArgumentException} becomes
         * one line and the status 1.
         *
         * @param out where results go
         * @param log takes one line of progress or of warning
         */
        int run(Flags flags, PrintStream out, Consumer<String> log) throws Exception;
    }

    private final String name;
    private final Starter<V, A> starter;
    private final List<Flag<?>> flags = new ArrayList<>();
    private final List<OwnCommand> commands = new ArrayList<>();
    private final List<OwnOutput<V, A>> outputs = new ArrayList<>();
    private Roster<Strategy<V, A>> roster = new Roster<>(new BotKind<>(Strategy.class, Harness.class, this::messages));
    private TeamCount teams = new TeamCount(2, 2, 2);
    private List<String> maps = List.of("");
    private @Nullable TextForm<V, A> text;
    private @Nullable Duration firstThinkTime;
    private Duration thinkTime = Duration.ofSeconds(1);

    private Harness(String name, Starter<V, A> starter) {
        this.name = name;
        this.starter = starter;
    }

    /**
     * Starts with a game of two teams, and no bots.
     *
     * @param name goes into results and replays, so that those of two games are never mixed
     */
    public static <V, A> Harness<V, A> of(String name, Starter<V, A> starter) {
        require(!name.isBlank(), "a game needs a name");
        return new Harness<>(name, starter);
    }

    /** Registers a bot, of which each seat of each round gets a fresh one. The first is the default. */
    public Harness<V, A> bot(String name, Supplier<? extends Strategy<V, A>> bot) {
        roster = roster.plus(Entrant.Coded.of(name, bot));
        return this;
    }

    /** Like {@link #bot}, for one that rolls dice. Its seed repeats with the round, and tells nothing of the game's. */
    public Harness<V, A> seededBot(String name, LongFunction<? extends Strategy<V, A>> bot) {
        roster = roster.plus(new Entrant.Coded<>(name, bot, bot.getClass()));
        return this;
    }

    /** Sets how many teams a round can have, up to 1,000, and how many it has if the user names no bots. */
    public Harness<V, A> teams(int min, int usual, int max) {
        require(
                1 <= min && min <= usual && usual <= max && max <= TeamCount.LIMIT,
                "teams must rise from 1 to at most 1,000, but are " + List.of(min, usual, max));
        teams = new TeamCount(min, usual, max);
        return this;
    }

    /** Names the maps or generators for {@code --map}. The first is the default, and tournaments take them in turn. */
    public Harness<V, A> maps(String... names) {
        require(
                names.length > 0 && Stream.of(names).noneMatch(map -> map.isBlank() || map.contains(",")),
                "each map needs a name without a comma");
        maps = List.of(names);
        return this;
    }

    /**
     * Adds a setting of the game to {@code simulate} and {@code tournament}. Its value comes with each {@link Start},
     * and results remember it.
     */
    public Harness<V, A> flag(Flag<?> flag) {
        flags.add(flag);
        return this;
    }

    /** Lets programs in any language play on standard input and output, as {@code --bot NAME=COMMAND}. */
    public Harness<V, A> text(TextForm<V, A> form) {
        text = form;
        return this;
    }

    /**
     * Sets the time for a turn, which is 1 s by default, with 5 s more for a program to start. In {@code simulate} it
     * holds only for programs, so that a debugger can stop a Java bot. A bot that is late three times in a row sits out
     * the rest of the round.
     */
    public Harness<V, A> thinkTime(Duration limit) {
        require(limit.toMillis() >= 1, "a bot needs at least 1 ms to think, not " + limit);
        thinkTime = limit;
        return this;
    }

    /**
     * Like {@link #thinkTime(Duration)}, with a limit of its own for a bot's first turn, in which a program must also
     * start.
     */
    public Harness<V, A> thinkTime(Duration first, Duration later) {
        require(first.compareTo(later) >= 0, "the first turn cannot be shorter than the others");
        firstThinkTime = first;
        return thinkTime(later);
    }

    /** Adds a command, which has only the flags given here. */
    public Harness<V, A> command(String name, String description, List<Flag<?>> flags, Action action) {
        commands.add(new OwnCommand(
                name,
                description,
                List.copyOf(flags),
                (values, terminal) -> action.run(values, terminal.out(), terminal::message)));
        return this;
    }

    /** Gives {@code simulate} a flag that names a file, and says what goes into that once the round has ended. */
    public <G extends TurnGame<V, A>> Harness<V, A> output(
            String flag, String description, Class<G> game, Function<? super G, String> content) {
        outputs.add(new OwnOutput<>(Flag.file(flag, description), ended -> content.apply(game.cast(ended))));
        return this;
    }

    /**
     * Plays a few rounds twice with the registered bots, for a test of the game. The same seed must give the same
     * views, actions and scores, every team must get a seat and a score, and a round must end, also if no bot answers.
     *
     * @throws AssertionError that names the first promise that is broken
     */
    public void check() {
        require(!roster.entries().isEmpty(), "the check needs a bot to play with");
        new GameCheck<>(spec(), roster.entries()).run();
    }

    /**
     * Runs the command that the arguments name, by default {@code simulate}. It returns if that succeeded, and
     * otherwise ends the JVM with the exit status. Threads that bots have started do not keep the JVM alive after
     * {@code main}.
     */
    public void launch(String... args) {
        Leftovers leftovers = new Leftovers();
        leftovers.finish(execute(System.out, System.err, args));
    }

    /** Runs a command with the given streams, and returns its exit status without ending the JVM. */
    public int execute(PrintStream out, PrintStream err, String... args) {
        Registry.intercept(roster);
        Terminal terminal = new Terminal(out, err);
        Roster<Strategy<V, A>> bots = roster.fresh(terminal::message);
        String names = bots.entries().stream().map(Entrant::name).collect(Collectors.joining(", "));
        String description = "Plays " + name + ". With no command, it simulates a round."
                + (names.isEmpty() ? "" : " Bots: " + names + ".")
                + (maps.get(0).isEmpty() ? "" : " Maps: " + String.join(", ", maps) + ".");
        Commands all = new Commands(name + ".jar", description.replace("%", "%%"), terminal)
                .add(OwnSimulate.command(spec(), bots, outputs, terminal))
                .add(OwnCompetition.command(spec(), bots, terminal));
        all.add(new ViewFilm(terminal));
        commands.forEach(command -> all.add(command.on(terminal)));
        return all.execute(args);
    }

    private GameSpec<V, A> spec() {
        return new GameSpec<>(name, starter, teams, maps, List.copyOf(flags), text, firstThinkTime, thinkTime);
    }

    private Set<Class<?>> messages() {
        try {
            return MessageTypes.of(new JavaSport<>(spec(), Flags.DEFAULTS).referee());
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    private static void require(boolean holds, String otherwise) {
        if (!holds) {
            throw new IllegalArgumentException(otherwise);
        }
    }
}

package dev.hexpulse.harness.run;

import dev.hexpulse.gametree.GameState;
import dev.hexpulse.gametree.check.StateChecker;
import dev.hexpulse.harness.game.BotAdapter;
import dev.hexpulse.harness.game.Flag;
import dev.hexpulse.harness.game.ForfeitRule;
import dev.hexpulse.harness.game.GameDefinition;
import dev.hexpulse.harness.game.HarnessState;
import dev.hexpulse.harness.game.HiddenInformation;
import dev.hexpulse.harness.game.PlayerView;
import dev.hexpulse.harness.game.Start;
import dev.hexpulse.harness.game.Starter;
import dev.hexpulse.harness.game.StateStarter;
import dev.hexpulse.harness.game.Strategy;
import dev.hexpulse.harness.game.TextForm;
import dev.hexpulse.harness.game.TurnGame;
import dev.hexpulse.harness.internal.match.GameChecker;
import dev.hexpulse.harness.internal.match.GameSpec;
import dev.hexpulse.harness.internal.match.Participant;
import dev.hexpulse.harness.internal.match.StateRules;
import dev.hexpulse.harness.internal.match.TeamCount;
import dev.hexpulse.harness.internal.usage.UsageException;
import dev.hexpulse.harness.result.FigureStyle;
import dev.hexpulse.harness.wire.Host;
import dev.hexpulse.harness.wire.Notation;
import dev.hexpulse.harness.wire.TextProtocol;
import java.time.Duration;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.function.LongFunction;
import java.util.function.UnaryOperator;
import org.jspecify.annotations.Nullable;

/**
 * Collects what the harness must know of a game, and makes its {@link GameDefinition}. Only the name and the starter
 * are required. Each setting returns this builder, and a wrong one throws {@link IllegalArgumentException}.
 *
 * @param <V> what a seat sees
 * @param <A> what it answers
 */
public final class GameBuilder<V, A> {
    private final String name;
    private final Starter<V, A> starter;
    private final List<Flag<?>> flags = new ArrayList<>();
    private final List<FigureStyle> figures = new ArrayList<>();
    private @Nullable TeamCount teams;
    private List<String> maps = List.of("");
    private List<String> tournamentMaps = List.of();
    private List<String> defaultBots = List.of();
    private int selfPlayTeams = 2;
    private @Nullable TextForm<V, A> text;
    private @Nullable Host<V, A> host;
    private @Nullable Notation<V, A> notation;
    private @Nullable Duration firstThinkTime;
    private Duration thinkTime = Duration.ofSeconds(1);
    private int firstTurn = 1;
    private int lastTurn;
    private GameSpec.@Nullable StoredRules storedRules;

    private GameBuilder(String name, Starter<V, A> starter) {
        this.name = name;
        this.starter = starter;
    }

    /**
     * Starts with a game of two teams that have 1 s for each turn.
     *
     * @param name goes into results and films, so that those of two games are never mixed
     */
    public static <V, A> GameBuilder<V, A> of(String name, Starter<V, A> starter) {
        UsageException.require(!name.isBlank(), "a game needs a name");
        return new GameBuilder<>(name, starter);
    }

    /**
     * Starts with a game whose rules are a {@link GameState}, and supplies its referee. Implement {@link HarnessState}
     * to draw it, and {@link HiddenInformation} to hide parts of it. The numbers of teams are those of
     * {@link GameState#players} when the starter is asked for 1 to 4 teams.
     *
     * <p>On each turn, each player that has to choose answers with one move. Chance is drawn from the round's seed. The
     * score is the result in percent. A bot that throws an exception, times out or plays an illegal move forfeits: it
     * gets the last place and a score below 0. If two other players are left, they go on, and the referee plays random
     * moves for it. A {@link ForfeitRule} replaces that with the contest's own rule. A round that has not ended after
     * 10,000 turns is a failure of the referee, and does not count.
     */
    public static <S extends GameState<S>> GameBuilder<PlayerView<S>, Integer> ofState(
            String name, StateStarter<S> starter) {
        return of(name, new StateRules<>(starter));
    }

    /** Sets how many teams a round can have, up to 1,000, and how many it has if the user names no bots. */
    public GameBuilder<V, A> teams(int min, int usual, int max) {
        UsageException.require(
                1 <= min && min <= usual && usual <= max && max <= TeamCount.LIMIT,
                "teams must rise from 1 to at most 1,000, but are " + List.of(min, usual, max));
        teams = new TeamCount(min, usual, max, List.of());
        return this;
    }

    /** Sets the only numbers of teams that a round can have, such as 2 and 4. The first is the usual one. */
    public GameBuilder<V, A> teams(List<Integer> counts) {
        UsageException.require(!counts.isEmpty(), "a game needs a number of teams");
        teams(Collections.min(counts), counts.get(0), Collections.max(counts));
        teams = TeamCount.only(counts);
        return this;
    }

    /** Sets the teams of a round in which a bot is tuned against itself. The default is 2, if the game allows that. */
    public GameBuilder<V, A> selfPlayTeams(int count) {
        selfPlayTeams = count;
        return this;
    }

    /** Names the bot of each team for a {@code simulate} in which the user names none. */
    public GameBuilder<V, A> defaultBots(List<String> names) {
        defaultBots = List.copyOf(names);
        return this;
    }

    /** Names the maps, or the generators of maps. The first is the default, and a tournament uses them in turn. */
    public GameBuilder<V, A> maps(List<String> names) {
        UsageException.require(
                !names.isEmpty() && names.stream().noneMatch(map -> map.isBlank() || map.contains(",")),
                "each map needs a name without a comma");
        maps = List.copyOf(names);
        return this;
    }

    /** Lets a tournament use only these of the {@link #maps}, unless the user names others. */
    public GameBuilder<V, A> tournamentMaps(List<String> names) {
        tournamentMaps = names.stream()
                .map(map -> UsageException.choose("map", map, maps))
                .toList();
        return this;
    }

    /** Adds a setting of the game. Its value comes with each {@link Start}, and results files store it. */
    public GameBuilder<V, A> flag(Flag<?> flag) {
        flags.add(flag);
        return this;
    }

    /** Lets programs in any language play on standard input and output, and lets rounds be written as transcripts. */
    public GameBuilder<V, A> protocol(TextProtocol<V, A> protocol) {
        return text(protocol).transcripts(protocol);
    }

    /** Like {@link #protocol}, without transcripts. */
    public GameBuilder<V, A> text(TextForm<V, A> form) {
        text = form;
        return this;
    }

    /** Like {@link #protocol}, with transcripts only. */
    public GameBuilder<V, A> transcripts(Notation<V, A> form) {
        notation = form;
        return this;
    }

    /** Lets programs play over the contest's network protocol, in place of standard input and output. */
    public GameBuilder<V, A> wire(Host<V, A> server) {
        host = server;
        return this;
    }

    /**
     * Sets the time for a turn. A program gets 5 s more on its first turn, to start. A bot that times out three times
     * in a row is skipped for the rest of the round.
     */
    public GameBuilder<V, A> thinkTime(Duration limit) {
        thinkTime = UsageException.requireThinkTime(limit);
        return this;
    }

    /** Like {@link #thinkTime(Duration)}, with another limit for the first turn, in which a program must also start. */
    public GameBuilder<V, A> thinkTime(Duration first, Duration later) {
        UsageException.require(first.compareTo(later) >= 0, "the first turn cannot be shorter than the others");
        firstThinkTime = first;
        return thinkTime(later);
    }

    /**
     * Gives the numbers of a round's first and last turn, for its progress and its result. The first is above 1 if the
     * game goes on from a saved position. This does not end a round: only {@link TurnGame#isOver} does.
     */
    public GameBuilder<V, A> turns(int first, int last) {
        UsageException.require(first >= 1, "turns count from 1, not from " + first);
        firstTurn = first;
        lastTurn = last;
        return this;
    }

    /** Says how results show one of the numbers of {@link TurnGame#figures}. By default a tournament gives its mean. */
    public GameBuilder<V, A> figure(FigureStyle style) {
        figures.add(style);
        return this;
    }

    /**
     * Chooses what results files store about the game. By default that is its name, the values of its flags, and a hash
     * of the referee's code, so stored rounds are refused after any change to the referee.
     *
     * @param rules a JSON object with all that can change a round, besides its seed and map
     * @param migration rewrites the rules of an older file as they are written today, or throws
     *     {@link IllegalArgumentException}
     */
    public GameBuilder<V, A> storedAs(String storedName, String rules, UnaryOperator<String> migration) {
        storedRules = new GameSpec.StoredRules(storedName, rules, migration);
        return this;
    }

    /** Makes the definition of a game whose bots implement {@link Strategy}. The builder can be used again. */
    public GameDefinition<Strategy<V, A>> build() {
        return spec(Strategy.class, null);
    }

    /** Like {@link #build()}, for a game whose bots implement an interface of its own. */
    public <B> GameDefinition<B> build(Class<B> botType, BotAdapter<B, V, A> adapter) {
        return spec(botType, adapter);
    }

    /**
     * Tests the game: it plays a few rounds twice with these bots. The same seed must give the same views, actions and
     * scores. Every team must get a seat, and a round must end even if no bot answers. A game {@linkplain #ofState of a
     * state} must also pass {@link StateChecker}.
     *
     * @param bots the factory of each bot by its name, which takes a seed
     * @throws AssertionError that names the first rule that is broken
     */
    public void check(Map<String, LongFunction<? extends Strategy<V, A>>> bots) {
        UsageException.require(!bots.isEmpty(), "the check needs a bot to play with");
        List<Participant.JavaBot<Strategy<V, A>>> players = new ArrayList<>();
        bots.forEach((bot, factory) -> players.add(new Participant.JavaBot<>(bot, factory, factory.getClass())));
        new GameChecker<V, A>(spec(Strategy.class, null), players).run();
    }

    private TeamCount teamCount() {
        if (teams != null) {
            return teams;
        }
        return starter instanceof StateRules<?> rules
                ? TeamCount.only(rules.teamCounts(maps.get(0)))
                : new TeamCount(2, 2, 2, List.of());
    }

    private <B> GameSpec<B, V, A> spec(Class<? super B> botType, @Nullable BotAdapter<B, V, A> adapter) {
        return new GameSpec<>(
                name,
                starter,
                botType,
                adapter,
                teamCount(),
                maps,
                List.copyOf(flags),
                new GameSpec.Defaults(tournamentMaps.isEmpty() ? maps : tournamentMaps, selfPlayTeams, defaultBots),
                new GameSpec.Protocols<>(text, host, notation),
                firstThinkTime,
                thinkTime,
                firstTurn,
                lastTurn,
                List.copyOf(figures),
                storedRules);
    }
}

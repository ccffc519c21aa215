package dev.hexpulse.harness.internal.match;

import dev.hexpulse.harness.game.BotAdapter;
import dev.hexpulse.harness.game.Flag;
import dev.hexpulse.harness.game.Flags;
import dev.hexpulse.harness.game.GameDefinition;
import dev.hexpulse.harness.game.Start;
import dev.hexpulse.harness.game.Starter;
import dev.hexpulse.harness.game.Strategy;
import dev.hexpulse.harness.game.TextForm;
import dev.hexpulse.harness.game.TurnGame;
import dev.hexpulse.harness.internal.identity.CodeHash;
import dev.hexpulse.harness.internal.identity.FileHash;
import dev.hexpulse.harness.internal.identity.RefereeVersions;
import dev.hexpulse.harness.internal.usage.UsageException;
import dev.hexpulse.harness.result.FigureStyle;
import dev.hexpulse.harness.wire.Host;
import dev.hexpulse.harness.wire.Notation;
import dev.hexpulse.json.internal.JsonOutput;
import java.io.IOException;
import java.nio.file.Path;
import java.time.Duration;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.UnaryOperator;
import org.jspecify.annotations.Nullable;

/**
 * The contents of a {@link GameDefinition}.
 *
 * @param adapter null if the bots implement {@link Strategy}
 * @param maps their names, or one empty name if the game has none
 * @param firstThinkTime the limit for a bot's first answer; null if it is the same as for the others
 * @param lastTurn 0 if it is not known
 * @param storedRules null if results files store the values of the flags and a hash of the referee
 * @param <B> the interface that its bots implement
 * @param <V> what a seat sees
 * @param <A> what it answers
 */
public record GameSpec<B, V, A>(
        String name,
        Starter<V, A> starter,
        Class<? super B> botType,
        @Nullable BotAdapter<B, V, A> adapter,
        TeamCount teams,
        List<String> maps,
        List<Flag<?>> flags,
        Defaults defaults,
        Protocols<V, A> protocols,
        @Nullable Duration firstThinkTime,
        Duration thinkTime,
        int firstTurn,
        int lastTurn,
        List<FigureStyle> figures,
        @Nullable StoredRules storedRules)
        implements GameDefinition<B> {
    /** What is played unless the user says otherwise. An empty list of bots stands for the registered ones. */
    public record Defaults(List<String> tournamentMaps, int selfPlayTeams, List<String> bots) {}

    /**
     * How the game talks to programs and writes transcripts. Each part is null if the game does not have it.
     *
     * @param <V> what a seat sees
     * @param <A> what it answers
     */
    public record Protocols<V, A>(
            @Nullable TextForm<V, A> text,
            @Nullable Host<V, A> host,
            @Nullable Notation<V, A> notation) {
        /** Tells whether a bot can be a program. */
        public boolean takePrograms() {
            return text != null || host != null;
        }
    }

    /** A game's own name and rules in results files. */
    public record StoredRules(String name, String json, UnaryOperator<String> migration) {}

    /** Returns the contents of a definition, and refuses one that the harness did not make. */
    public static <B> GameSpec<B, ?, ?> of(GameDefinition<B> definition) {
        if (definition instanceof GameSpec<B, ?, ?> spec) {
            return spec;
        }
        throw new IllegalArgumentException("make a GameDefinition with GameBuilder, and do not implement it");
    }

    /** Tells whether the user can choose a map. */
    public boolean hasMaps() {
        return !maps.equals(List.of(""));
    }

    /** Returns the map that the user means, or fails with the names that there are. */
    public String map(String wanted) {
        UsageException.require(
                hasMaps(), "--map has no effect, since " + name + " has no choice of maps here; leave it out");
        return UsageException.choose("map", wanted, maps);
    }

    /** Returns the game's name in results files. */
    public String storedName() {
        return storedRules == null ? name : storedRules.name();
    }

    /** Returns a hash of the SDK's code that can affect a round of this game. */
    public String sdkHash() {
        return CodeHash.ofSdk(
                starter instanceof StateRules<?> rules ? rules.states().getClass() : starter.getClass());
    }

    /** Starts a round without any bots. An exception of the game becomes a {@link RefereeException}. */
    public TurnGame<V, A> start(Start start) throws IOException {
        try {
            return starter.start(start);
        } catch (RuntimeException | AssertionError | StackOverflowError e) {
            throw RefereeException.of(name, start.seed(), "as it started", e);
        }
    }

    /** Returns the class that holds the rules: a {@code TurnGame} or a {@code GameState}. Only a start can tell it. */
    public Class<?> refereeClass(Flags values) throws IOException {
        TurnGame<V, A> round =
                start(Start.of(1).withMap(maps.get(0)).withTeams(teams.usual()).withFlags(values));
        return round instanceof StateReferee<?> referee ? referee.stateClass() : round.getClass();
    }

    /** Returns, as a JSON object, all that can change a round besides its seed, map and bots. */
    public String rules(Flags values) throws IOException {
        if (storedRules != null) {
            return storedRules.json();
        }
        Map<String, String> rules = new LinkedHashMap<>();
        for (Flag<?> flag : flags) {
            Object value = values.get(flag) instanceof Optional<?> optional
                    ? optional.map(Object.class::cast).orElse("")
                    : values.get(flag);
            // Only a file's content matters, since its path may differ from machine to machine.
            rules.put(flag.name(), value instanceof Path file ? FileHash.of(file) : value.toString());
        }
        rules.put("referee", RefereeVersions.hashOf(refereeClass(values)));
        return JsonOutput.text(out -> {
            rules.forEach(out.object()::field);
            out.end();
        });
    }
}

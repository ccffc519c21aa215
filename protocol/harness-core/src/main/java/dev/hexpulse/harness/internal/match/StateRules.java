package dev.hexpulse.harness.internal.match;

import dev.hexpulse.gametree.GameState;
import dev.hexpulse.gametree.check.StateChecker;
import dev.hexpulse.harness.game.PlayerView;
import dev.hexpulse.harness.game.Start;
import dev.hexpulse.harness.game.Starter;
import dev.hexpulse.harness.game.StateStarter;
import dev.hexpulse.harness.game.TurnGame;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.List;
import java.util.Objects;
import java.util.Optional;

/**
 * Starts the rounds of a game whose rules are a {@link GameState}.
 *
 * @param <S> the game's state
 */
public record StateRules<S extends GameState<S>>(StateStarter<S> states) implements Starter<PlayerView<S>, Integer> {
    /** The numbers of teams that are tried, the most usual first. */
    private static final List<Integer> LIKELY_TEAMS = List.of(2, 1, 3, 4);

    @Override
    public TurnGame<PlayerView<S>, Integer> start(Start start) throws IOException {
        return refereeOf(firstState(start), start);
    }

    /** Starts a round from a state, which the referee then changes. */
    public static <S extends GameState<S>> TurnGame<PlayerView<S>, Integer> refereeOf(S state, Start start) {
        return new StateReferee<>(state, start);
    }

    /** Runs {@link StateChecker} on rounds of so many teams, on the maps in turn. */
    void check(int teams, List<String> maps) {
        StateChecker.<S>check(seed -> {
            try {
                return firstState(Start.of(seed).withTeams(teams).withMap(maps.get(Math.floorMod(seed, maps.size()))));
            } catch (IOException e) {
                throw new UncheckedIOException(e);
            }
        });
    }

    private S firstState(Start start) throws IOException {
        return Objects.requireNonNull(states.start(start), "the first state is null");
    }

    /** Finds the numbers of players that the game can have, by asking it for 1 to 4. The usual one comes first. */
    public List<Integer> teamCounts(String map) {
        List<Integer> counts = LIKELY_TEAMS.stream()
                .flatMap(teams -> playersFor(Start.of(1).withMap(map).withTeams(teams)).stream())
                .filter(players -> players >= 1 && players <= TeamCount.LIMIT)
                .distinct()
                .toList();
        return counts.isEmpty() ? List.of(2) : counts;
    }

    private Optional<Integer> playersFor(Start start) {
        try {
            return Optional.of(firstState(start).players());
        } catch (IOException | RuntimeException e) {
            // The game may refuse this number of teams. If it fails for another reason, its first round says so.
            return Optional.empty();
        }
    }
}

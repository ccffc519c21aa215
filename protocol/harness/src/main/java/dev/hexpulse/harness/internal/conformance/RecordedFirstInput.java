package dev.hexpulse.harness.internal.conformance;

import dev.hexpulse.gametree.GameState;
import dev.hexpulse.harness.game.PlayerView;
import dev.hexpulse.harness.game.Start;
import dev.hexpulse.harness.game.TurnGame;
import dev.hexpulse.harness.internal.match.StateRules;
import dev.hexpulse.harness.wire.FirstInput;
import dev.hexpulse.harness.wire.Notation;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/**
 * The first input of a recorded round.
 *
 * @param notation null if the game cannot read views
 */
record RecordedFirstInput<V>(ExpectedRound round, @Nullable Notation<V, ?> notation) implements FirstInput<V> {
    @Override
    public int seats() {
        return round.seats();
    }

    @Override
    public String text(int seat) {
        return round.turns().stream()
                .flatMap(turn -> Optional.ofNullable(turn.asked().get(seat)).stream())
                .map(ExpectedRound.Exchange::input)
                .findFirst()
                .orElseThrow(() -> new IllegalArgumentException("seat " + seat + " was never asked in this round"));
    }

    @Override
    public V view(int seat) {
        if (notation == null) {
            throw new IllegalStateException("the game cannot read views; give it a TextProtocol, or use text(seat)");
        }
        try {
            return notation.readView(text(seat), Optional.empty());
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    @Override
    public long seed() {
        return round.seed();
    }

    @Override
    public <S extends GameState<S>> TurnGame<PlayerView<S>, Integer> refereeOf(S state) {
        return StateRules.refereeOf(state, Start.of(seed()).withTeams(state.players()));
    }
}

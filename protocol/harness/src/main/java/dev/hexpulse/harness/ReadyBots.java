package dev.hexpulse.harness;

import dev.hexpulse.gametree.Evaluator;
import dev.hexpulse.gametree.GameState;
import dev.hexpulse.harness.game.PlayerView;
import dev.hexpulse.harness.game.SearchBot;
import dev.hexpulse.harness.game.Strategy;
import dev.hexpulse.harness.internal.match.Participant;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/** The bots that every game of a {@link GameState} has. */
final class ReadyBots {
    /** The name of the bot that fits every game. */
    static final String MCTS = "mcts";

    static final String RANDOM = "random";

    private ReadyBots() {}

    /** Takes null if the game has no evaluator. */
    static <S extends GameState<S>> List<Participant.JavaBot<Strategy<PlayerView<S>, Integer>>> of(
            @Nullable Supplier<? extends Evaluator<S>> evaluators) {
        List<Participant.JavaBot<Strategy<PlayerView<S>, Integer>>> bots = new ArrayList<>();
        bots.add(new Participant.JavaBot<>(MCTS, SearchBot::<S>mcts, SearchBot.class));
        bots.add(new Participant.JavaBot<>("rave", SearchBot::<S>rave, SearchBot.class));
        if (evaluators != null) {
            Class<?> origin = evaluators.getClass();
            bots.add(new Participant.JavaBot<>("alphabeta", seed -> SearchBot.alphaBeta(evaluators.get()), origin));
            bots.add(new Participant.JavaBot<>("beam", seed -> SearchBot.beam(evaluators.get(), seed), origin));
            bots.add(new Participant.JavaBot<>("horizon", seed -> SearchBot.horizon(evaluators.get(), seed), origin));
        }
        bots.add(new Participant.JavaBot<>(RANDOM, SearchBot::<S>random, SearchBot.class));
        return List.copyOf(bots);
    }
}

package dev.hexpulse.gametree.check;

import dev.hexpulse.gametree.GameState;
import dev.hexpulse.gametree.Moves;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;

/** Checks that a game goes the same way whether or not its states are asked anything between the moves. */
final class QueryCheck {
    private static final List<String> QUERIES = List.of(
            "isOver",
            "hash",
            "players",
            "result",
            "playerToMove",
            "hasPendingMoves",
            "legalMoves",
            "chanceWeight",
            "randomMove");

    private QueryCheck() {}

    static <S extends GameState<S>> void run(RecordedGame<S> game, Random random) {
        try {
            game.verify(game.stateAfter(game.length()));
            game.verifyToEnd(game.stateAfter(game.randomIndex(random)));
        } catch (RuleViolation violation) {
            throw game.blame(
                    violation,
                    StateRule.QUERIES_CHANGE_NOTHING,
                    "The checker played the moves again, and called no other method between the first ones.");
        }
    }

    /** Adds a hint that names each method which alone changes where the moves lead. */
    static RuleViolation nameQuery(RuleViolation violation, StartStates<?> starts) {
        return violation.withHint(() -> {
            StateAnswers plain = playCalling("", violation, starts);
            if (!playCalling("", violation, starts).difference(plain, true).isEmpty()) {
                return "the answers differ even in two new states, so a method is random or uses a static field.";
            }
            List<String> changing = new ArrayList<>();
            for (String query : QUERIES) {
                if (changes(query, plain, violation, starts)) {
                    changing.add(query + "()");
                }
            }
            return changing.isEmpty() ? "" : "calling " + String.join(" or ", changing) + " changes the state.";
        });
    }

    private static boolean changes(String query, StateAnswers plain, RuleViolation violation, StartStates<?> starts) {
        try {
            return !playCalling(query, violation, starts)
                    .difference(plain, true)
                    .isEmpty();
        } catch (RuntimeException e) {
            return true;
        }
    }

    /** Plays the moves, and calls one method wherever a search may. A second state tells where that is. */
    private static StateAnswers playCalling(String query, RuleViolation violation, StartStates<?> starts) {
        TrackedState<?> state = starts.start(violation.seed());
        TrackedState<?> guide = starts.start(violation.seed());
        for (int move : violation.path().toArray()) {
            call(query, state.state(), guide.answers());
            state.play(move);
            guide.play(move);
        }
        call(query, state.state(), guide.answers());
        return state.answers();
    }

    private static void call(String query, GameState<?> state, StateAnswers answers) {
        boolean running = !answers.over();
        switch (query) {
            case "isOver" -> state.isOver();
            case "hash" -> state.hash();
            case "players" -> state.players();
            case "result" -> callIf(!running, () -> state.result(0));
            case "playerToMove" -> callIf(running, state::playerToMove);
            case "hasPendingMoves" -> callIf(running, state::hasPendingMoves);
            case "legalMoves" -> callIf(running, () -> state.legalMoves(new Moves()));
            case "chanceWeight" -> callIf(answers.chance(), () -> state.chanceWeight(answers.move(0)));
            case "randomMove" ->
                callIf(
                        running && !answers.chance() && OptionalMethods.overrides(state, query),
                        () -> state.randomMove(new LimitedRandom(1), new Moves()));
            default -> {}
        }
    }

    private static void callIf(boolean allowed, Runnable query) {
        if (allowed) {
            query.run();
        }
    }
}

package dev.hexpulse.gametree.check;

import dev.hexpulse.gametree.GameState;
import java.util.Locale;
import java.util.Random;
import org.jspecify.annotations.Nullable;

/** Runs every check on one random game after another, and looks for a shorter example once a rule is broken. */
final class StateCheckRun<S extends GameState<S>> {
    private static final int SHORTENING_GAMES = 200;
    private static final int SHORTENING_MOVES = 5000;

    private final StartStates<S> starts;
    private final int maxMoves;
    private final OptionalMethods methods = new OptionalMethods();
    private final Random random = new Random(1);
    private long seed;
    private @Nullable RecordedGame<S> previous;

    StateCheckRun(StartStates<S> starts, int maxMoves) {
        this.starts = starts;
        this.maxMoves = maxMoves;
    }

    /** Checks games until either count is reached, and returns the summary. */
    String run(int games, long totalMoves) {
        int played = 0;
        long moves = 0;
        try {
            previous = randomGame(maxMoves, true);
            for (; played < games && moves < totalMoves; played++) {
                RecordedGame<S> game = randomGame(maxMoves, true);
                check(game);
                previous = game;
                moves += game.length();
            }
        } catch (RuleViolation violation) {
            throw ViolationMessage.error(shorten(violation), starts);
        }
        if (moves == 0) {
            throw new IllegalArgumentException("every start state is over, so there is no move to check");
        }
        return String.format(Locale.ROOT, "No rule was broken in %,d games with %,d moves. %s", played, moves, methods);
    }

    private RecordedGame<S> randomGame(int limit, boolean mustEnd) {
        // The answers are recorded in a second pass, so that a game without end does not fill the memory.
        TrackedState<S> state = starts.start(seed++);
        StateAnswers answers = state.stableAnswers();
        while (!answers.over() && state.path().length() < limit) {
            state.play(answers.pick(random));
            answers = state.stableAnswers();
        }
        if (mustEnd && !answers.over()) {
            throw state.violation(
                    StateRule.GAME_ENDS, "A random game was not over after " + MovePath.count(limit) + ".");
        }
        return new RecordedGame<>(starts, state.seed(), state.path());
    }

    /** Each check relies on those before it, so that a mistake is reported under the right rule. */
    private void check(RecordedGame<S> game) {
        RecordedGame<S> other = previous == null ? game : previous;
        methods.findIn(game);
        game.verifyNewGame();
        QueryCheck.run(game, random);
        IndependentGamesCheck.run(game, other, random);
        if (methods.has("randomMove")) {
            RandomMoveCheck.run(game, random);
        }
        CopyCheck.checkCopy(game, random);
        if (methods.has("copyInto")) {
            CopyCheck.checkCopyInto(game, other, random);
        }
        LegalMoveCheck.run(game, random);
        if (methods.has("isLegal")) {
            IsLegalCheck.run(game, random);
        }
        if (methods.has("hasPendingMoves")) {
            SimultaneousMoveCheck.run(game, random);
        }
        if (methods.has("undo")) {
            UndoCheck.run(game, random, methods.has("copyInto"));
        }
        if (methods.has("hash")) {
            new HashCheck<>(game, random, methods.has("equals")).run();
        }
    }

    private RuleViolation shorten(RuleViolation first) {
        RuleViolation best = first;
        // These two need no example, or may have changed static data that later games depend on.
        boolean worthTrying = first.rule() != StateRule.GAME_ENDS && first.rule() != StateRule.DETERMINISTIC;
        long moves = 0;
        for (int tries = 0; worthTrying && tries < SHORTENING_GAMES && moves < SHORTENING_MOVES; tries++) {
            int length = best.path().length();
            if (length == 0) {
                break;
            }
            int limit = tries % 2 == 0 ? random.nextInt(length) : length - 1;
            moves += limit;
            try {
                check(randomGame(limit, false));
            } catch (RuleViolation next) {
                if (next.rule() == best.rule() && next.path().length() < length) {
                    best = next;
                }
            }
        }
        return best.rule() == StateRule.QUERIES_CHANGE_NOTHING ? QueryCheck.nameQuery(best, starts) : best;
    }
}

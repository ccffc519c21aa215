package dev.hexpulse.gametree;

import java.util.function.ObjIntConsumer;

/** The inner loop of {@link Mcts}, with all its calls to the game. A {@link Specializer} copies it for each game. */
final class MctsLoop<S extends GameState<S>> implements ObjIntConsumer<S> {
    /**
     * A leaf gets a block once it has one visit for this many moves of the block before it. Until then each visit would
     * only try another new move, as its playout does anyway. So a playout adds about this many nodes at most.
     */
    private static final int MOVES_PER_VISIT = 8;

    /** Keeps the counts from overflowing. */
    static final int MAX_VISITS = 2_000_000_000;

    private final MctsSettings<S> settings;
    private final UctPolicy policy;
    private final MctsTree tree;
    private final BudgetMeter meter;
    private final SplitMix random;
    private final TreePath path;
    private final TreeCursor cursor = new TreeCursor();
    private final Moves moves = new Moves();
    private double[] results = new double[2];

    MctsLoop(MctsSearch<S> search) {
        settings = search.settings;
        policy = search.policy;
        path = search.path;
        tree = policy.tree;
        meter = policy.meter;
        random = policy.random;
    }

    /** Searches for a player until the budget is used up or the root is solved. */
    @Override
    public void accept(S root, int player) {
        if (tree.links[MctsTree.ROOT] == MctsTree.NONE) {
            expand(MctsTree.ROOT, root);
        }
        int block = tree.links[MctsTree.ROOT];
        S state = root.copy();
        while (tree.bonuses[block] != MctsTree.SOLVED && tree.visits[block] < MAX_VISITS && meter.tryStep()) {
            state = root.copyInto(state);
            step(state, player);
        }
    }

    private void step(S state, int player) {
        StateSampler<? super S> sampler = settings.sampler;
        if (sampler != null) {
            sampler.guessHiddenPart(state, player, random);
        }
        policy.startPlayout();
        boolean hasEndedInTree = descend(state);
        if (hasEndedInTree || playOut(state)) {
            readResults(state);
            path.update(results, hasEndedInTree && sampler == null);
        }
    }

    /** Plays the moves that the tree selects, and tells whether the game ended on one of its nodes. */
    private boolean descend(S state) {
        path.clear();
        cursor.reset();
        int visitsToExpand = 1;
        while (!state.isOver()) {
            int node = cursor.node;
            boolean isLeaf = tree.links[node] == MctsTree.NONE;
            if (isLeaf && tree.visits[node] < visitsToExpand && !cursor.isInTurn) {
                return false;
            }
            int player = state.playerToMove();
            int edge;
            if (player < 0) {
                edge = tree.edgeOf(node, ChanceOutcomes.draw(state, random, moves), true);
            } else {
                edge = isLeaf && !expand(node, state) ? MctsTree.NONE : path.select(node, state);
            }
            if (edge == MctsTree.NONE) {
                return false;
            }
            int block = tree.links[node];
            state.play(tree.moves[edge]);
            path.add(block, edge, player);
            follow(block, edge, state.hasPendingMoves() && !state.isOver());
            if (cursor.isOutside) {
                return false;
            }
            if (settings.evaluator == null && settings.priors == null) {
                visitsToExpand = Math.max(1, tree.moves[block] / MOVES_PER_VISIT);
            }
        }
        return true;
    }

    private void follow(int block, int edge, boolean hasPendingMoves) {
        boolean wasInTurn = cursor.isInTurn;
        cursor.follow(tree, edge, hasPendingMoves, true);
        if (wasInTurn || hasPendingMoves) {
            tree.bonuses[block] = MctsTree.SIMULTANEOUS;
            if (!hasPendingMoves && !cursor.isOutside) {
                path.add(block, cursor.node, GameState.CHANCE);
            }
        }
    }

    private boolean expand(int node, S state) {
        int count = moves.fill(state).size();
        int block = tree.addBlock(node, count);
        if (block == MctsTree.NONE) {
            return false;
        }
        int[] edgeMoves = tree.moves;
        // The "inside-out" Fisher-Yates shuffle, so that the order of the legal moves favours none.
        for (int index = 0; index < count; index++) {
            int other = block + 1 + random.nextInt(index + 1);
            edgeMoves[block + 1 + index] = edgeMoves[other];
            edgeMoves[other] = moves.get(index);
        }
        if (settings.priors != null) {
            settings.priors.weigh(tree, block, state);
        }
        return true;
    }

    /** Plays to the end or to the cut-off, and returns false if the time ran out before that. */
    private boolean playOut(S state) {
        MovePolicy<? super S> playout = settings.playout;
        int maxMoves = settings.playoutMoves;
        int mask = meter.moveMask();
        for (int played = 0; !state.isOver() && (played < maxMoves || state.hasPendingMoves()); played++) {
            if ((played & mask) == mask && meter.isOutOfTime()) {
                return false;
            }
            int player = state.playerToMove();
            int move = player < 0
                    ? ChanceOutcomes.draw(state, random, moves)
                    : playout == null ? state.randomMove(random, moves) : playout.move(state, random, moves);
            policy.playedInPlayout(player, move);
            state.play(move);
        }
        return true;
    }

    private void readResults(S state) {
        if (path.players > results.length) {
            results = new double[path.players];
        }
        Evaluator<? super S> evaluator = settings.evaluator;
        boolean isOver = state.isOver();
        for (int player = 0; player < path.players; player++) {
            if (isOver) {
                results[player] = GameChecks.result("result(player)", state.result(player));
            } else if (evaluator != null) {
                results[player] =
                        GameChecks.result("the evaluator of Mcts (see toWinRate)", evaluator.value(state, player));
            } else {
                throw new IllegalArgumentException("a playout did not end in a million moves; use withCutoff");
            }
        }
    }
}

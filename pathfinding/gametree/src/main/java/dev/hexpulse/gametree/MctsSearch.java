package dev.hexpulse.gametree;

import java.util.function.ObjIntConsumer;
import org.jspecify.annotations.Nullable;

/** An {@link Mcts} on one thread: it prepares the tree, runs the loop, and reads the result from the tree. */
final class MctsSearch<S extends GameState<S>> implements Search<S> {
    private static final Specializer LOOPS = new Specializer(MctsLoop.class);

    final MctsSettings<S> settings;
    final UctPolicy policy;
    final TreePath path;
    final Moves legal = new Moves();
    private final MctsTree tree;
    private final TreeReuse<S> reuse;
    private @Nullable ObjIntConsumer<S> loop;

    MctsSearch(MctsSettings<S> settings) {
        this.settings = settings;
        policy = settings.treePolicy.apply(settings);
        tree = policy.tree;
        path = new TreePath(policy);
        reuse = new TreeReuse<>(tree, policy.meter);
    }

    @Override
    public MoveResult search(S state, int player, Budget budget) {
        policy.meter.start(budget);
        RootMoves root = new RootMoves(state, player, legal);
        run(state, player);
        addFigures(root);
        return result(root, policy.chooseMove(root), state, policy.meter.steps());
    }

    /** Grows the tree, on a meter that has been started. */
    void run(S state, int player) {
        if (loop == null) {
            loop = LOOPS.<MctsSearch<S>, ObjIntConsumer<S>>create(state, MctsLoop::new, this);
        }
        if (settings.sampler == null) {
            reuse.moveRootTo(state);
        } else {
            // The old tree also learned from samples that have since proved wrong.
            tree.clear();
        }
        loop.accept(state, player);
    }

    /** Adds this tree's visits and results to those of other trees. */
    void addFigures(RootMoves root) {
        int block = tree.links[MctsTree.ROOT];
        for (int earlier = root.earlierMoves.size(); earlier > 0 && block != MctsTree.NONE; earlier--) {
            block = tree.links[block + 1];
        }
        for (int edge = block + 1; block != MctsTree.NONE && edge <= tree.lastEdge(block); edge++) {
            int visits = tree.visits[edge];
            // The time is up by now, and with very many moves most are not worth looking up.
            int index = visits > 0 ? root.indexOf(tree.moves[edge]) : -1;
            if (index >= 0) {
                root.visits[index] += visits;
                if (tree.isSolved(edge) || root.visits[index] == visits) {
                    root.values[index] = tree.means[edge];
                    root.isProven[index] = tree.isSolved(edge);
                } else if (!root.isProven[index]) {
                    root.values[index] +=
                            (tree.means[edge] - root.values[index]) * visits / (double) root.visits[index];
                }
            }
        }
    }

    MoveResult result(RootMoves root, int chosen, S state, long steps) {
        return root.result(chosen, line(state.copy(), root.player, root.moves[chosen]), steps, policy.meter);
    }

    /** Follows the chosen move, and otherwise the solved or the most visited edges. */
    private IntSequence line(S state, int player, int chosen) {
        IntSequence line = new IntSequence();

        TreeCursor cursor = new TreeCursor();
        boolean hasChosen = false;
        while (!cursor.isOutside && !state.isOver()) {
            int edge = expectedEdge(tree.links[cursor.node]);
            if (!hasChosen && state.playerToMove() == player) {
                hasChosen = true;
                edge = tree.edgeOf(cursor.node, chosen, false);
            }
            // With sampled states, the tree also has moves that are not legal in this state.
            if (edge == MctsTree.NONE || legal.fill(state).indexOf(tree.moves[edge]) < 0) {
                break;
            }
            line.add(tree.moves[edge]);
            state.play(tree.moves[edge]);
            cursor.follow(tree, edge, state.hasPendingMoves(), false);
        }
        return line;
    }

    private int expectedEdge(int firstBlock) {
        if (firstBlock != MctsTree.NONE && tree.bonuses[firstBlock] == MctsTree.SOLVED) {
            return path.solution(firstBlock);
        }
        int best = MctsTree.NONE;
        for (int block = firstBlock; block != MctsTree.NONE; block = tree.links[block]) {
            for (int edge = block + 1; edge <= tree.lastEdge(block); edge++) {
                // The node NONE has no visits.
                best = tree.visits[edge] > tree.visits[best] ? edge : best;
            }
        }
        return best;
    }
}

package dev.hexpulse.gametree;

import java.util.Arrays;

/**
 * Single-observer information set MCTS (Cowling, Powley and Whitehouse, 2012). Each playout starts from another sample,
 * so only some edges of a block are legal in it. An edge's bonus counts how often it was legal, and that count replaces
 * the block's visits in the UCT formula.
 */
final class InformationSetPolicy extends UctPolicy {
    private final Moves legal = new Moves();

    /** The edges of the current node by their moves, with open addressing. Only the first slots are in use. */
    private int[] slots = {};

    private int slotBits;
    private int lastBlock;

    InformationSetPolicy(MctsSettings<?> settings) {
        super(settings);
    }

    @Override
    int select(int node, GameState<?> state) {
        legal.fill(state);
        indexEdges(node);
        boolean isRandom = isRandomChoice(tree.links[node]);
        int best = MctsTree.NONE;
        double bestScore = -1;
        for (int index = 0; index < legal.size(); index++) {
            int edge = findOrAddEdge(legal.get(index));
            if (edge == MctsTree.NONE) {
                return MctsTree.NONE;
            }
            double logOfTimesLegal = log(++tree.bonuses[edge]);
            double score = isRandom || tree.visits[edge] == 0
                    ? Float.MAX_VALUE * (1 + random.nextDouble())
                    : tree.means[edge] + exploration * Math.sqrt(logOfTimesLegal / tree.visits[edge]);
            if (score > bestScore) {
                bestScore = score;
                best = edge;
            }
        }
        return best;
    }

    /** Without this index, a selection would take a time that is quadratic in the number of moves. */
    private void indexEdges(int node) {
        int edges = 0;
        for (int block = tree.links[node]; block != MctsTree.NONE; block = tree.links[block]) {
            edges += tree.moves[block];
            lastBlock = block;
        }
        slotBits = Integer.SIZE - Integer.numberOfLeadingZeros(2 * edges);
        if (slots.length < 1 << slotBits) {
            slots = new int[1 << slotBits];
        }
        Arrays.fill(slots, 0, 1 << slotBits, MctsTree.NONE);
        for (int block = tree.links[node]; block != MctsTree.NONE; block = tree.links[block]) {
            for (int edge = block + 1; edge <= tree.lastEdge(block); edge++) {
                slots[slotOf(tree.moves[edge])] = edge;
            }
        }
    }

    /** Returns the slot that has the move's edge, or else an empty one. */
    private int slotOf(int move) {
        int slot = (move * 0x9E3779B1) >>> (Integer.SIZE - slotBits);
        while (slots[slot] != MctsTree.NONE && tree.moves[slots[slot]] != move) {
            slot = (slot + 1) & ((1 << slotBits) - 1);
        }
        return slot;
    }

    /** Returns NONE if the move is new and the tree cannot grow. */
    private int findOrAddEdge(int move) {
        int edge = slots[slotOf(move)];
        if (edge == MctsTree.NONE) {
            edge = tree.edgeOf(lastBlock, move, true);
            lastBlock = edge - 1;
        }
        return edge;
    }

    @Override
    void update(int block, int edge, double result) {
        addResult(block, edge, result);
    }
}

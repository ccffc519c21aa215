package dev.hexpulse.gametree;

import java.util.Arrays;

/**
 * The tree of {@link Mcts}, as flat arrays with one index for each node. Nothing is allocated for a node, and the nodes
 * that a selection compares lie side by side.
 *
 * <p>The nodes of one state form a <i>block</i>: a header, and then an <i>edge</i> for each move. An edge links to the
 * block of the state after its move. A header may link to a further block of the same state, which holds moves that
 * were found later. A block always has a higher index than the node that links to it.
 */
final class MctsTree {
    /** The node that links to the root's block. No link leads to it, so as a link's target it means "none". */
    static final int ROOT = 0;

    static final int NONE = 0;

    /** The kind of a block whose best move is not known yet. */
    static final float OPEN = 0;

    static final float SOLVED = 1;
    static final float SIMULTANEOUS = 2;

    private static final int BYTES_PER_NODE = 24;
    private static final int FIRST_CAPACITY = 1 << 12;

    /** A cautious estimate of the time to copy or to compact a node, including the page faults of new memory. */
    private static final long NANOS_PER_NODE = 30;

    /** An edge's move. In a header, the number of edges. */
    int[] moves = new int[FIRST_CAPACITY];

    int[] visits = new int[FIRST_CAPACITY];
    int[] links = new int[FIRST_CAPACITY];

    /** An edge's mean result for the player who chooses it, or the exact result once it is solved. */
    double[] means = new double[FIRST_CAPACITY];

    /** An edge's factor of the exploration term, which is 0 once it is solved. In a header, the block's kind. */
    float[] bonuses = new float[FIRST_CAPACITY];

    /** The further numbers that the tree policy keeps for each node. They start at 0. */
    float[] extras;

    private final int extrasPerNode;
    private final int maxNodes;
    private final BudgetMeter meter;
    private int size = 1;

    MctsTree(long maxBytes, int extrasPerNode, BudgetMeter meter) {
        this.extrasPerNode = extrasPerNode;
        this.meter = meter;
        maxNodes = (int) Math.min(1 << 29, maxBytes / (BYTES_PER_NODE + Float.BYTES * extrasPerNode));
        extras = new float[FIRST_CAPACITY * extrasPerNode];
    }

    void clear() {
        size = 1;
        links[ROOT] = NONE;
    }

    int lastEdge(int block) {
        return block + moves[block];
    }

    boolean isSolved(int edge) {
        return bonuses[edge] == 0;
    }

    /** Adds a block for the caller to write the moves into, or returns {@link #NONE} if the tree cannot grow. */
    int addBlock(int parent, int edges) {
        int block = size;
        int end = block + 1 + edges;
        if (end > moves.length && !grow(end, parent == ROOT)) {
            return NONE;
        }
        for (int node = block; node < end; node++) {
            visits[node] = 0;
            links[node] = NONE;
            means[node] = 0.5;
            bonuses[node] = 1;
        }
        Arrays.fill(extras, block * extrasPerNode, end * extrasPerNode, 0);
        moves[block] = edges;
        means[block] = -1;
        bonuses[block] = OPEN;
        links[parent] = block;
        size = end;
        return block;
    }

    private boolean grow(int needed, boolean isForRoot) {
        int capacity = Math.max(needed, Math.min(maxNodes, 2 * moves.length));
        if (!isForRoot && (needed > maxNodes || !meter.hasTimeFor(capacity * NANOS_PER_NODE))) {
            return false;
        }
        moves = Arrays.copyOf(moves, capacity);
        visits = Arrays.copyOf(visits, capacity);
        links = Arrays.copyOf(links, capacity);
        means = Arrays.copyOf(means, capacity);
        bonuses = Arrays.copyOf(bonuses, capacity);
        extras = Arrays.copyOf(extras, capacity * extrasPerNode);
        return true;
    }

    /** Returns the edge of a move below a node. If there is none, it adds one if it may and can, or returns NONE. */
    int edgeOf(int parent, int move, boolean mayAdd) {
        int last = parent;
        for (int block = links[parent]; block != NONE; block = links[block]) {
            for (int edge = lastEdge(block); edge > block; edge--) {
                if (moves[edge] == move) {
                    return edge;
                }
            }
            last = block;
        }
        int block = mayAdd ? addBlock(last, 1) : NONE;
        if (block == NONE) {
            return NONE;
        }
        moves[block + 1] = move;
        return block + 1;
    }

    /**
     * Makes a block the root's, and frees all that is not below it, in one pass and without more memory. A block that
     * is kept notes, in the mean of each header that it links to, where the link now is.
     */
    void keepOnly(int newRoot) {
        if (!meter.hasTimeFor(size * NANOS_PER_NODE / 4)) {
            clear();
            return;
        }
        int end = size;
        size = 1;
        means[newRoot] = ROOT;
        for (int block = newRoot; block < end; ) {
            int next = lastEdge(block) + 1;
            if (means[block] >= 0) {
                links[(int) means[block]] = size;
                means[block] = -1;
                for (int node = block; node < next; node++) {
                    move(node, size++);
                }
            }
            block = next;
        }
    }

    private void move(int from, int to) {
        if (links[from] != NONE) {
            means[links[from]] = to;
        }
        moves[to] = moves[from];
        visits[to] = visits[from];
        links[to] = links[from];
        means[to] = means[from];
        bonuses[to] = bonuses[from];
        for (int extra = 0; extra < extrasPerNode; extra++) {
            extras[to * extrasPerNode + extra] = extras[from * extrasPerNode + extra];
        }
    }
}

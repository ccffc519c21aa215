package dev.hexpulse.gametree;

/**
 * UCT with the solver for two players, as a competitor writes it by hand. Each game has its own copy of the loop, with
 * direct calls. Like {@link Mcts}, it expands a leaf only after a visit for each eight moves.
 */
abstract class FlatMcts {
    static final int CAPACITY = 1 << 22;
    static final byte WON = 1;
    static final byte LOST = -1;

    final int[] move = new int[CAPACITY];
    final int[] visits = new int[CAPACITY];
    final float[] wins = new float[CAPACITY];
    final int[] first = new int[CAPACITY];
    final byte[] count = new byte[CAPACITY];
    final byte[] proof = new byte[CAPACITY];
    final int[] path = new int[128];
    final SplitMix random = new SplitMix(1);
    int size;

    final void clear() {
        size = 0;
        add(0);
    }

    final void add(int nodeMove) {
        move[size] = nodeMove;
        visits[size] = 0;
        wins[size] = 0;
        count[size] = 0;
        proof[size++] = 0;
    }

    final int select(int node) {
        int end = first[node] + count[node];
        float weight = 0.6f * (float) Math.sqrt(Math.log(visits[node] + 1));
        int best = first[node];
        float bestScore = -1;
        for (int child = first[node]; child < end; child++) {
            if (visits[child] == 0) {
                return child;
            }
            float root = 1 / (float) Math.sqrt(visits[child]);
            float score = proof[child] == LOST ? -1 : (wins[child] * root + weight) * root;
            if (score > bestScore) {
                bestScore = score;
                best = child;
            }
        }
        return best;
    }

    final void shuffleChildren(int node) {
        count[node] = (byte) (size - first[node]);
        for (int child = first[node] + 1; child < size; child++) {
            int other = first[node] + random.nextInt(child - first[node] + 1);
            int swapped = move[child];
            move[child] = move[other];
            move[other] = swapped;
        }
    }

    /** Takes the result of the player who moved into the last node. */
    final void update(int depth, float lastResult) {
        float result = lastResult;
        for (int at = depth; at >= 0; at--) {
            int node = path[at];
            visits[node]++;
            wins[node] += result;
            result = 1 - result;
            if (at > 0 && proof[node] != 0) {
                int parent = path[at - 1];
                boolean areAllLost = true;
                for (int child = first[parent]; child < first[parent] + count[parent]; child++) {
                    areAllLost &= proof[child] == LOST;
                }
                proof[parent] = proof[node] == WON ? LOST : areAllLost ? WON : 0;
            }
        }
    }

    final int bestMove() {
        int best = first[0];
        for (int child = first[0]; child < first[0] + count[0]; child++) {
            best = visits[child] > visits[best] ? child : best;
        }
        return move[best];
    }

    static final class ForHex extends FlatMcts {
        int search(HexGame root, int playouts) {
            clear();
            HexGame state = root.copy();
            for (int playout = 0; playout < playouts; playout++) {
                step(root.copyInto(state));
            }
            return bestMove();
        }

        private void step(HexGame state) {
            int node = 0;
            int depth = 0;
            int needed = 0;
            while (!state.isOver() && proof[node] == 0 && (count[node] > 0 || visits[node] >= needed)) {
                if (count[node] == 0) {
                    first[node] = size;
                    for (int index = 0; index < state.emptyCount(); index++) {
                        add(state.emptyCell(index));
                    }
                    shuffleChildren(node);
                }
                needed = Math.max(1, count[node] / 8);
                node = select(node);
                path[++depth] = node;
                state.play(move[node]);
            }
            int mover = 1 - state.playerToMove();
            if (state.isOver() && state.result(mover) == 1) {
                proof[node] = WON;
            }
            while (proof[node] == 0 && !state.isOver()) {
                state.play(state.randomMove(random, null));
            }
            update(depth, proof[node] == 0 ? (float) state.result(mover) : proof[node] == WON ? 1 : 0);
        }
    }

    static final class ForConnectFour extends FlatMcts {
        int search(ConnectFour root, int playouts) {
            clear();
            ConnectFour state = root.copy();
            for (int playout = 0; playout < playouts; playout++) {
                step(root.copyInto(state));
            }
            return bestMove();
        }

        private void step(ConnectFour state) {
            int node = 0;
            int depth = 0;
            int needed = 0;
            while (!state.isOver() && proof[node] == 0 && (count[node] > 0 || visits[node] >= needed)) {
                if (count[node] == 0) {
                    first[node] = size;
                    for (int column = 0; column < 7; column++) {
                        if (state.isOpen(column)) {
                            add(column);
                        }
                    }
                    shuffleChildren(node);
                }
                needed = Math.max(1, count[node] / 8);
                node = select(node);
                path[++depth] = node;
                state.play(move[node]);
            }
            int mover = 1 - state.playerToMove();
            if (state.isOver() && state.result(mover) == 1) {
                proof[node] = WON;
            }
            while (proof[node] == 0 && !state.isOver()) {
                state.play(state.randomMove(random, null));
            }
            update(depth, proof[node] == 0 ? (float) state.result(mover) : proof[node] == WON ? 1 : 0);
        }
    }
}

package dev.hexpulse.gametree;

import java.util.Arrays;
import java.util.stream.Stream;

/** A beam search for {@link CoinWalk} as a competitor writes it by hand: two pools of states, a heap and a hash set. */
final class FlatBeam {
    private static final int SET_BITS = 13;

    private final int width;

    /** The score, the first move and the place in the pool. */
    private final long[] heap;

    private final long[] seen = new long[1 << SET_BITS];
    private final int[] parentsFirstMoves;
    private CoinWalk[] parents;
    private CoinWalk[] children;
    private CoinWalk spare;
    private int size;

    FlatBeam(CoinWalk any, int width) {
        this.width = width;
        heap = new long[width];
        parentsFirstMoves = new int[width];
        parents = Stream.generate(any::copy).limit(width).toArray(CoinWalk[]::new);
        children = Stream.generate(any::copy).limit(width).toArray(CoinWalk[]::new);
        spare = any.copy();
    }

    int search(CoinWalk root, long states) {
        root.copyInto(parents[0]);
        parentsFirstMoves[0] = -1;
        long best = 0;
        long left = states;
        for (int count = 1; !parents[0].isOver(); count = size) {
            size = 0;
            Arrays.fill(seen, 0);
            for (int index = 0; index < count && left > 0; index++) {
                left -= expand(parents[index], parentsFirstMoves[index]);
            }
            if (left <= 0) {
                break;
            }
            best = 0;
            for (int at = 0; at < size; at++) {
                parentsFirstMoves[(int) heap[at] & 0xFFFF] = (int) heap[at] >> 16;
                best = Math.max(best, heap[at]);
            }
            CoinWalk[] old = parents;
            parents = children;
            children = old;
        }
        return (int) best >> 16;
    }

    private int expand(CoinWalk parent, int firstMove) {
        int states = 0;
        for (int move = 0; move < 6; move++) {
            if (parent.isLegal(move)) {
                states++;
                CoinWalk child = parent.copyInto(spare);
                child.play(move);
                if ((size < width || child.score() > heap[0] >> 32) && isNew(child.hash())) {
                    int place = size < width ? size : (int) heap[0] & 0xFFFF;
                    spare = children[place];
                    children[place] = child;
                    push((long) child.score() << 32 | (firstMove < 0 ? move : firstMove) << 16 | place);
                }
            }
        }
        return states;
    }

    private boolean isNew(long hash) {
        int slot = (int) (hash * 0x9E3779B97F4A7C15L >>> (64 - SET_BITS));
        for (; seen[slot] != 0; slot = (slot + 1) & (seen.length - 1)) {
            if (seen[slot] == hash) {
                return false;
            }
        }
        seen[slot] = hash;
        return true;
    }

    private void push(long entry) {
        int at = 0;
        if (size < width) {
            for (at = size++; at > 0 && heap[(at - 1) / 2] > entry; at = (at - 1) / 2) {
                heap[at] = heap[(at - 1) / 2];
            }
        } else {
            for (int child = 1; child < size; child = 2 * at + 1) {
                child += child + 1 < size && heap[child + 1] < heap[child] ? 1 : 0;
                if (heap[child] >= entry) {
                    break;
                }
                heap[at] = heap[child];
                at = child;
            }
        }
        heap[at] = entry;
    }
}

package dev.hexpulse.gametree.check;

import dev.hexpulse.gametree.GameState;
import dev.hexpulse.gametree.Moves;
import java.util.Arrays;
import java.util.Random;
import java.util.random.RandomGenerator;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * Two players claim cells with seeded values, or pass, for 8 turns. It has every optional method for such a game, and
 * one chosen fault. Even without a fault it shares a map and a scratch buffer, caches its moves, and leaves stale
 * entries on its undo stack.
 */
final class ClaimGame implements GameState<ClaimGame> {
    enum Fault {
        NONE,
        COPY_IS_THIS,
        COPY_SHARES_CELLS,
        COPY_SHARES_SCORES,
        COPY_SHARES_UNDO_STACK,
        COPY_FORGETS_TURN,
        COPY_FORGETS_SCORES,
        INTO_SHARES_CELLS,
        INTO_KEEPS_MAP,
        INTO_KEEPS_CACHE,
        INTO_WRITES_INTO_MAP,
        LEGAL_MOVES_WRITES,
        HASH_WRITES,
        IS_OVER_WRITES,
        RANDOM_MOVE_WRITES,
        RESULT_WRITES,
        PLAYER_WRITES,
        PLAY_NEEDS_LEGAL_MOVES,
        PLAY_IS_RANDOM,
        STATIC_MAP,
        UNDO_FORGETS_SCORE,
        UNDO_FORGETS_HASH,
        UNDO_KEEPS_CACHE,
        UNDO_ONLY_ONE_DEEP,
        HASH_FORGETS_TURN,
        HASH_FORGETS_OWNER,
        MOVE_THROWS,
        DUPLICATE_MOVE,
        NO_PASS,
        RANDOM_MOVE_IGNORES_OWNER,
        RANDOM_MOVE_KEEPS_SPARE,
        RANDOM_MOVE_NEVER_PASSES,
        RANDOM_MOVE_LOOPS,
        RANDOM_MOVE_OWN_GENERATOR,
        RESULT_IS_NEGATIVE,
        RESULT_IS_NAN,
        RESULT_THROWS,
        PLAYERS_FROM_ONE
    }

    private static final int PASS = -7;
    private static final int TURNS = 8;
    private static final long[] KEYS = new Random(5).longs(64).toArray();
    private static final Random SHARED_RANDOM = new Random(6);
    private static final int[] STATIC_VALUES = new int[6];

    private final Fault fault;
    private int[] values;
    private Moves scratch = new Moves();
    private int[] cells = new int[6];
    private int[] scores = new int[2];
    private int[] gains = new int[64];
    private int turn;
    private long hash = 1;
    private int @Nullable [] cachedMoves;

    ClaimGame(Fault fault, long seed) {
        this(fault, new Random(seed).ints(6, 1, 9).toArray());
        if (fault == Fault.STATIC_MAP) {
            System.arraycopy(values, 0, STATIC_VALUES, 0, 6);
            values = STATIC_VALUES;
        }
    }

    private ClaimGame(Fault fault, int[] values) {
        this.fault = fault;
        this.values = values;
    }

    private void writeIf(Fault writing) {
        if (fault == writing) {
            scores[0]++;
        }
    }

    @Override
    public int playerToMove() {
        writeIf(Fault.PLAYER_WRITES);
        return turn % 2 + (fault == Fault.PLAYERS_FROM_ONE ? 1 : 0);
    }

    @Override
    public boolean isOver() {
        writeIf(Fault.IS_OVER_WRITES);
        return turn >= TURNS;
    }

    @Override
    public void legalMoves(Moves moves) {
        writeIf(Fault.LEGAL_MOVES_WRITES);
        Arrays.stream(moveArray()).forEach(moves::add);
    }

    private int[] moveArray() {
        if (cachedMoves == null) {
            scratch.clear();
            IntStream.range(0, 6).filter(cell -> cells[cell] == 0).forEach(scratch::add);
            if (fault != Fault.NO_PASS) {
                scratch.add(PASS);
            }
            if (fault == Fault.DUPLICATE_MOVE && cells[3] == 2) {
                scratch.add(PASS);
            }
            cachedMoves = scratch.toArray();
        }
        return cachedMoves;
    }

    @Override
    public void play(int move) {
        if (fault == Fault.MOVE_THROWS && move == 5 && cells[4] != 0) {
            throw new IllegalStateException("no room");
        }
        int gain = move == PASS || (fault == Fault.PLAY_NEEDS_LEGAL_MOVES && cachedMoves == null) ? 0 : values[move];
        gain += fault == Fault.PLAY_IS_RANDOM ? SHARED_RANDOM.nextInt(2) : 0;
        gains[fault == Fault.UNDO_ONLY_ONE_DEEP ? 0 : turn] = gain;
        scores[turn % 2] += gain;
        if (move != PASS) {
            cells[move] = turn % 2 + 1;
        }
        hash ^= key(move);
        turn++;
        cachedMoves = null;
    }

    private long key(int move) {
        int owner = fault == Fault.HASH_FORGETS_OWNER ? 0 : turn % 2;
        return (move == PASS ? 0 : KEYS[2 * move + owner]) ^ (fault == Fault.HASH_FORGETS_TURN ? 0 : KEYS[20 + turn]);
    }

    @Override
    public void undo(int move) {
        turn--;
        hash ^= fault == Fault.UNDO_FORGETS_HASH ? 0 : key(move);
        if (fault != Fault.UNDO_FORGETS_SCORE) {
            scores[turn % 2] -= gains[fault == Fault.UNDO_ONLY_ONE_DEEP ? 0 : turn];
        }
        if (move != PASS) {
            cells[move] = 0;
        }
        if (fault != Fault.UNDO_KEEPS_CACHE) {
            cachedMoves = null;
        }
    }

    @Override
    public double result(int player) {
        writeIf(Fault.RESULT_WRITES);
        return switch (fault) {
            case RESULT_IS_NEGATIVE -> Integer.signum(scores[player] - scores[1 - player]);
            case RESULT_IS_NAN -> Double.NaN;
            case RESULT_THROWS -> scores[player + 1] / 100.0;
            default -> 0.5 + Math.atan(scores[player] - scores[1 - player]) / 4;
        };
    }

    @Override
    public ClaimGame copy() {
        if (fault == Fault.COPY_IS_THIS) {
            return this;
        }
        ClaimGame copy = new ClaimGame(fault, values);
        copy.scratch = scratch;
        copy.cells = fault == Fault.COPY_SHARES_CELLS ? cells : cells.clone();
        if (fault != Fault.COPY_FORGETS_SCORES) {
            copy.scores = fault == Fault.COPY_SHARES_SCORES ? scores : scores.clone();
        }
        if (fault == Fault.COPY_SHARES_UNDO_STACK) {
            copy.gains = gains;
        }
        copy.turn = fault == Fault.COPY_FORGETS_TURN ? 0 : turn;
        copy.hash = hash;
        return copy;
    }

    @Override
    public ClaimGame copyInto(ClaimGame spare) {
        if (fault == Fault.INTO_WRITES_INTO_MAP) {
            System.arraycopy(values, 0, spare.values, 0, 6);
        } else if (fault != Fault.INTO_KEEPS_MAP) {
            spare.values = values;
        }
        spare.cells = fault == Fault.INTO_SHARES_CELLS ? cells : cells.clone();
        spare.scores = scores.clone();
        spare.turn = turn;
        spare.hash = hash;
        if (fault != Fault.INTO_KEEPS_CACHE) {
            spare.cachedMoves = null;
        }
        return spare;
    }

    @Override
    public long hash() {
        writeIf(Fault.HASH_WRITES);
        return hash;
    }

    @Override
    public int randomMove(RandomGenerator random, Moves spare) {
        writeIf(Fault.RANDOM_MOVE_WRITES);
        int[] moves = moveArray();
        return switch (fault) {
            case RANDOM_MOVE_IGNORES_OWNER -> random.nextInt(7) == 0 ? PASS : random.nextInt(6);
            case RANDOM_MOVE_NEVER_PASSES -> moves[random.nextInt(Math.max(1, moves.length - 1))];
            case RANDOM_MOVE_OWN_GENERATOR -> moves[SHARED_RANDOM.nextInt(moves.length)];
            case RANDOM_MOVE_LOOPS -> {
                int cell = random.nextInt(6);
                while (cells[cell] != 0 || turn == 0) {
                    cell = random.nextInt(6);
                }
                yield cell;
            }
            case RANDOM_MOVE_KEEPS_SPARE -> {
                legalMoves(spare);
                yield spare.get(random.nextInt(spare.size()));
            }
            default -> moves[random.nextInt(moves.length)];
        };
    }

    @Override
    public String moveName(int move) {
        return move == PASS ? "pass" : "c" + move;
    }
}

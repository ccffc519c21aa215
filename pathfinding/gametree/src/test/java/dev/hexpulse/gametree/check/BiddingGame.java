package dev.hexpulse.gametree.check;

import dev.hexpulse.gametree.GameState;
import dev.hexpulse.gametree.Moves;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.stream.IntStream;

/** Chance picks a prize, and three players bid for it at the same time, twice over. */
final class BiddingGame implements GameState<BiddingGame> {
    enum Fault {
        NONE,
        NEXT_SEES_BID,
        THIRD_SEES_FIRST_BID,
        BID_CHANGES_ORDER,
        BID_ENDS_TURN,
        HASH_FORGETS_BIDS
    }

    private final Fault fault;
    private final double weight;
    private List<Integer> bids = new ArrayList<>();
    private int[] won = new int[3];
    private int prize;
    private int turn;

    BiddingGame(Fault fault, double weight) {
        this.fault = fault;
        this.weight = weight;
    }

    @Override
    public int players() {
        return 3;
    }

    @Override
    public int playerToMove() {
        if (fault == Fault.BID_CHANGES_ORDER && hasPendingMoves() && bids.get(0) == 2) {
            return 3 - bids.size();
        }
        return prize == 0 ? CHANCE : bids.size();
    }

    @Override
    public boolean isOver() {
        return turn == 2;
    }

    @Override
    public boolean hasPendingMoves() {
        return !bids.isEmpty();
    }

    @Override
    public double chanceWeight(int outcome) {
        return outcome == 2 ? weight : 1;
    }

    @Override
    public void legalMoves(Moves moves) {
        boolean sees = (fault == Fault.NEXT_SEES_BID && bids.size() == 1)
                || (fault == Fault.THIRD_SEES_FIRST_BID && bids.size() == 2);
        IntStream.rangeClosed(1, 3).filter(bid -> !sees || bid != bids.get(0)).forEach(moves::add);
    }

    @Override
    public void play(int move) {
        if (prize == 0) {
            prize = move;
            return;
        }
        bids.add(move);
        if (bids.size() == 3 || (fault == Fault.BID_ENDS_TURN && move == 3)) {
            won[bids.indexOf(Collections.max(bids))] += prize;
            bids.clear();
            prize = 0;
            turn++;
        }
    }

    @Override
    public double result(int player) {
        return won[player] / 6.0;
    }

    @Override
    public long hash() {
        long hash = (((turn + 1L) * 8 + prize) * 8 + won[0]) * 64 + won[1] * 8L + won[2];
        for (int bid : bids) {
            hash = hash * 4 + (fault == Fault.HASH_FORGETS_BIDS ? 0 : bid);
        }
        return hash * 4 + bids.size();
    }

    @Override
    public BiddingGame copy() {
        BiddingGame copy = new BiddingGame(fault, weight);
        copy.bids = new ArrayList<>(bids);
        copy.won = won.clone();
        copy.prize = prize;
        copy.turn = turn;
        return copy;
    }
}

package dev.hexpulse.examples.ants;

/** A game between two turns. A bot gets its own copy, in which it is side 0. */
final class Position {
    static final int TURNS = 100;

    final Board board;

    // By side.
    final int[][] bases;
    final int[][] ants;
    final int[] points = new int[2];

    final int[] stock;

    /** Counts the turns that have been played. */
    int turn;

    Position(Board board, int[][] bases, int[] stock) {
        this.board = board;
        this.bases = bases;
        this.stock = stock;
        ants = new int[2][board.size()];
    }

    /** Returns a copy in which this side is side 0. */
    Position seenBy(int side) {
        Position copy = new Position(board, new int[][] {bases[side], bases[1 - side]}, stock.clone());
        for (int seen = 0; seen < 2; seen++) {
            System.arraycopy(ants[side ^ seen], 0, copy.ants[seen], 0, stock.length);
            copy.points[seen] = points[side ^ seen];
        }
        copy.turn = turn;
        return copy;
    }

    int antsOf(int side) {
        int sum = 0;
        for (int count : ants[side]) {
            sum += count;
        }
        return sum;
    }

    int crystalsLeft() {
        int sum = 0;
        for (int cell = 0; cell < stock.length; cell++) {
            sum += board.kinds[cell] == Board.CRYSTALS ? stock[cell] : 0;
        }
        return sum;
    }

    boolean isOver() {
        return turn >= TURNS || Math.abs(points[0] - points[1]) >= crystalsLeft();
    }

    /** Takes each side's beacons: a strength for each cell, and 0 for none. */
    void playTurn(int[] beacons, int[] otherBeacons) {
        ants[0] = March.of(board, ants[0], beacons);
        ants[1] = March.of(board, ants[1], otherBeacons);
        int[][] chains = Chains.of(this);
        if (harvest(Board.EGGS, chains)) {
            chains = Chains.of(this);
        }
        harvest(Board.CRYSTALS, chains);
        turn++;
    }

    /** Both sides take from the stock as it was, so together they can get more than there is. */
    private boolean harvest(int kind, int[][] chains) {
        boolean any = false;
        for (int cell = 0; cell < stock.length; cell++) {
            int before = stock[cell];
            for (int side = 0; side < 2 && before > 0 && board.kinds[cell] == kind; side++) {
                int taken = Math.min(before, chains[side][cell]);
                stock[cell] = Math.max(0, stock[cell] - taken);
                any |= taken > 0;
                points[side] += kind == Board.CRYSTALS ? taken : 0;
                for (int base : bases[side]) {
                    ants[side][base] += kind == Board.EGGS ? taken : 0;
                }
            }
        }
        return any;
    }
}

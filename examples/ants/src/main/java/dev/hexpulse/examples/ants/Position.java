package dev.hexpulse.examples.ants;

/** The state of a round between two turns. A bot gets its own copy, in which it is side 0. */
final class Position {
    static final int TURNS = 100;

    final Board board;

    // These three are indexed by side.
    final int[][] bases;
    final int[][] ants;
    final int[] points = new int[2];

    final int[] resources;

    /** Counts the turns that have been played. */
    int turn;

    Position(Board board, int[][] bases, int[] resources) {
        this.board = board;
        this.bases = bases;
        this.resources = resources;
        ants = new int[2][board.size()];
    }

    /** Returns a copy in which this side is side 0. */
    Position seenBy(int side) {
        Position copy = new Position(board, new int[][] {bases[side], bases[1 - side]}, resources.clone());
        for (int seen = 0; seen < 2; seen++) {
            System.arraycopy(ants[side ^ seen], 0, copy.ants[seen], 0, resources.length);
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
        for (int cell = 0; cell < resources.length; cell++) {
            sum += board.kinds[cell] == Board.CRYSTALS ? resources[cell] : 0;
        }
        return sum;
    }

    boolean isOver() {
        return turn >= TURNS || Math.abs(points[0] - points[1]) >= crystalsLeft();
    }

    /** Plays one turn with each side's beacons: a strength for each cell, and 0 for none. */
    void playTurn(int[] beacons, int[] otherBeacons) {
        ants[0] = AntMovement.of(board, ants[0], beacons);
        ants[1] = AntMovement.of(board, ants[1], otherBeacons);
        int[][] chains = AntChains.of(this);
        if (harvest(Board.EGGS, chains)) {
            chains = AntChains.of(this);
        }
        harvest(Board.CRYSTALS, chains);
        turn++;
    }

    /** Both sides harvest from the amount before this turn, so together they can get more than the cell holds. */
    private boolean harvest(int kind, int[][] chains) {
        boolean any = false;
        for (int cell = 0; cell < resources.length; cell++) {
            int before = resources[cell];
            for (int side = 0; side < 2 && before > 0 && board.kinds[cell] == kind; side++) {
                int taken = Math.min(before, chains[side][cell]);
                resources[cell] = Math.max(0, resources[cell] - taken);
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

package dev.hexpulse.gametree.check;

/** The rules that a state must keep, each with the usual cure. */
enum StateRule {
    NO_EXCEPTION(
            "A state that legal moves lead to must answer without an exception.", "See the stack trace of the cause."),
    LEGAL_MOVES_PLAY(
            "play() must accept every move that legalMoves() lists.",
            "Make both methods pack a move in the same way, and see the stack trace of the cause."),
    SOME_MOVE(
            "legalMoves() must list a move while the game is not over.",
            "Add a move for passing, or make isOver() true in this state."),
    DISTINCT_MOVES(
            "legalMoves() must list each move once.",
            "Add each move once, and give each part of a packed move enough bits."),
    PLAYER_IN_RANGE(
            "playerToMove() must be CHANCE, or from 0 to players() - 1.",
            "Count players from 0, and override players() if there are more than 2."),
    RESULT_IN_RANGE(
            "result() must be from 0 to 1.",
            "Return 1 for a win, 0.5 for a draw and 0 for a loss. Divide a score by the highest possible score."),
    POSITIVE_WEIGHTS(
            "chanceWeight() must be above 0 and finite.",
            "Leave impossible outcomes out of legalMoves(), and look for a division of integers."),
    GAME_ENDS(
            "Every game must end, even if the moves are random.",
            "Add a turn limit to isOver(). If games really are this long, call check(startOfSeed, games, maxMoves)."),
    DETERMINISTIC(
            "The same moves from the same start must always give the same state.",
            "Make random events CHANCE moves, and seed the map and the hash keys. Do not use the clock, the order of a"
                    + " HashSet, or data that an earlier game has changed, such as a static field."),
    GAMES_ARE_INDEPENDENT(
            "One game must not change another.", "Move static fields that change into the state, and copy them."),
    QUERIES_CHANGE_NOTHING(
            "Only play() and undo() may change what a state answers.",
            "Make the other methods only read, or restore what they change. Clear cached values in play()."),
    RANDOM_MOVE_IS_LEGAL(
            "randomMove() must return a legal move.",
            "Apply the same conditions as legalMoves(). The spare list is not empty, so use spare.fill(this)."),
    RANDOM_MOVE_GIVES_ALL(
            "randomMove() must be able to return every legal move.",
            "Check the bound of nextInt(), and special moves such as passing. To leave moves out of playouts on"
                    + " purpose, give the search a MovePolicy."),
    RANDOM_MOVE_IS_SEEDED(
            "randomMove() must return the same move for the same random numbers.",
            "Use only the generator that the method is given."),
    IS_LEGAL_AGREES(
            "isLegal() must be true for exactly the moves that legalMoves() lists.",
            "Apply the same conditions as legalMoves(). The move may come from another turn or another player. The"
                    + " spare list is not empty, so use spare.fill(this)."),
    COPY_IS_EQUAL(
            "A copy must behave like its original.",
            "Copy every field. In copyInto(), also overwrite the spare's map, sizes and cached values."),
    COPY_IS_INDEPENDENT(
            "A copy must share nothing that changes.",
            "Copy each array, list and object that play() changes, and those inside it: clone() copies only the outer"
                    + " array. In copyInto(), assign shared data such as the map, and never write into it."),
    PENDING_MOVES_ARE_SECRET(
            "In a simultaneous turn, who moves next and their legal moves must not depend on the stored moves.",
            "Only store each move in play(), and resolve conflicts when the last player has chosen."),
    UNDO_RESTORES(
            "undo() must restore the state from before the move.",
            "Restore every field that play() changes, the hash and cached values too. Keep old values on a stack, with"
                    + " one entry for each move."),
    EQUAL_STATES_HASH_ALIKE(
            "Equal states must have the same hash.",
            "When play() changes something, remove its old key from the hash as well as adding the new one. Leave the"
                    + " order of earlier moves out of the hash."),
    HASH_IS_COMPLETE(
            "States with the same hash must behave alike.",
            "Hash all that the rest of the game depends on: the player to move, scores, turns left and stored moves."
                    + " Use random 64-bit keys, since sums of small numbers are often equal.");

    private final String text;
    private final String cure;

    StateRule(String text, String cure) {
        this.text = text;
        this.cure = cure;
    }

    String text() {
        return text;
    }

    String cure() {
        return cure;
    }
}

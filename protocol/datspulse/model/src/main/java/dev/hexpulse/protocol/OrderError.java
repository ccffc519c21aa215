package dev.hexpulse.protocol;

import dev.hexpulse.hexgrid.Hex;

/**
 * Why the server dropped an order. A path into rock or into another ant is no error: it is accepted, and stops short
 * during the turn.
 */
public sealed interface OrderError {
    /** Reads one of the server's texts. It never fails: other wording becomes {@link Unknown}. */
    static OrderError parse(String text) {
        return OrderErrorPhrases.BOOK.read(text);
    }

    /** Returns the server's wording, exactly as it was parsed. */
    String text();

    /** Any error but an {@link Unknown} one. */
    sealed interface OfAnt extends OrderError {
        /** Returns the id that the order named. */
        String antId();
    }

    /** The team has no ant with this id. */
    record NotFound(String antId) implements OfAnt {
        @Override
        public String text() {
            return "ant " + antId + " not found";
        }
    }

    /** The ant has died. */
    record Dead(String antId) implements OfAnt {
        @Override
        public String text() {
            return "ant " + antId + " is dead";
        }
    }

    /** The path has more steps than the ant has movement points, whatever the ground costs. */
    record TooLong(String antId, int limit, int steps) implements OfAnt {
        @Override
        public String text() {
            return "ant " + antId + " cannot move more than " + limit + " tiles, but tried to move " + steps + " tiles";
        }
    }

    /** The path jumps; this is its first step that does. */
    record NotAdjacent(String antId, Hex from, Hex to) implements OfAnt {
        @Override
        public String text() {
            return "ant " + antId + " cannot move from " + WireHex.format(from) + " to " + WireHex.format(to)
                    + ", not adjacent coordinates";
        }
    }

    /** The path leaves the map; this is its first hex that does not exist. */
    record OffMap(String antId, Hex hex) implements OfAnt {
        @Override
        public String text() {
            return "ant " + antId + " cannot move to " + WireHex.format(hex) + ", tile not found";
        }
    }

    /** A text in any other wording, kept as it is. */
    record Unknown(String text) implements OrderError {}
}

package dev.hexpulse.protocol;

import dev.hexpulse.hexgrid.Hex;

/**
 * Why the server dropped an order. A path into rock or into another ant is no error: the server accepts it, and the ant
 * stops before the obstacle.
 */
public sealed interface OrderError {
    /** Reads one of the server's texts. It never throws: a text that it does not recognise becomes {@link Unknown}. */
    static OrderError parse(String text) {
        return OrderErrorText.PARSER.read(text);
    }

    /** Returns the server's text, exactly as it was parsed. */
    String text();

    /** An error that names an ant. Every error except {@link Unknown} is one. */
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

    /** Two consecutive hexes of the path are not neighbours. {@code from} and {@code to} are the first such pair. */
    record NotAdjacent(String antId, Hex from, Hex to) implements OfAnt {
        @Override
        public String text() {
            return "ant " + antId + " cannot move from " + WireHex.format(from) + " to " + WireHex.format(to)
                    + ", not adjacent coordinates";
        }
    }

    /** The path leaves the map. {@code hex} is its first hex outside the map. */
    record OffMap(String antId, Hex hex) implements OfAnt {
        @Override
        public String text() {
            return "ant " + antId + " cannot move to " + WireHex.format(hex) + ", tile not found";
        }
    }

    /** A text that {@link #parse} does not recognise, kept unchanged. */
    record Unknown(String text) implements OrderError {}
}

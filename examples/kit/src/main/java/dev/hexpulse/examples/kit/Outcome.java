package dev.hexpulse.examples.kit;

/**
 * How a match ended.
 *
 * @param verdict above 0 if the example won, below 0 if an opponent did, by all the game's tie-breaks
 * @param example the example's score
 * @param random the best of the opponents' scores
 * @param illegal the example's illegal actions
 * @param picture the end of the match as text, with a legend
 */
public record Outcome(int verdict, int example, int random, int illegal, String picture) {
    /** Returns {@code example}, {@code random} or {@code draw}. */
    public String winner() {
        return verdict > 0 ? "example" : verdict < 0 ? "random" : "draw";
    }

    String toJson() {
        return "{\"winner\":\"" + winner() + "\",\"scores\":{\"example\":" + example + ",\"random\":" + random
                + "},\"illegal\":" + illegal + "}";
    }

    String toText() {
        return (verdict == 0 ? "A draw" : "The winner is " + winner()) + ": example " + example + ", random " + random
                + ". Illegal actions: " + illegal + ".\n\n" + picture;
    }
}

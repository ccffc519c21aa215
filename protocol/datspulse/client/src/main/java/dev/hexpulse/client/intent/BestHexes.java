package dev.hexpulse.client.intent;

import dev.hexpulse.hexgrid.Hex;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;

/** Keeps the k hexes with the lowest scores, in a sorted list. An insertion is O(k). The earlier hex wins a tie. */
final class BestHexes {
    private final List<Hex> hexes = new ArrayList<>();
    private final double[] scores;

    BestHexes(int length) {
        scores = new double[length];
        Arrays.fill(scores, Double.POSITIVE_INFINITY);
    }

    /** Tells whether a score is low enough to be added. It is O(1), so call it before any expensive test of a hex. */
    boolean wouldAccept(double score) {
        return score < scores[scores.length - 1];
    }

    /** Adds a hex whose score {@link #wouldAccept} has accepted. */
    void add(Hex hex, double score) {
        int at = scores.length - 1;
        for (; at > 0 && scores[at - 1] > score; at--) {
            scores[at] = scores[at - 1];
        }
        scores[at] = score;
        hexes.add(at, hex);
        if (hexes.size() > scores.length) {
            hexes.remove(scores.length);
        }
    }

    List<Hex> hexes() {
        return hexes;
    }

    /** Returns the hexes, without those that are at most {@code steps} from a better one in the result. */
    List<Hex> distinctHexes(int steps) {
        List<Hex> kept = new ArrayList<>();
        for (Hex hex : hexes) {
            if (kept.stream().allMatch(better -> better.distanceTo(hex) > steps)) {
                kept.add(hex);
            }
        }
        return kept;
    }

    /** Returns the score that a hex must beat. */
    double worstScore() {
        return scores[scores.length - 1];
    }

    double bestScore() {
        return scores[0];
    }
}

package dev.hexpulse.client.intent;

import dev.hexpulse.hexgrid.Hex;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;

/** The few best of many hexes, by a score where less is better. The earlier wins a tie. */
final class Shortlist {
    private final List<Hex> hexes = new ArrayList<>();
    private final double[] scores;

    Shortlist(int length) {
        scores = new double[length];
        Arrays.fill(scores, Double.POSITIVE_INFINITY);
    }

    /** Is cheap, so ask it before any dearer test of a hex. */
    boolean wants(double score) {
        return score < scores[scores.length - 1];
    }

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

    /** Leaves out each hex that lies within some steps of a better one. */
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

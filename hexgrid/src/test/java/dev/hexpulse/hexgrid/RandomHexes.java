package dev.hexpulse.hexgrid;

import java.util.Random;
import java.util.Set;
import java.util.stream.Collectors;

/** Random hexes on both sides of zero. */
public final class RandomHexes {
    private RandomHexes() {}

    /** Returns a hex with both coordinates within a reach of zero. */
    public static Hex near(Random random, int reach) {
        return new Hex(random.nextInt(2 * reach + 1) - reach, random.nextInt(2 * reach + 1) - reach);
    }

    /** Returns a share of the hexes of a disc around the origin. */
    public static Set<Hex> some(Random random, int radius, double share) {
        return Hex.ORIGIN.disc(radius).stream()
                .filter(hex -> random.nextDouble() < share)
                .collect(Collectors.toSet());
    }
}

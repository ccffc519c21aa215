package dev.hexpulse.simulator.map;

import dev.hexpulse.hexgrid.Hex;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Random;
import java.util.stream.Stream;

/** Where the anthills are, in the order of the teams, and the radius of the map around them. */
record Seating(List<Hex> spots, int radius) {
    /** Spreads the anthills roughly on a hex lattice, and gives each about one lattice cell of ground. */
    static Seating onLattice(int teams, int spacing, Random random) {
        int jitter = spacing / 12;
        int margin = spacing / 3 + jitter + 1;
        int radius = (int) Math.round(spacing * Math.sqrt(teams / 3.0));
        List<Hex> sites = tightestSites(teams, spacing);
        // The outer ring of the lattice is seldom full, so it is squeezed a little before the map is enlarged.
        for (int tighter = spacing - 1; reach(sites) + margin > radius && 9 * tighter >= 8 * spacing; tighter--) {
            sites = tightestSites(teams, tighter);
        }
        List<Hex> nudges = Hex.ORIGIN.disc(jitter);
        List<Hex> spots = new ArrayList<>();
        sites.forEach(site -> spots.add(site.plus(nudges.get(random.nextInt(nudges.size())))));
        Collections.shuffle(spots, random);
        return new Seating(spots, Math.max(radius, reach(sites) + margin));
    }

    /** The map's centre may lie on a site, between two or among three: whichever packs the teams closest. */
    static List<Hex> tightestSites(int teams, int spacing) {
        List<Hex> lattice = Hex.ORIGIN.disc((int) Math.sqrt(teams / 3.0) + 2);
        return Stream.of(Hex.ORIGIN, new Hex(spacing / 2, 0), new Hex(spacing / 3, spacing / 3))
                .map(center -> lattice.stream()
                        .map(site -> site.times(spacing).minus(center))
                        .sorted(Comparator.comparingInt(Hex.ORIGIN::distanceTo)
                                .thenComparingLong(Seating::squaredLength))
                        .limit(teams)
                        .toList())
                .min(Comparator.comparingInt(Seating::reach))
                .orElseThrow();
    }

    private static long squaredLength(Hex hex) {
        return (long) hex.q() * hex.q() + (long) hex.q() * hex.r() + (long) hex.r() * hex.r();
    }

    static int reach(List<Hex> sites) {
        return sites.stream().mapToInt(Hex.ORIGIN::distanceTo).max().orElseThrow();
    }
}

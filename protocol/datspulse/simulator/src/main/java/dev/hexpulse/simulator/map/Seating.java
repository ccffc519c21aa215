package dev.hexpulse.simulator.map;

import dev.hexpulse.hexgrid.Hex;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** Where the anthills are, in the order of the teams, and the radius of the map around them. */
record Seating(List<Hex> spots, int radius) {
    private static final int MAX_TEAMS_IN_A_RING = 12;

    /** Returns the largest radius at which territories of evenly seated anthills leave a lane between them. */
    static int territory(int spacing) {
        return (spacing - 2) / 2;
    }

    /** Puts the anthills exactly as far apart as the spacing, or as little more as a ring allows. */
    static Seating evenly(int teams, int spacing, Random random) {
        List<Hex> spots = new ArrayList<>(
                teams == 1 || teams > MAX_TEAMS_IN_A_RING ? tightestSites(teams, spacing) : ring(teams, spacing));
        Collections.shuffle(spots, random);
        return new Seating(spots, reach(spots) + territory(spacing) + 1);
    }

    private static List<Hex> ring(int teams, int spacing) {
        for (int radius = 1; ; radius++) {
            List<Hex> ring = Hex.ORIGIN.ring(radius);
            List<Hex> spots = IntStream.range(0, teams)
                    .mapToObj(seat -> ring.get(seat * ring.size() / teams))
                    .toList();
            if (IntStream.range(0, teams)
                    .allMatch(seat -> spots.get(seat).distanceTo(spots.get((seat + 1) % teams)) >= spacing)) {
                return spots;
            }
        }
    }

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

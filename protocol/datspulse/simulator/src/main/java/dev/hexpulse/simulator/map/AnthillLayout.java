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
record AnthillLayout(List<Hex> spots, int radius) {
    private static final int MAX_TEAMS_IN_A_RING = 12;

    /** Returns the largest radius at which the territories of evenly spaced anthills leave a gap between them. */
    static int territory(int spacing) {
        return (spacing - 2) / 2;
    }

    /**
     * Puts the anthills exactly {@code spacing} apart or, in a ring, at the smallest possible distance of at least
     * that.
     */
    static AnthillLayout evenly(int teams, int spacing, Random random) {
        List<Hex> spots = new ArrayList<>(
                teams == 1 || teams > MAX_TEAMS_IN_A_RING ? closestLatticeSites(teams, spacing) : ring(teams, spacing));
        Collections.shuffle(spots, random);
        return new AnthillLayout(spots, farthestDistance(spots) + territory(spacing) + 1);
    }

    private static List<Hex> ring(int teams, int spacing) {
        for (int radius = 1; ; radius++) {
            List<Hex> ring = Hex.ORIGIN.ring(radius);
            List<Hex> spots = IntStream.range(0, teams)
                    .mapToObj(team -> ring.get(team * ring.size() / teams))
                    .toList();
            if (IntStream.range(0, teams)
                    .allMatch(team -> spots.get(team).distanceTo(spots.get((team + 1) % teams)) >= spacing)) {
                return spots;
            }
        }
    }

    /** Spreads the anthills roughly on a hex lattice, and gives each about one lattice cell of ground. */
    static AnthillLayout onLattice(int teams, int spacing, Random random) {
        int jitter = spacing / 12;
        int margin = spacing / 3 + jitter + 1;
        int radius = (int) Math.round(spacing * Math.sqrt(teams / 3.0));
        List<Hex> sites = closestLatticeSites(teams, spacing);
        // The outer ring of the lattice is rarely full, so reduce the spacing a little before making the map larger.
        for (int tighter = spacing - 1;
                farthestDistance(sites) + margin > radius && 9 * tighter >= 8 * spacing;
                tighter--) {
            sites = closestLatticeSites(teams, tighter);
        }
        List<Hex> offsets = Hex.ORIGIN.disc(jitter);
        List<Hex> spots = new ArrayList<>();
        sites.forEach(site -> spots.add(site.plus(offsets.get(random.nextInt(offsets.size())))));
        Collections.shuffle(spots, random);
        return new AnthillLayout(spots, Math.max(radius, farthestDistance(sites) + margin));
    }

    /**
     * Returns a lattice point for each team. The map's centre lies on a point, between two or between three, whichever
     * keeps the teams nearest to it.
     */
    static List<Hex> closestLatticeSites(int teams, int spacing) {
        List<Hex> lattice = Hex.ORIGIN.disc((int) Math.sqrt(teams / 3.0) + 2);
        return Stream.of(Hex.ORIGIN, new Hex(spacing / 2, 0), new Hex(spacing / 3, spacing / 3))
                .map(center -> lattice.stream()
                        .map(site -> site.times(spacing).minus(center))
                        .sorted(Comparator.comparingInt(Hex.ORIGIN::distanceTo)
                                .thenComparingLong(AnthillLayout::squaredLength))
                        .limit(teams)
                        .toList())
                .min(Comparator.comparingInt(AnthillLayout::farthestDistance))
                .orElseThrow();
    }

    private static long squaredLength(Hex hex) {
        return (long) hex.q() * hex.q() + (long) hex.q() * hex.r() + (long) hex.r() * hex.r();
    }

    static int farthestDistance(List<Hex> sites) {
        return sites.stream().mapToInt(Hex.ORIGIN::distanceTo).max().orElseThrow();
    }
}

package dev.hexpulse.simulator.map;

import dev.hexpulse.hexgrid.Direction;
import dev.hexpulse.hexgrid.Hex;
import dev.hexpulse.protocol.Rules;
import java.util.List;
import java.util.Random;
import java.util.SplittableRandom;
import java.util.stream.Stream;

/** The generators of maps. Each makes a hexagon around the origin, whose size follows the number of teams. */
public enum MapStyle {
    /**
     * Patches of 1 to 10 hexes: about 10% dirt, 11% acid and 7% rock. Those are the shares of some real rounds, whose
     * patches were smaller.
     */
    SCATTERED,
    /** Patches of 10 to 40 hexes: about 20% dirt, 4% acid and 12% rock, as in the other real rounds. */
    BLOTCHED,
    /**
     * Every anthill sits in its own copy of one scattered territory, with the same food; between them lies bare, plain
     * ground. Up to 12 teams sit in a ring, so that each has two neighbours. More sit on a lattice, where those on the
     * rim have fewer neighbours than the others.
     */
    SYMMETRIC,
    /**
     * The ground of a real round that one team explored: 12% dirt, 13% acid and 6% rock, in patches of about 4, 2.5 and
     * 2 hexes.
     */
    SPECKLED,
    /**
     * Speckled ground with a radius of at least 200, as the real maps had. The anthills keep their usual distance, in
     * the middle.
     */
    VAST;

    /** The most teams in a round. */
    public static final int MAX_TEAMS = 1_000;

    private static final Patches SMALL_PATCHES = new Patches(
            Patches.Cover.evenly(10, 1, 10), Patches.Cover.evenly(11, 1, 10), Patches.Cover.evenly(7, 1, 10));
    private static final Patches LARGE_PATCHES = new Patches(
            Patches.Cover.evenly(20, 10, 40), Patches.Cover.evenly(4, 10, 40), Patches.Cover.evenly(12, 10, 40));
    private static final Patches SPECKS =
            new Patches(Patches.Cover.tapering(12, 78), Patches.Cover.tapering(13, 64), Patches.Cover.tapering(6, 48));
    private static final int REAL_RADIUS = 200;

    /**
     * Makes a map on which every anthill can reach the others. The same arguments give the same map on every machine.
     *
     * @throws IllegalArgumentException if the number of teams is not from 1 to {@link #MAX_TEAMS}, or the rules space
     *     them so widely that the map would be past the limit of a grid
     */
    public GameMap generate(int teams, Rules rules, long seed) {
        if (teams < 1 || teams > MAX_TEAMS) {
            throw new IllegalArgumentException("a round takes 1 to 1,000 teams, not " + teams);
        }
        Random random = new Random(new SplittableRandom(seed).nextLong());
        return switch (this) {
            case SCATTERED -> natural(SMALL_PATCHES, 0, teams, rules, random);
            case BLOTCHED -> natural(LARGE_PATCHES, 0, teams, rules, random);
            case SPECKLED -> natural(SPECKS, 0, teams, rules, random);
            case VAST -> natural(SPECKS, REAL_RADIUS, teams, rules, random);
            case SYMMETRIC -> symmetric(teams, rules, random);
        };
    }

    private static GameMap natural(Patches patches, int leastRadius, int teams, Rules rules, Random random) {
        Seating lattice = Seating.onLattice(teams, rules.anthillSpacing(), random);
        Seating seating = new Seating(lattice.spots(), Math.max(leastRadius, lattice.radius()));
        Draft draft = new Draft(seating, rules);
        patches.paint(draft, random);
        draft.connect(seating.spots());
        draft.scatterFood(draft.hexes().size(), random);
        return draft.finish();
    }

    private static GameMap symmetric(int teams, Rules rules, Random random) {
        Seating seating = Seating.evenly(teams, rules.anthillSpacing(), random);
        int radius = Seating.territory(rules.anthillSpacing());
        Draft territory = new Draft(new Seating(List.of(Hex.ORIGIN), radius), rules);
        SMALL_PATCHES.paint(territory, random);
        territory.connect(Stream.concat(
                        Stream.of(Hex.ORIGIN),
                        Direction.ALL.stream().map(way -> way.vector().times(radius)))
                .toList());
        // A territory gets the food of a whole lattice cell, so a team has as much as on the other maps.
        territory.scatterFood(rules.anthillSpacing() * rules.anthillSpacing(), random);
        Draft draft = new Draft(seating, rules);
        seating.spots().forEach(spot -> draft.paste(territory, spot));
        return draft.finish();
    }
}

package dev.hexpulse.simulator.map;

import dev.hexpulse.hexgrid.Direction;
import dev.hexpulse.hexgrid.Hex;
import dev.hexpulse.protocol.Rules;
import java.util.List;
import java.util.Random;
import java.util.SplittableRandom;
import java.util.stream.Stream;

/** The map generators. Each makes a hexagon around the origin, whose size depends on the number of teams. */
public enum MapStyle {
    /**
     * Patches of 1 to 10 hexes: about 10% dirt, 11% acid and 7% rock. Some real rounds had these percentages, but
     * smaller patches.
     */
    SCATTERED,
    /** Patches of 10 to 40 hexes: about 20% dirt, 4% acid and 12% rock, as in the other real rounds. */
    BLOTCHED,
    /**
     * Every anthill has its own copy of one {@link #SCATTERED} territory, with the same food. Plain ground without food
     * lies between the territories. Up to 12 teams are placed in a ring, so that each has two neighbours. More teams
     * are placed on a lattice, where the outer ones have fewer neighbours than the others.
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

    private static final TerrainPatches SMALL_PATCHES = new TerrainPatches(
            TerrainPatches.Cover.evenly(10, 1, 10),
            TerrainPatches.Cover.evenly(11, 1, 10),
            TerrainPatches.Cover.evenly(7, 1, 10));
    private static final TerrainPatches LARGE_PATCHES = new TerrainPatches(
            TerrainPatches.Cover.evenly(20, 10, 40),
            TerrainPatches.Cover.evenly(4, 10, 40),
            TerrainPatches.Cover.evenly(12, 10, 40));
    private static final TerrainPatches TINY_PATCHES = new TerrainPatches(
            TerrainPatches.Cover.geometric(12, 78),
            TerrainPatches.Cover.geometric(13, 64),
            TerrainPatches.Cover.geometric(6, 48));
    private static final int REAL_RADIUS = 200;

    /**
     * Makes a map on which every anthill can reach the others. The same arguments give the same map on every machine.
     *
     * @throws IllegalArgumentException if the number of teams is not from 1 to {@link #MAX_TEAMS}, or the rules space
     *     them so widely that the map would exceed the size limit of a grid
     */
    public GameMap generate(int teams, Rules rules, long seed) {
        if (teams < 1 || teams > MAX_TEAMS) {
            throw new IllegalArgumentException("a round takes 1 to 1,000 teams, not " + teams);
        }
        Random random = new Random(new SplittableRandom(seed).nextLong());
        return switch (this) {
            case SCATTERED -> randomMap(SMALL_PATCHES, 0, teams, rules, random);
            case BLOTCHED -> randomMap(LARGE_PATCHES, 0, teams, rules, random);
            case SPECKLED -> randomMap(TINY_PATCHES, 0, teams, rules, random);
            case VAST -> randomMap(TINY_PATCHES, REAL_RADIUS, teams, rules, random);
            case SYMMETRIC -> symmetric(teams, rules, random);
        };
    }

    private static GameMap randomMap(TerrainPatches patches, int leastRadius, int teams, Rules rules, Random random) {
        AnthillLayout lattice = AnthillLayout.onLattice(teams, rules.anthillSpacing(), random);
        AnthillLayout layout = new AnthillLayout(lattice.spots(), Math.max(leastRadius, lattice.radius()));
        GameMapBuilder builder = new GameMapBuilder(layout, rules);
        patches.paint(builder, random);
        builder.connect(layout.spots());
        builder.scatterFood(builder.hexes().size(), random);
        return builder.build();
    }

    private static GameMap symmetric(int teams, Rules rules, Random random) {
        AnthillLayout layout = AnthillLayout.evenly(teams, rules.anthillSpacing(), random);
        int radius = AnthillLayout.territory(rules.anthillSpacing());
        GameMapBuilder territory = new GameMapBuilder(new AnthillLayout(List.of(Hex.ORIGIN), radius), rules);
        SMALL_PATCHES.paint(territory, random);
        territory.connect(Stream.concat(
                        Stream.of(Hex.ORIGIN),
                        Direction.ALL.stream().map(way -> way.vector().times(radius)))
                .toList());
        // A territory gets the food of a whole lattice cell, so a team has as much as on the other maps.
        territory.scatterFood(rules.anthillSpacing() * rules.anthillSpacing(), random);
        GameMapBuilder builder = new GameMapBuilder(layout, rules);
        layout.spots().forEach(spot -> builder.paste(territory, spot));
        return builder.build();
    }
}

package dev.hexpulse.simulator.map;

import dev.hexpulse.protocol.Rules;
import java.util.Random;
import java.util.SplittableRandom;

/** The generators of maps. Each makes a hexagon around the origin, whose size follows the number of teams. */
public enum MapStyle {
    /** Patches of 1 to 10 hexes: about 10% dirt, 11% acid and 7% rock, as in some of the real rounds. */
    SCATTERED;

    /** The most teams in a round. */
    public static final int MAX_TEAMS = 1_000;

    private static final Patches SMALL_PATCHES = new Patches(1, 10, 10, 11, 7);

    /**
     * Makes a map on which every anthill can reach the others. The same arguments give the same map on every machine.
     *
     * @throws IllegalArgumentException if the number of teams is not from 1 to {@link #MAX_TEAMS}
     */
    public GameMap generate(int teams, Rules rules, long seed) {
        if (teams < 1 || teams > MAX_TEAMS) {
            throw new IllegalArgumentException("a round takes 1 to 1,000 teams, not " + teams);
        }
        Random random = new Random(new SplittableRandom(seed).nextLong());
        Seating seating = Seating.onLattice(teams, rules.anthillSpacing(), random);
        Draft draft = new Draft(seating, rules);
        SMALL_PATCHES.paint(draft, random);
        draft.connectAnthills();
        draft.scatterFood(random);
        return draft.finish();
    }
}

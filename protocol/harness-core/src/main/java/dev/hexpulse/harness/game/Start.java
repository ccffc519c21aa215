package dev.hexpulse.harness.game;

import java.util.Random;
import java.util.SplittableRandom;

/**
 * All that a round may depend on: its seed, teams, map and flags. The same start and the same actions must give the
 * same round. It is immutable.
 */
public final class Start {
    private final long seed;
    private final int teams;
    private final String map;
    private final Flags flags;

    private Start(long seed, int teams, String map, Flags flags) {
        this.seed = seed;
        this.teams = teams;
        this.map = map;
        this.flags = flags;
    }

    /** Makes the start of a match of two teams, on the map {@code ""}, with every flag at its default. */
    public static Start of(long seed) {
        return new Start(seed, 2, "", Flags.DEFAULTS);
    }

    /** Returns this start with another number of teams. */
    public Start withTeams(int teams) {
        return new Start(seed, teams, map, flags);
    }

    /** Returns this start on another map. */
    public Start withMap(String map) {
        return new Start(seed, teams, map, flags);
    }

    /** Returns this start with other values of the game's flags. */
    public Start withFlags(Flags flags) {
        return new Start(seed, teams, map, flags);
    }

    /** Returns the seed as the user gave it, often a small number. */
    public long seed() {
        return seed;
    }

    /**
     * Returns a seeded {@code Random} that gives the same numbers on every machine. Unlike with {@code new
     * Random(seed)}, seeds that are close give very different first numbers.
     */
    public Random random() {
        return new Random(new SplittableRandom(seed).nextLong());
    }

    /** Counts the teams, within the range that the game has declared. */
    public int teams() {
        return teams;
    }

    /** Returns one of the names of maps that the game has declared; empty if it has none. */
    public String map() {
        return map;
    }

    /** Returns the values of the flags that the game has declared. */
    public Flags flags() {
        return flags;
    }
}

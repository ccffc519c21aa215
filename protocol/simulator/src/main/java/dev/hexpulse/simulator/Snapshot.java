package dev.hexpulse.simulator;

import dev.hexpulse.hexgrid.Hex;
import dev.hexpulse.protocol.Ant;
import dev.hexpulse.protocol.Food;
import dev.hexpulse.protocol.Tile;
import java.util.List;

/**
 * The whole truth at the start of one turn: all that {@link Game#resume(Snapshot, Rules, long)} needs. It is immutable.
 */
public final class Snapshot {
    /** One team's part. Its ants include those that died on the last turn, and hold the orders filed so far. */
    public record Team(Hex spot, int score, int antsLost, List<Ant> ants) {
        /** Keeps a copy of the list. */
        public Team {
            ants = List.copyOf(ants);
        }
    }

    private final int turn;
    private final List<Tile> tiles;
    private final List<Food> food;
    private final List<Team> teams;

    private Snapshot(int turn, List<Tile> tiles, List<Food> food, List<Team> teams) {
        this.turn = turn;
        this.tiles = List.copyOf(tiles);
        this.food = List.copyOf(food);
        this.teams = List.copyOf(teams);
    }

    /** Makes a snapshot; the teams are in the order of their numbers. */
    public static Snapshot of(int turn, List<Tile> tiles, List<Food> food, List<Team> teams) {
        return new Snapshot(turn, tiles, food, teams);
    }

    /** Returns the turn that is open for orders. */
    public int turn() {
        return turn;
    }

    /** Returns the whole map. */
    public List<Tile> tiles() {
        return tiles;
    }

    /** Returns every pile, nectar included. */
    public List<Food> food() {
        return food;
    }

    /** Returns the teams, by number. */
    public List<Team> teams() {
        return teams;
    }
}

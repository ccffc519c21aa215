package dev.hexpulse.simulator;

import dev.hexpulse.hexgrid.Hex;
import dev.hexpulse.protocol.Ant;
import dev.hexpulse.protocol.Food;
import dev.hexpulse.protocol.Tile;
import dev.hexpulse.protocol.WireHex;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/**
 * The complete state of a round at the start of one turn, without fog of war. {@link Game#resume(Snapshot, Rules,
 * long)} continues from it. It is immutable.
 */
public final class Snapshot {
    /** One team's state. Its ants include those that died on the last turn, and have the orders submitted so far. */
    public static final class Team {
        private final Hex spot;
        private final int score;
        private final int antsLost;
        private final List<Ant> ants;

        private Team(Hex spot, int score, int antsLost, List<Ant> ants) {
            this.spot = spot;
            this.score = score;
            this.antsLost = antsLost;
            this.ants = List.copyOf(ants);
        }

        /** Creates a team's state, with a copy of the list. */
        public static Team of(Hex spot, int score, int antsLost, List<Ant> ants) {
            return new Team(spot, score, antsLost, ants);
        }

        /** Returns the main hex of its anthill. */
        public Hex spot() {
            return spot;
        }

        /** Returns its score: the calories that it delivered, minus what raids have cost it. */
        public int score() {
            return score;
        }

        /** Counts its ants that have died in this round. */
        public int antsLost() {
            return antsLost;
        }

        /** Returns its ants; those that just died have health 0. */
        public List<Ant> ants() {
            return ants;
        }

        @Override
        public boolean equals(@Nullable Object other) {
            return other instanceof Team team
                    && spot.equals(team.spot)
                    && score == team.score
                    && antsLost == team.antsLost
                    && ants.equals(team.ants);
        }

        @Override
        public int hashCode() {
            return Objects.hash(spot, score, antsLost, ants);
        }

        @Override
        public String toString() {
            return "Team[spot " + WireHex.format(spot) + ", score " + score + ", lost " + antsLost + ", " + ants + "]";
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

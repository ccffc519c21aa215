package dev.hexpulse.simulator.map;

import dev.hexpulse.hexgrid.Direction;
import dev.hexpulse.hexgrid.Hex;
import dev.hexpulse.protocol.Food;
import dev.hexpulse.protocol.Tile;
import java.util.List;

/** The ground, the food and the anthills with which a round starts. It is immutable. */
public final class GameMap {
    private final List<Tile> tiles;
    private final List<Food> food;
    private final List<Hex> spots;

    GameMap(List<Tile> tiles, List<Food> food, List<Hex> spots) {
        this.tiles = List.copyOf(tiles);
        this.food = List.copyOf(food);
        this.spots = List.copyOf(spots);
    }

    /** Returns every hex of the map, in reading order. */
    public List<Tile> tiles() {
        return tiles;
    }

    /** Returns the piles, in reading order. */
    public List<Food> food() {
        return food;
    }

    /** Returns the main hex of each team's anthill, by team number. */
    public List<Hex> spots() {
        return spots;
    }

    /** Returns the three hexes of an anthill: its main hex, and the two that touch it in the row above. */
    public static List<Hex> anthillAt(Hex spot) {
        return List.of(spot, spot.neighbor(Direction.NORTH_EAST), spot.neighbor(Direction.NORTH_WEST));
    }
}

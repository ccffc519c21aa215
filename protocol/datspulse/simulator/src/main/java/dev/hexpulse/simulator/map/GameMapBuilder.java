package dev.hexpulse.simulator.map;

import dev.hexpulse.hexgrid.Direction;
import dev.hexpulse.hexgrid.Hex;
import dev.hexpulse.hexgrid.collect.HexMap;
import dev.hexpulse.hexgrid.collect.HexSet;
import dev.hexpulse.pathfinding.CostMap;
import dev.hexpulse.pathfinding.DistanceField;
import dev.hexpulse.pathfinding.Grid;
import dev.hexpulse.pathfinding.Grids;
import dev.hexpulse.pathfinding.Pathfinder;
import dev.hexpulse.protocol.Food;
import dev.hexpulse.protocol.FoodKind;
import dev.hexpulse.protocol.Rules;
import dev.hexpulse.protocol.Tile;
import dev.hexpulse.protocol.TileKind;
import java.util.ArrayList;
import java.util.Collections;
import java.util.EnumSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Random;
import java.util.Set;

/** A map that is being generated. It starts as plain ground with the anthills on it. */
final class GameMapBuilder {
    private final AnthillLayout layout;
    private final Rules rules;
    private final List<Hex> hexes;
    private final Map<Hex, TileKind> ground = new HexMap<>();
    private final Set<Hex> clearings = new HexSet();
    private final Map<Hex, Food> food = new HexMap<>();

    GameMapBuilder(AnthillLayout layout, Rules rules) {
        this.layout = layout;
        this.rules = rules;
        hexes = Hex.ORIGIN.disc(layout.radius());
        hexes.forEach(hex -> ground.put(hex, TileKind.PLAIN));
        for (Hex spot : layout.spots()) {
            clearings.addAll(spot.disc(rules.anthillClearing()));
            GameMap.anthillAt(spot).forEach(hex -> ground.put(hex, TileKind.ANTHILL));
        }
    }

    List<Hex> hexes() {
        return hexes;
    }

    boolean isBlank(Hex hex) {
        return ground.get(hex) == TileKind.PLAIN && !clearings.contains(hex);
    }

    boolean touches(Hex hex, TileKind kind) {
        for (Direction direction : Direction.ALL) {
            if (ground.get(hex.neighbor(direction)) == kind) {
                return true;
            }
        }
        return false;
    }

    void paint(Hex hex, TileKind kind) {
        ground.put(hex, kind);
    }

    /** Connects each place to the first one, by turning the rock on its cheapest route into plain ground. */
    void connect(List<Hex> places) {
        int solidCost = 1_000;
        Grid<Hex> grid = Grids.hexagon(Hex.ORIGIN, layout.radius());
        // Anthills cost as much as rock, because no team can walk through another team's anthill.
        Set<TileKind> solid = EnumSet.of(TileKind.ROCK, TileKind.ANTHILL);
        DistanceField<Hex> field = Pathfinder.on(
                        CostMap.of(grid, hex -> solid.contains(ground.get(hex)) ? solidCost : 1))
                .fieldFrom(places.subList(0, 1));
        for (Hex place : places) {
            for (Hex hex : field.route(place).orElseThrow().steps()) {
                ground.replace(hex, TileKind.ROCK, TileKind.PLAIN);
            }
        }
    }

    void paste(GameMapBuilder other, Hex center) {
        other.ground.forEach((hex, kind) -> ground.put(hex.plus(center), kind));
        other.food.forEach(
                (hex, pile) -> food.put(hex.plus(center), Food.of(hex.plus(center), pile.kind(), pile.amount())));
    }

    /** Adds as many piles as the rules give to {@code area} hexes. */
    void scatterFood(int area, Random random) {
        List<Hex> foodHexes = new ArrayList<>(hexes);
        foodHexes.removeIf(hex -> ground.get(hex) == TileKind.ROCK || ground.get(hex) == TileKind.ANTHILL);
        Collections.shuffle(foodHexes, random);
        long piles = Math.min(foodHexes.size(), (long) area * rules.startingFoodPercent() / 100);
        for (Hex hex : foodHexes.subList(0, (int) piles)) {
            FoodKind kind = random.nextInt(100) < rules.breadPercent() ? FoodKind.BREAD : FoodKind.APPLE;
            food.put(hex, Food.of(hex, kind, rules.minPile() + random.nextInt(rules.maxPile() - rules.minPile() + 1)));
        }
    }

    GameMap build() {
        List<Tile> tiles = new ArrayList<>();
        for (Hex hex : hexes) {
            TileKind kind = Objects.requireNonNull(ground.get(hex));
            tiles.add(Tile.of(hex, kind, rules.cost(kind)));
        }
        return new GameMap(tiles, List.copyOf(food.values()), layout.spots());
    }
}

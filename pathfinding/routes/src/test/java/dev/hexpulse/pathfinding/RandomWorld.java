package dev.hexpulse.pathfinding;

import static org.assertj.core.api.Assertions.assertThat;

import dev.hexpulse.hexgrid.Hex;
import dev.hexpulse.hexgrid.wrap.Wraparound;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.stream.IntStream;
import org.jgrapht.Graph;
import org.jgrapht.alg.shortestpath.DijkstraShortestPath;
import org.jgrapht.graph.DefaultWeightedEdge;
import org.jgrapht.graph.DirectedWeightedMultigraph;

/** A random map on any kind of grid, with a plain copy of its costs for JGraphT to search. */
public final class RandomWorld<C> {
    /** Every kind of grid. */
    public enum Kind {
        HEX_RECTANGLE,
        HEXAGON,
        HEX_SET,
        GROWING,
        SQUARE_4,
        SQUARE_8,
        TORUS,
        VOXELS,
        OWN
    }

    public final Grid<C> grid;
    public final List<C> cells = new ArrayList<>();
    public final Pathfinder<C> pathfinder;
    final Blockers<C> blockers;

    private final Random random;
    private final int[] palette;
    private final Map<C, Integer> own = new HashMap<>();
    private final Map<C, Integer> dislike = new HashMap<>();
    private final CostLayer<C> layer;
    private final boolean layered;
    private final boolean directed;
    private final boolean blocked;

    private RandomWorld(Grid<C> grid, Random random) {
        this.grid = grid;
        this.random = random;
        int rock = CostMap.IMPASSABLE;
        palette = new int[][] {
                    {1, 1, 1, 2, rock}, {2, 3, 31, rock}, {0, 0, 1, 3, rock}, {1, 900, 5_000, 3_000_000, rock}
                }
                [random.nextInt(4)];
        layered = random.nextInt(3) == 0;
        directed = random.nextInt(4) == 0;
        blocked = random.nextBoolean();
        grid.cells().forEach(cells::add);
        layer = CostLayer.on(grid);
        blockers = Blockers.on(grid);
        CostMap<C> costs = CostMap.of(grid, this::ownCost);
        costs = layered ? costs.plus(layer, 2) : costs;
        costs = directed ? costs.withStepCost(RandomWorld::climb) : costs;
        pathfinder = blocked ? Pathfinder.on(costs).avoiding(blockers) : Pathfinder.on(costs);
        IntStream.range(0, cells.size() / 3).forEach(i -> change());
    }

    /** Makes a world of up to about a hundred cells. */
    public static RandomWorld<?> of(Kind kind, Random random) {
        int width = 1 + random.nextInt(10);
        int height = 1 + random.nextInt(10);
        List<Hex> holed = new Hex(-2, 3)
                .spiral(4).stream()
                        .filter(hex -> hex.q() == -2 || random.nextInt(6) > 0)
                        .toList();
        return switch (kind) {
            case HEX_RECTANGLE -> new RandomWorld<>(Grids.hexRectangle(width, height), random);
            case HEXAGON -> new RandomWorld<>(Grids.hexagon(new Hex(-9, 4), width / 2), random);
            case HEX_SET -> new RandomWorld<>(Grids.hexSet(holed), random);
            case GROWING -> {
                GrowingGrid<Hex> growing = Grids.growingHexes();
                holed.forEach(growing::add);
                yield new RandomWorld<>(growing, random);
            }
            case SQUARE_4 -> new RandomWorld<>(Grids.square4(width, height), random);
            case SQUARE_8 -> new RandomWorld<>(Grids.square8(width, height), random);
            case TORUS -> new RandomWorld<>(Grids.torus(width, height), random);
            case VOXELS -> new RandomWorld<>(Grids.voxels(1 + width / 2, 1 + height / 2, 3), random);
            case OWN -> new RandomWorld<>(Grids.of(Wraparound.hexagon(Hex.ORIGIN, 4), Hex.ORIGIN.disc(4)), random);
        };
    }

    private int ownCost(C cell) {
        return own.computeIfAbsent(cell, key -> palette[random.nextInt(palette.length)]);
    }

    private static int climb(Object from, Object to) {
        int rise = Math.floorMod(to.hashCode(), 5) - Math.floorMod(from.hashCode(), 5);
        return rise == 4 ? CostMap.IMPASSABLE : Math.max(0, rise);
    }

    /** Picks a cell. */
    public C anyCell() {
        return cells.get(random.nextInt(cells.size()));
    }

    /** Changes a cost, a layer or a blocker, or adds a cell if the grid can grow. */
    void change() {
        C cell = anyCell();
        switch (random.nextInt(4)) {
            case 0 -> {
                dislike.put(cell, random.nextInt(4));
                layer.set(cell, dislike.get(cell));
            }
            case 1 -> {
                Blocking blocking = random.nextBoolean() ? Blocking.NO_PASS : Blocking.NO_STOP;
                if (!blockers.remove(cell, blocking)) {
                    blockers.add(cell, blocking);
                }
            }
            default -> {
                if (grid instanceof GrowingGrid<C> growing && random.nextBoolean()) {
                    @SuppressWarnings("unchecked") // The only grid that grows here is of hexes.
                    C beside = (C) ((Hex) cell).neighbors().get(random.nextInt(6));
                    if (growing.add(beside)) {
                        cells.add(beside);
                        ownCost(beside);
                    }
                } else {
                    own.remove(cell);
                    pathfinder.costs().set(cell, ownCost(cell));
                }
            }
        }
    }

    /** Returns the points of a step, or -1 if it cannot be made. */
    public int points(C from, C to) {
        int extra = directed ? climb(from, to) : 0;
        boolean barred =
                grid.distance(from, to) != 1 || own.get(to) == CostMap.IMPASSABLE || extra == CostMap.IMPASSABLE;
        return barred || (blocked && !blockers.canPass(to)) ? -1 : own.get(to) + extra;
    }

    int cost(C from, C to) {
        return points(from, to) + (layered ? 2 * dislike.getOrDefault(to, 0) : 0);
    }

    /** Tells whether no permanent blocker forbids stopping. */
    public boolean canStop(C cell) {
        return !blocked || blockers.canStop(cell);
    }

    DijkstraShortestPath<C, DefaultWeightedEdge> reference() {
        Graph<C, DefaultWeightedEdge> graph = new DirectedWeightedMultigraph<>(DefaultWeightedEdge.class);
        cells.forEach(graph::addVertex);
        for (C from : cells) {
            for (C to : cells) {
                if (points(from, to) >= 0) {
                    graph.setEdgeWeight(graph.addEdge(from, to), cost(from, to));
                }
            }
        }
        return new DijkstraShortestPath<>(graph);
    }

    void assertWalkable(Route<C> route) {
        int cost = 0;
        int points = 0;
        C from = route.start();
        for (C to : route.steps()) {
            assertThat(points(from, to)).isNotNegative();
            cost += cost(from, to);
            points += points(from, to);
            from = to;
        }
        assertThat(List.of(route.cost(), route.points())).containsExactly(cost, points);
    }
}

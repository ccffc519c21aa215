import dev.hexpulse.hexgrid.Hex;
import dev.hexpulse.pathfinding.CostMap;
import dev.hexpulse.pathfinding.Grids;
import dev.hexpulse.pathfinding.Pathfinder;
import dev.hexpulse.pathfinding.SearchResult;

final class UsesPathfinding {
    private UsesPathfinding() {}

    public static void main(String[] args) {
        CostMap<Hex> costs = CostMap.of(Grids.hexRectangle(5, 5), hex -> 2);
        SearchResult<Hex> result = Pathfinder.on(costs).find(Hex.fromOddR(0, 0), Hex.fromOddR(3, 1));
        System.out.println("cost " + result.route().orElseThrow().cost());
    }
}

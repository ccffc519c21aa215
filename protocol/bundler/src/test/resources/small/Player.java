import dev.hexpulse.client.transport.TurnInput;
import dev.hexpulse.hexgrid.Hex;
import dev.hexpulse.pathfinding.*;
import java.io.ByteArrayInputStream;
import java.util.List;

/** A grid, a layer, a field and a route. */
public class Player {
    public static void main(String[] args) {
        int radius = new TurnInput(new ByteArrayInputStream("6".getBytes())).readInt();
        Grid<Hex> grid = Grids.hexSet(Hex.ORIGIN.disc(radius));
        CostLayer<Hex> danger = CostLayer.on(grid);
        Hex.ORIGIN.neighbors().forEach(hex -> danger.add(hex, 5));
        Pathfinder<Hex> ways = Pathfinder.on(CostMap.of(grid, hex -> 1 + (hex.q() & 1)).plus(danger));
        DistanceField<Hex> field = ways.fieldTo(List.of(new Hex(5, 0)));
        System.out.println(field.cost(new Hex(-5, 0)) + " " + field.nextStep(new Hex(-5, 0)));
        System.out.println(ways.find(new Hex(-5, 0), new Hex(5, 0)) + " " + ways.find(Hex.ORIGIN, new Hex(9, 9)));
    }
}

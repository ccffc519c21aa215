import dev.hexpulse.hexgrid.Hex;
import dev.hexpulse.hexgrid.memory.MapMemory;
import dev.hexpulse.hexgrid.sight.Sight;
import dev.hexpulse.pathfinding.*;
import dev.hexpulse.pathfinding.squad.*;
import java.util.*;

/** Squads, memory and sight. */
class Player {
    public static void main(String[] args) {
        Sight sight = Sight.blockedBy(Player::isWall);
        MapMemory<Hex, Boolean> memory = MapMemory.ofHexes(wall -> !wall);
        GrowingGrid<Hex> grid = Grids.growingHexes();
        SquadPlanner<Hex> planner = SquadPlanner.on(Pathfinder.on(CostMap.of(grid, hex -> isWall(hex) ? CostMap.IMPASSABLE : 1)));
        List<Hex> units = new ArrayList<>(Hex.ORIGIN.ring(1));
        for (int turn = 0; turn < 12; turn++) {
            Map<Hex, Boolean> view = new HashMap<>();
            List<Member<Hex>> members = new ArrayList<>();
            for (Hex unit : units) {
                sight.fieldOfView(unit, 3).forEach(hex -> view.put(hex, isWall(hex)));
            }
            memory.update(turn, view.keySet(), view);
            memory.changed().forEach(grid::add);
            units.forEach(unit -> members.add(Member.of(members.size(), unit, 2).withGoal(Goal.withinAnyOf(memory.frontier(), 1))));
            SquadPlan<Hex> plan = planner.plan(members);
            for (int id = 0; id < units.size(); id++) {
                for (Hex step : plan.path(id)) {
                    units.set(id, step);
                }
            }
            System.out.println(units + " " + plan.progress(0));
        }
    }

    static boolean isWall(Hex hex) {
        return Math.floorMod(hex.q() * 3 + hex.r() * 5, 11) == 4;
    }
}

package dev.hexpulse.pathfinding;

import dev.hexpulse.hexgrid.Hex;
import dev.hexpulse.pathfinding.internal.cells.PoseCellIndex;
import dev.hexpulse.pathfinding.internal.costs.CostMath;
import dev.hexpulse.pathfinding.internal.costs.Footprint;
import dev.hexpulse.pathfinding.internal.costs.TerrainView;
import dev.hexpulse.pathfinding.internal.turns.UnitProfile;
import java.util.Collection;
import java.util.List;
import java.util.function.Function;

/**
 * Movement for units that face a direction, such as ships. In one step, a unit moves one hex forward or rotates by 60
 * degrees in place.
 *
 * <pre>{@code
 * Pathfinder<Hex> sea = Pathfinder.on(CostMap.of(Grids.hexagon(Hex.ORIGIN, 9), hex -> 1));
 * Facing poses = Facing.on(sea.costs().grid());
 * Pathfinder<Pose> ship = poses.pathfinder(sea, 2, pose -> List.of(pose.behind()));
 * SearchResult<Pose> result = ship.find(new Pose(Hex.ORIGIN, Direction.WEST), Goal.anyOf(Pose.allOn(new Hex(5, 0))));
 * }</pre>
 */
public final class Facing {
    private final Grid<Hex> hexes;
    private final Grid<Pose> poses;

    private Facing(Grid<Hex> hexes) {
        this.hexes = hexes;
        poses = new Grid<>(new PoseCellIndex<>(hexes.indices, Pose::new, Pose::hex, Pose::facing));
    }

    /**
     * Makes six poses for each hex of a grid, including hexes that are added later. Share one {@code Facing} among a
     * whole squad.
     *
     * @throws IllegalArgumentException if the grid has a topology of your own, or the poses would be too many for a
     *     grid
     */
    public static Facing on(Grid<Hex> hexes) {
        return new Facing(hexes);
    }

    /** Returns the grid of poses. The distance between two poses is the distance between their hexes. */
    public Grid<Pose> grid() {
        return poses;
    }

    /** Like {@link #pathfinder(Pathfinder, int, Function)}, for a unit of one hex. */
    public Pathfinder<Pose> pathfinder(Pathfinder<Hex> ground, int turnPrice) {
        return pathfinder(ground, turnPrice, pose -> List.of());
    }

    /**
     * Returns a pathfinder over poses. It uses the costs, layers and blockers of {@code ground}, sees later changes to
     * them, and starts on the same turn. It does not take over the points per turn, step rule, portals or search
     * limits, so set those on the result.
     *
     * @param turnPrice the movement points for rotating by 60 degrees
     * @param body the hexes that the unit covers besides its own, as for {@link Pathfinder#covering}
     * @throws IllegalArgumentException if the price is negative, or the ground is on another grid
     */
    public Pathfinder<Pose> pathfinder(
            Pathfinder<Hex> ground, int turnPrice, Function<? super Pose, ? extends Collection<Hex>> body) {
        hexes.requireSame(ground.costs().grid(), "a Facing");
        CostMath.requireCost(turnPrice, "a turn");
        UnitProfile<Hex> profile = ground.profile;
        TerrainView<Pose> terrain = new TerrainView<>(poses.indices, pose -> 0)
                .withStepCost((from, to) -> from.hex().equals(to.hex())
                        ? turnPrice
                        : isAhead(from, to) ? ground.costs().points(from.hex(), to.hex()) : CostMap.IMPASSABLE)
                .with(Footprint.of(poses.indices, profile.terrain(), body));
        return Pathfinder.on(new CostMap<>(poses, terrain)).atTurn(profile.turn());
    }

    /**
     * Tells a step forward or through a portal from a step backward. The grid links steps backward only because every
     * link needs a reverse link.
     */
    private boolean isAhead(Pose from, Pose to) {
        int cell = poses.indices.indexOf(from);
        return poses.indices.indexOf(to) != PoseCellIndex.behind(poses.indices.links(), cell);
    }
}

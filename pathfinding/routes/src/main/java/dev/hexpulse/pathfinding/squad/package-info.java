/**
 * Moves many units at once without collisions.
 *
 * <pre>{@code
 * Pathfinder<Hex> ground = Pathfinder.on(CostMap.of(Grids.hexagon(Hex.ORIGIN, 9), hex -> 1));
 * SquadPlanner<Hex> planner = SquadPlanner.on(ground); // one for the whole round
 * SquadPlan<Hex> plan = planner.plan(List.of(
 *         Member.of("knight", new Hex(-3, 0), 4).withGoal(Goal.at(new Hex(5, 0))).withPriority(1),
 *         Member.of("page", new Hex(-2, 0), 2)));
 * List<Hex> orders = plan.path("knight");
 * }</pre>
 */
@NullMarked
package dev.hexpulse.pathfinding.squad;

import org.jspecify.annotations.NullMarked;

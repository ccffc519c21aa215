package dev.hexpulse.pathfinding.squad;

import dev.hexpulse.pathfinding.Grid;
import dev.hexpulse.pathfinding.Pathfinder;
import dev.hexpulse.pathfinding.Route;
import dev.hexpulse.pathfinding.internal.cells.CellIndex;
import dev.hexpulse.pathfinding.internal.multiagent.AgentRequest;
import dev.hexpulse.pathfinding.internal.multiagent.AgentState;
import dev.hexpulse.pathfinding.internal.multiagent.MultiAgentPlanner;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;

/** Plans the members of one stacking class. Only members of the same class can block each other. */
final class StackingClassPlanner<C> {
    private final RouteSelector<C> selector;
    private final MultiAgentPlanner<C> planner;
    private Map<Object, AgentState<C>> agents = Map.of();

    StackingClassPlanner(Grid<C> grid, boolean following) {
        selector = new RouteSelector<>(grid);
        planner = new MultiAgentPlanner<>(following);
    }

    /** Adds a plan for each member, after the plans of the members that it follows. */
    void plan(List<Member<C>> members, Pathfinder<C> defaultPathfinder, Map<Object, SquadPlan.MemberPlan<C>> plans) {
        Map<Object, AgentState<C>> present = new HashMap<>();
        Map<AgentState<C>, MemberRoute<C>> routesByAgent = new LinkedHashMap<>();
        List<AgentRequest<C>> requests = new ArrayList<>();
        for (MemberRoute<C> memberRoute : selector.choose(members, defaultPathfinder)) {
            AgentRequest<C> request = selector.requestOf(memberRoute);
            if (request.position() == CellIndex.OUTSIDE) {
                plans.put(
                        memberRoute.member().id,
                        new SquadPlan.MemberPlan<>(memberRoute, List.of(), withoutRoute(memberRoute)));
                continue;
            }
            AgentState<C> known = agents.get(memberRoute.member().id);
            AgentState<C> agent = known == null ? new AgentState<>(request) : known;
            present.put(memberRoute.member().id, agent);
            routesByAgent.put(agent, memberRoute);
            requests.add(request);
        }
        agents = present;
        planner.plan(new ArrayList<>(routesByAgent.keySet()), requests);
        routesByAgent.keySet().forEach(agent -> addPlan(agent, routesByAgent, plans));
    }

    private void addPlan(
            AgentState<C> agent,
            Map<AgentState<C>, MemberRoute<C>> routesByAgent,
            Map<Object, SquadPlan.MemberPlan<C>> plans) {
        MemberRoute<C> memberRoute = Objects.requireNonNull(routesByAgent.get(agent));
        if (!plans.containsKey(memberRoute.member().id)) {
            planner.leadersOf(agent).forEach(leader -> addPlan(leader, routesByAgent, plans));
            List<C> path = new ArrayList<>();
            for (int cell : planner.path(agent)) {
                path.add(memberRoute.profile().terrain().cells.cellAt(cell));
            }
            plans.put(
                    memberRoute.member().id,
                    new SquadPlan.MemberPlan<>(memberRoute, path, progress(agent, memberRoute, path)));
        }
    }

    private Progress progress(AgentState<C> agent, MemberRoute<C> memberRoute, List<C> path) {
        Route<C> route = memberRoute.route();
        if (route == null) {
            return path.isEmpty() ? withoutRoute(memberRoute) : Progress.YIELDING;
        } else if (route.end().equals(path.isEmpty() ? route.start() : path.get(path.size() - 1))) {
            return Progress.ARRIVED;
        } else if (path.isEmpty()) {
            return planner.isStuck(agent) ? Progress.STUCK : Progress.WAITING;
        }
        return planner.yields(agent) ? Progress.YIELDING : Progress.MOVING;
    }

    private static Progress withoutRoute(MemberRoute<?> memberRoute) {
        return memberRoute.member().pinned || memberRoute.member().goals.isEmpty()
                ? Progress.IDLE
                : Progress.UNREACHABLE;
    }
}

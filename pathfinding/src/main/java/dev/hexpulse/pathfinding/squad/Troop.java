package dev.hexpulse.pathfinding.squad;

import dev.hexpulse.pathfinding.Grid;
import dev.hexpulse.pathfinding.Pathfinder;
import dev.hexpulse.pathfinding.Route;
import dev.hexpulse.pathfinding.internal.cells.Cells;
import dev.hexpulse.pathfinding.internal.crowd.Agent;
import dev.hexpulse.pathfinding.internal.crowd.Crowd;
import dev.hexpulse.pathfinding.internal.crowd.Wish;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;

/** The members of one stacking class, the only ones that can block each other. */
final class Troop<C> {
    private final Courses<C> courses;
    private final Crowd<C> crowd;
    private Map<Object, Agent<C>> agents = Map.of();

    Troop(Grid<C> grid, boolean following) {
        courses = new Courses<>(grid);
        crowd = new Crowd<>(following);
    }

    /** Adds an order for each member, after those of the members that it follows. */
    void plan(List<Member<C>> members, Pathfinder<C> usual, Map<Object, SquadPlan.Order<C>> orders) {
        Map<Object, Agent<C>> present = new HashMap<>();
        Map<Agent<C>, Course<C>> coursesOf = new LinkedHashMap<>();
        List<Wish<C>> wishes = new ArrayList<>();
        for (Course<C> course : courses.choose(members, usual)) {
            Wish<C> wish = course.wish();
            if (wish.position() == Cells.OUTSIDE) {
                orders.put(course.member().id, new SquadPlan.Order<>(course, List.of(), withoutRoute(course)));
                continue;
            }
            Agent<C> known = agents.get(course.member().id);
            Agent<C> agent = known == null ? new Agent<>(wish) : known;
            present.put(course.member().id, agent);
            coursesOf.put(agent, course);
            wishes.add(wish);
        }
        agents = present;
        crowd.plan(new ArrayList<>(coursesOf.keySet()), wishes);
        coursesOf.keySet().forEach(agent -> addOrder(agent, coursesOf, orders));
    }

    private void addOrder(Agent<C> agent, Map<Agent<C>, Course<C>> coursesOf, Map<Object, SquadPlan.Order<C>> orders) {
        Course<C> course = Objects.requireNonNull(coursesOf.get(agent));
        if (!orders.containsKey(course.member().id)) {
            crowd.leadersOf(agent).forEach(leader -> addOrder(leader, coursesOf, orders));
            List<C> path = new ArrayList<>();
            for (int cell : crowd.path(agent)) {
                path.add(course.mover().terrain().cells.cellAt(cell));
            }
            orders.put(course.member().id, new SquadPlan.Order<>(course, path, progress(agent, course, path)));
        }
    }

    private Progress progress(Agent<C> agent, Course<C> course, List<C> path) {
        Route<C> route = course.route();
        if (route == null) {
            return path.isEmpty() ? withoutRoute(course) : Progress.YIELDING;
        } else if (route.end().equals(path.isEmpty() ? route.start() : path.get(path.size() - 1))) {
            return Progress.ARRIVED;
        } else if (path.isEmpty()) {
            return crowd.isStuck(agent) ? Progress.STUCK : Progress.WAITING;
        }
        return crowd.yields(agent) ? Progress.YIELDING : Progress.MOVING;
    }

    private static Progress withoutRoute(Course<?> course) {
        return course.member().pinned || course.member().goals.isEmpty() ? Progress.IDLE : Progress.UNREACHABLE;
    }
}

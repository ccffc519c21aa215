package dev.hexpulse.pathfinding.squad;

import static org.assertj.core.api.Assertions.assertThat;

import dev.hexpulse.pathfinding.Goal;
import dev.hexpulse.pathfinding.Pathfinder;
import java.util.ArrayList;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.Set;
import java.util.function.Function;
import java.util.function.UnaryOperator;

/** A squad that carries its plans out in shuffled order, and fails if one unit ever runs into another. */
final class SquadSimulation<C> {
    final Map<Object, C> positions = new LinkedHashMap<>();
    SquadPlan<C> plan;

    private final Map<Object, Function<C, Member<C>>> members = new LinkedHashMap<>();
    private final Pathfinder<C> ground;
    private final SquadPlanner<C> planner;
    private final Random random = new Random(1);

    SquadSimulation(Pathfinder<C> ground) {
        this.ground = ground;
        planner = SquadPlanner.on(ground);
    }

    void add(Object id, C start, int speed, UnaryOperator<Member<C>> configure) {
        positions.put(id, start);
        members.put(id, position -> configure.apply(Member.of(id, position, speed)));
    }

    void add(Object id, C start, int speed, C goal) {
        add(id, start, speed, member -> member.withGoal(Goal.at(goal)));
    }

    void playTurn() {
        List<Member<C>> squad = new ArrayList<>();
        members.forEach((id, member) -> squad.add(member.apply(positions.get(id))));
        plan = planner.plan(squad);
        Map<Object, C> starts = Map.copyOf(positions);
        for (int order = 0; order < 3; order++) {
            positions.putAll(starts);
            Collections.shuffle(squad, random);
            squad.forEach(member -> walk(member, squad));
        }
    }

    private void walk(Member<C> member, List<Member<C>> squad) {
        long points = 0;
        for (C step : plan.path(member.id)) {
            C from = positions.put(member.id, step);
            points += ground.costs().points(from, step);
            assertThat(!member.pinned && ground.costs().grid().distance(from, step) == 1 && ground.canPass(step))
                    .isTrue();
            assertThat(squad.stream()
                            .noneMatch(other -> other != member
                                    && other.stackingClass == member.stackingClass
                                    && positions.get(other.id).equals(step)))
                    .as("%s is free", step)
                    .isTrue();
        }
        assertThat(points).isLessThanOrEqualTo(member.points);
        assertThat(plan.path(member.id).isEmpty() || ground.canStop(positions.get(member.id)))
                .isTrue();
    }

    List<Progress> progress() {
        return positions.keySet().stream().map(plan::progress).toList();
    }

    /** Counts the turns until every unit has arrived or has no goal, up to a limit. */
    int turnsToArrive(int limit) {
        for (int turn = 1; turn < limit; turn++) {
            playTurn();
            if (Set.of(Progress.ARRIVED, Progress.IDLE).containsAll(progress())) {
                return turn;
            }
        }
        return limit;
    }
}

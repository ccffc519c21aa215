package dev.hexpulse.client.intent;

import dev.hexpulse.client.world.World;
import dev.hexpulse.hexgrid.Hex;
import dev.hexpulse.pathfinding.Route;
import dev.hexpulse.pathfinding.squad.Member;
import dev.hexpulse.pathfinding.squad.SquadPlan;
import dev.hexpulse.pathfinding.squad.SquadPlanner;
import dev.hexpulse.protocol.Food;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.OptionalInt;

/**
 * Plans all intents of a turn together, into paths that the server accepts and that hold in whatever order it moves the
 * ants. Keep one for a whole round. It is not thread-safe.
 */
public final class Planner {
    private final World world;
    private final Ground ground;
    private final Safety safety;
    private final SquadPlanner<Hex> squad;
    private final Journeys journeys;
    private final Headway headway = new Headway();

    /** Plans over what this world knows, now and later. */
    public Planner(World world) {
        this.world = world;
        ground = new Ground(world);
        safety = new Safety(world, ground);
        journeys = new Journeys(world, ground);
        squad = SquadPlanner.on(ground.plain());
    }

    /** Plans the world's latest turn. The intents take no more changes from then on. */
    public Plan plan(Intents intents) {
        List<Errand> errands = new ArrayList<>();
        for (Intent intent : intents.close()) {
            Errand errand = new Errand(intent, world.rules().stats(intent.ant.kind()));
            safety.assess(errand);

            errands.add(errand);
        }
        ground.catchUp();
        journeys.resume(errands);
        headway.resume(errands);
        inOrderOfClaim(errands).forEach(new Chooser(world, ground, errands)::choose);
        new DeliveryQueue(world, ground).arrange(errands);
        new Yard(world, ground).arrange(errands);
        SquadPlan<Hex> moves = squad.plan(errands.stream().map(this::asMember).toList());
        Map<Errand, List<Hex>> paths = new LinkedHashMap<>();
        errands.forEach(
                errand -> paths.put(errand, errand.fixedPath != null ? errand.fixedPath : moves.path(errand.ant.id())));
        safety.cut(paths);
        new Evacuation(world, ground, safety, moves, paths).run();
        journeys.keep(paths, moves);
        Plan plan = new Plan(paths.entrySet().stream()
                .map(entry -> explain(entry.getKey(), entry.getValue(), moves))
                .toList());
        world.noteOrders(plan.orders());
        return plan;
    }

    /**
     * The ant that is nearest to any food, to its victim or to a post chooses first, so that a far one does not take it
     * away.
     */
    private List<Errand> inOrderOfClaim(List<Errand> errands) {
        Map<Errand, Integer> distances = new HashMap<>();
        Hex[] piles = world.food().stream().map(Food::position).toArray(Hex[]::new);
        for (Errand errand : errands) {
            int nearest = Integer.MAX_VALUE;
            for (Hex pile : piles) {
                nearest = Math.min(nearest, pile.distanceTo(errand.position()));
            }
            if (!errand.intent.choices.isEmpty() && errand.intent.choices.get(0) instanceof Choice.Raid raid) {
                nearest = raid.anthills().stream()
                        .mapToInt(anthill -> anthill.position().distanceTo(errand.position()))
                        .min()
                        .orElse(nearest);
            }
            distances.put(errand, distanceToPost(errand).orElse(nearest));
        }
        return errands.stream()
                .sorted(Comparator.<Errand>comparingInt(errand -> errand.intent.priority)
                        .reversed()
                        .thenComparing(distances::get))
                .toList();
    }

    /** Is empty for an ant that would rather have food. */
    private static OptionalInt distanceToPost(Errand errand) {
        for (Choice choice : errand.intent.choices) {
            if (choice instanceof Choice.Nearest nearest) {
                return nearest.posts().mapToInt(errand.position()::distanceTo).min();
            } else if (choice instanceof Choice.Gather || choice instanceof Choice.Raid) {
                break;
            }
        }
        return OptionalInt.empty();
    }

    private Member<Hex> asMember(Errand errand) {
        long priority = errand.escapesAcid
                ? Integer.MAX_VALUE
                : errand.isCalledIn
                        ? Integer.MAX_VALUE - 1
                        : 2L * errand.intent.priority + (errand.ant.isLoaded() ? 1 : 0);
        Member<Hex> member = Member.of(errand.ant.id(), errand.position(), errand.stats.movementPoints())
                .withStackingClass(errand.ant.kindCode())
                .withPriority((int) Math.max(Integer.MIN_VALUE, Math.min(Integer.MAX_VALUE, priority)))
                .withPathfinder(ground.pathfinder(errand));
        return errand.fixedPath != null ? member.pinned() : errand.goal == null ? member : member.withGoal(errand.goal);
    }

    private AntPlan explain(Errand errand, List<Hex> path, SquadPlan<Hex> moves) {
        String id = errand.ant.id();
        Reason reason;
        if (errand.chosen instanceof Choice.Walk walk) {
            reason =
                    path.size() == walk.path().size() ? Reason.ARRIVED : path.isEmpty() ? Reason.UNSAFE : Reason.MOVING;
        } else if (errand.chosen == null || errand.chosen instanceof Choice.Hold) {
            Reason idle = errand.intent.choices.isEmpty() ? Reason.NO_INTENT : Reason.IMPOSSIBLE;
            reason = !path.isEmpty() ? Reason.YIELDING : errand.chosen == null ? idle : Reason.HOLDING;
        } else if (errand.isEvacuated) {
            reason = Reason.YIELDING;
        } else if (path.size() < moves.path(id).size()) {
            reason = path.isEmpty() ? Reason.UNSAFE : Reason.MOVING;
        } else {
            reason = switch (moves.progress(id)) {
                case MOVING -> Reason.MOVING;
                case ARRIVED, IDLE -> errand.queues ? Reason.WAITING : Reason.ARRIVED;
                case WAITING -> Reason.WAITING;
                case YIELDING -> Reason.YIELDING;
                case STUCK, UNREACHABLE -> errand.queues ? Reason.WAITING : Reason.STUCK;
            };
        }
        if (headway.isStuck(errand, path, moves.route(id))) {
            reason = Reason.STUCK;
        }
        return new AntPlan(errand, path, reason, moves.route(id).map(Route::end).orElse(null));
    }
}

package dev.hexpulse.client.intent;

import dev.hexpulse.client.world.Anthill;
import dev.hexpulse.client.world.World;
import dev.hexpulse.hexgrid.Hex;
import dev.hexpulse.pathfinding.Goal;
import dev.hexpulse.pathfinding.Grids;
import dev.hexpulse.pathfinding.GrowingGrid;
import dev.hexpulse.pathfinding.Pathfinder;
import dev.hexpulse.pathfinding.Route;
import dev.hexpulse.pathfinding.squad.Member;
import dev.hexpulse.pathfinding.squad.Progress;
import dev.hexpulse.pathfinding.squad.SquadPlan;
import dev.hexpulse.pathfinding.squad.SquadPlanner;
import dev.hexpulse.protocol.Ant;
import dev.hexpulse.protocol.Enemy;
import dev.hexpulse.protocol.Food;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.OptionalInt;

/**
 * <b>For the SDK's own use</b>; a bot calls {@link dev.hexpulse.client.Turn#send}, and a loop of your own uses a
 * {@link dev.hexpulse.client.Player}. It plans all intents of a turn together. The server accepts the resulting paths,
 * and the ants do not block each other, in whatever order the server moves them. Keep one for a whole round. It is not
 * thread-safe.
 */
public final class Planner {
    private final World world;
    private final TerrainCosts terrainCosts;
    private final SearchGridUpdater gridUpdater;
    private final AntRouteFinder routes;
    private final PathSafety safety;
    private final SquadPlanner<Hex> squad;
    private final RouteCache routeCache;
    private final StuckDetector stuckDetector = new StuckDetector();

    /** Creates a planner that uses this world, including its later updates. */
    public Planner(World world) {
        this.world = world;
        GrowingGrid<Hex> grid = Grids.growingHexes();
        terrainCosts = new TerrainCosts(world, grid);
        gridUpdater = new SearchGridUpdater(world, grid, terrainCosts::updateHex);
        routes = new AntRouteFinder(world, gridUpdater, terrainCosts);
        safety = new PathSafety(world, terrainCosts);
        routeCache = new RouteCache(world);
        squad = SquadPlanner.on(Pathfinder.on(terrainCosts.shared(false)));
    }

    /** Plans the world's latest turn. After this call, any change to the intents throws. */
    public Plan plan(Intents intents) {
        List<Intent> given = intents.close();
        gridUpdater.update();
        terrainCosts.startTurn();
        routes.linkAnts();
        routeCache.startTurn();
        stuckDetector.startTurn();

        List<AntDecision> decisions = decide(given.stream().map(this::asTask).toList());
        decisions = new DeliveryQueue(world, routes).arrange(decisions);
        decisions = new WaitingArea(world, routes).arrange(decisions);
        SquadPlan<Hex> moves = squad.plan(decisions.stream().map(this::asMember).toList());
        TurnPaths paths = new TurnPaths(safety, decisions, moves);
        new HazardEvacuation(world, terrainCosts, routes, safety, moves, paths).run(decisions);

        Plan plan = new Plan(decisions.stream()
                .map(decision -> finishAnt(decision, paths, moves))
                .toList());
        world.noteOrders(plan.orders());
        return plan;
    }

    private AntTask asTask(Intent intent) {
        Ant ant = intent.ant;
        AntTask.AcidPolicy acid = safety.acidPolicy(ant);
        Route<Hex> previousRoute = routeCache.of(ant, terrainCosts.acidWeight(intent, acid));
        return new AntTask(
                intent,
                world.rules().stats(ant.kind()),
                acid,
                previousRoute,
                stuckDetector.stayedAtGoal(ant),
                intent.bravesAnthills);
    }

    /**
     * Lets the ants choose one after another: by priority, and then the one nearest to a pile, an anthill to raid or a
     * post first. So a distant ant does not take the target of a near one.
     */
    private List<AntDecision> decide(List<AntTask> tasks) {
        PositionIndex piles = new PositionIndex(world.food(), Food::position);
        long[] ranks = new long[tasks.size()];
        List<Integer> order = new ArrayList<>();
        for (AntTask task : tasks) {
            ranks[order.size()] = distanceToClaim(task, piles) - ((long) task.intent.priority << 31);
            order.add(order.size());
        }
        order.sort(Comparator.comparingLong(index -> ranks[index]));
        ChoiceResolver resolver = new ChoiceResolver(world, terrainCosts, routes, tasks, piles);
        AntDecision[] decisions = new AntDecision[tasks.size()];
        order.forEach(index -> decisions[index] = resolver.choose(tasks.get(index)));
        return List.of(decisions);
    }

    private static int distanceToClaim(AntTask task, PositionIndex piles) {
        Hex here = task.position();
        OptionalInt distance = OptionalInt.empty();
        for (IntentChoice choice : task.intent.choices) {
            if (choice instanceof IntentChoice.Nearest nearest && nearest.hasPosts()) {
                distance = nearest.posts().mapToInt(here::distanceTo).min();
            } else if (choice instanceof IntentChoice.Raid raid && task.startsWith(IntentChoice.Raid.class)) {
                distance = raid.anthills().stream()
                        .map(Anthill::position)
                        .mapToInt(here::distanceTo)
                        .min();
            }
            if (choice instanceof IntentChoice.Nearest
                    || choice instanceof IntentChoice.Gather
                    || choice instanceof IntentChoice.Raid) {
                break;
            }
        }
        return distance.isPresent() ? distance.getAsInt() : piles.distanceToNearest(here);
    }

    private Member<Hex> asMember(AntDecision decision) {
        AntTask task = decision.task();
        long priority = task.mustLeaveAcid()
                ? Integer.MAX_VALUE
                : decision.queue() == AntDecision.Queue.DELIVERS_NOW
                        ? Integer.MAX_VALUE - 1
                        : 2L * task.intent.priority + (task.ant.isLoaded() ? 1 : 0);
        Member<Hex> member = Member.of(task.ant.id(), task.position(), task.stats.movementPoints())
                .withStackingClass(task.ant.kindCode())
                .withPriority((int) Math.max(Integer.MIN_VALUE, Math.min(Integer.MAX_VALUE, priority)))
                .withPathfinder(terrainCosts.pathfinder(task));
        member = mayMeetAnEnemy(task) ? member.apart() : member;
        Goal<Hex> goal = decision.goal();
        return decision.fixedPath() != null ? member.pinned() : goal == null ? member : member.withGoal(goal);
    }

    private boolean mayMeetAnEnemy(AntTask task) {
        for (Enemy enemy : world.enemies()) {
            if (enemy.position().distanceTo(task.position()) <= 2 * task.stats.movementPoints()) {
                return true;
            }
        }
        return false;
    }

    /**
     * Returns the ant's plan. It also caches the route for the next turn, unless the route is unsafe or permanently
     * blocked.
     */
    private AntPlan finishAnt(AntDecision decision, TurnPaths paths, SquadPlan<Hex> moves) {
        String id = decision.ant().id();
        List<Hex> path = paths.of(decision);
        Optional<Route<Hex>> route = moves.route(id);
        if (route.isPresent() && path.size() == moves.path(id).size() && moves.progress(id) != Progress.STUCK) {
            routeCache.keep(
                    decision.ant(), route.get(), terrainCosts.acidWeight(decision.task().intent, decision.task().acid));
        }
        Reason reason = stuckDetector.isStuck(decision, path, route) ? Reason.STUCK : reasonFor(decision, paths, moves);
        return new AntPlan(decision, path, reason, route.map(Route::end).orElse(null));
    }

    private static Reason reasonFor(AntDecision decision, TurnPaths paths, SquadPlan<Hex> moves) {
        List<Hex> path = paths.of(decision);
        if (decision.chosen() instanceof IntentChoice.Walk walk) {
            return path.size() == walk.path().size() ? Reason.ARRIVED : path.isEmpty() ? Reason.UNSAFE : Reason.MOVING;
        } else if (decision.chosen() == null || decision.chosen() instanceof IntentChoice.Hold) {
            Reason idle = decision.task().intent.choices.isEmpty() ? Reason.NO_INTENT : Reason.IMPOSSIBLE;
            return !path.isEmpty() ? Reason.YIELDING : decision.chosen() == null ? idle : Reason.HOLDING;
        } else if (paths.isEvacuated(decision)) {
            return Reason.YIELDING;
        } else if (path.size() < moves.path(decision.ant().id()).size()) {
            return path.isEmpty() ? Reason.UNSAFE : Reason.MOVING;
        }
        return switch (moves.progress(decision.ant().id())) {
            case MOVING -> Reason.MOVING;
            case ARRIVED, IDLE -> decision.queues() ? Reason.WAITING : Reason.ARRIVED;
            case WAITING -> Reason.WAITING;
            case YIELDING -> Reason.YIELDING;
            case STUCK, UNREACHABLE -> decision.queues() ? Reason.WAITING : Reason.STUCK;
        };
    }
}

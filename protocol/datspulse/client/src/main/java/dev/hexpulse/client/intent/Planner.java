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
 * {@link dev.hexpulse.client.Player}. It plans all intents of a turn together, into paths that the server accepts and
 * that hold in whatever order it moves the ants. Keep one for a whole round. It is not thread-safe.
 */
public final class Planner {
    private final World world;
    private final Tariff tariff;
    private final KnownLand land;
    private final Routes routes;
    private final Safety safety;
    private final SquadPlanner<Hex> squad;
    private final Journeys journeys;
    private final Headway headway = new Headway();

    /** Plans over what this world knows, now and later. */
    public Planner(World world) {
        this.world = world;
        GrowingGrid<Hex> grid = Grids.growingHexes();
        tariff = new Tariff(world, grid);
        land = new KnownLand(world, grid, tariff::price);
        routes = new Routes(world, land, tariff);
        safety = new Safety(world, tariff);
        journeys = new Journeys(world);
        squad = SquadPlanner.on(Pathfinder.on(tariff.shared(false)));
    }

    /** Plans the world's latest turn. The intents take no more changes from then on. */
    public Plan plan(Intents intents) {
        List<Intent> given = intents.close();
        land.catchUp();
        tariff.startTurn();
        routes.linkAnts();
        journeys.startTurn();
        headway.startTurn();

        List<Decision> decisions = decide(given.stream().map(this::asErrand).toList());
        decisions = new DeliveryQueue(world, routes).arrange(decisions);
        decisions = new Yard(world, routes).arrange(decisions);
        SquadPlan<Hex> moves = squad.plan(decisions.stream().map(this::asMember).toList());
        Paths paths = new Paths(safety, decisions, moves);
        new Evacuation(world, tariff, routes, safety, moves, paths).run(decisions);

        Plan plan = new Plan(decisions.stream()
                .map(decision -> conclude(decision, paths, moves))
                .toList());
        world.noteOrders(plan.orders());
        return plan;
    }

    private Errand asErrand(Intent intent) {
        Ant ant = intent.ant;
        Errand.Acid acid = safety.assess(ant);
        Route<Hex> journey = journeys.of(ant, tariff.acidWeight(intent, acid));
        return new Errand(
                intent, world.rules().stats(ant.kind()), acid, journey, headway.rested(ant), intent.bravesAnthills);
    }

    /**
     * The ant that is nearest to any food, to its victim or to a post chooses first, so that a far one does not take it
     * away.
     */
    private List<Decision> decide(List<Errand> errands) {
        Scatter piles = new Scatter(world.food(), Food::position);
        long[] ranks = new long[errands.size()];
        List<Integer> order = new ArrayList<>();
        for (Errand errand : errands) {
            ranks[order.size()] = distanceToClaim(errand, piles) - ((long) errand.intent.priority << 31);
            order.add(order.size());
        }
        order.sort(Comparator.comparingLong(place -> ranks[place]));
        Chooser chooser = new Chooser(world, tariff, routes, errands, piles);
        Decision[] decisions = new Decision[errands.size()];
        order.forEach(place -> decisions[place] = chooser.choose(errands.get(place)));
        return List.of(decisions);
    }

    private static int distanceToClaim(Errand errand, Scatter piles) {
        Hex here = errand.position();
        OptionalInt distance = OptionalInt.empty();
        for (Choice choice : errand.intent.choices) {
            if (choice instanceof Choice.Nearest nearest && nearest.hasPosts()) {
                distance = nearest.posts().mapToInt(here::distanceTo).min();
            } else if (choice instanceof Choice.Raid raid && errand.startsWith(Choice.Raid.class)) {
                distance = raid.anthills().stream()
                        .map(Anthill::position)
                        .mapToInt(here::distanceTo)
                        .min();
            }
            if (choice instanceof Choice.Nearest || choice instanceof Choice.Gather || choice instanceof Choice.Raid) {
                break;
            }
        }
        return distance.isPresent() ? distance.getAsInt() : piles.distanceToNearest(here);
    }

    private Member<Hex> asMember(Decision decision) {
        Errand errand = decision.errand();
        long priority = errand.escapesAcid()
                ? Integer.MAX_VALUE
                : decision.queue() == Decision.Queue.CALLED_IN
                        ? Integer.MAX_VALUE - 1
                        : 2L * errand.intent.priority + (errand.ant.isLoaded() ? 1 : 0);
        Member<Hex> member = Member.of(errand.ant.id(), errand.position(), errand.stats.movementPoints())
                .withStackingClass(errand.ant.kindCode())
                .withPriority((int) Math.max(Integer.MIN_VALUE, Math.min(Integer.MAX_VALUE, priority)))
                .withPathfinder(tariff.pathfinder(errand));
        member = mayMeetAnEnemy(errand) ? member.apart() : member;
        Goal<Hex> goal = decision.goal();
        return decision.fixedPath() != null ? member.pinned() : goal == null ? member : member.withGoal(goal);
    }

    private boolean mayMeetAnEnemy(Errand errand) {
        for (Enemy enemy : world.enemies()) {
            if (enemy.position().distanceTo(errand.position()) <= 2 * errand.stats.movementPoints()) {
                return true;
            }
        }
        return false;
    }

    /** Keeps the ant's route for the next turn, unless it proved unsafe or barred for good, and explains its path. */
    private AntPlan conclude(Decision decision, Paths paths, SquadPlan<Hex> moves) {
        String id = decision.ant().id();
        List<Hex> path = paths.of(decision);
        Optional<Route<Hex>> route = moves.route(id);
        if (route.isPresent() && path.size() == moves.path(id).size() && moves.progress(id) != Progress.STUCK) {
            journeys.keep(
                    decision.ant(), route.get(), tariff.acidWeight(decision.errand().intent, decision.errand().acid));
        }
        Reason reason = headway.isStuck(decision, path, route) ? Reason.STUCK : reasonFor(decision, paths, moves);
        return new AntPlan(decision, path, reason, route.map(Route::end).orElse(null));
    }

    private static Reason reasonFor(Decision decision, Paths paths, SquadPlan<Hex> moves) {
        List<Hex> path = paths.of(decision);
        if (decision.chosen() instanceof Choice.Walk walk) {
            return path.size() == walk.path().size() ? Reason.ARRIVED : path.isEmpty() ? Reason.UNSAFE : Reason.MOVING;
        } else if (decision.chosen() == null || decision.chosen() instanceof Choice.Hold) {
            Reason idle = decision.errand().intent.choices.isEmpty() ? Reason.NO_INTENT : Reason.IMPOSSIBLE;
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

package dev.hexpulse.client.intent;

import dev.hexpulse.client.world.Anthill;
import dev.hexpulse.client.world.World;
import dev.hexpulse.hexgrid.Hex;
import dev.hexpulse.hexgrid.collect.HexSet;
import dev.hexpulse.pathfinding.CostMap;
import dev.hexpulse.pathfinding.DistanceField;
import dev.hexpulse.pathfinding.Goal;
import dev.hexpulse.pathfinding.Route;
import dev.hexpulse.protocol.Enemy;
import dev.hexpulse.protocol.FoodKind;
import dev.hexpulse.protocol.WireHex;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;

/** Finds the first possible choice of each intent of one turn, and converts it to a goal or a fixed path. */
final class ChoiceResolver {
    private static final String NO_WAY = "there is no way there";

    /** An ant that is sent home without a load waits within this many hexes of the spot. */
    private static final int NEAR_HOME_RADIUS = 4;

    /** A walk home is long if it takes more than this number of turns. */
    private static final int LONG_WALK = 4;

    /** A goal, a path, or the reason why there is neither. */
    private record Attempt(
            @Nullable Goal<Hex> goal,
            @Nullable List<Hex> path,
            @Nullable String failureReason) {
        static Attempt toward(Goal<Hex> goal) {
            return new Attempt(goal, null, null);
        }

        static Attempt along(Optional<Route<Hex>> route, String otherwise) {
            return route.isPresent() ? toward(route.get().asGoal()) : fails(otherwise);
        }

        static Attempt fails(String failureReason) {
            return new Attempt(null, null, failureReason);
        }
    }

    private final World world;
    private final HexClassifier classifier;
    private final TerrainCosts terrainCosts;
    private final AntRouteFinder routes;
    private final PostReservations posts;
    private final TargetAllocator targets;
    private final Set<Hex> fleeTargets = new HexSet();

    ChoiceResolver(
            World world, TerrainCosts terrainCosts, AntRouteFinder routes, List<AntTask> tasks, PositionIndex piles) {
        this.world = world;
        this.terrainCosts = terrainCosts;
        this.routes = routes;
        classifier = new HexClassifier(world);
        posts = new PostReservations(world, routes, tasks);
        targets = new TargetAllocator(world, routes, posts, tasks, piles);
    }

    AntDecision choose(AntTask task) {
        AntDecision decision = firstPossible(task);
        if (decision.chosen() == null && !task.mustLeaveAcid()) {
            decision = awaitPost(decision);
        }
        Hex here = task.position();
        boolean mustMove = decision.chosen() == null
                ? !classifier.isGoodToStandOn(here)
                        && !(task.ant.isLoaded() && world.home().contains(here))
                : decision.chosen() instanceof IntentChoice.Hold && isHarmful(here);
        if (!mustMove) {
            return decision;
        }
        // The ant must leave on this turn, so it cannot use a hex on which a teammate of its kind starts.
        return decision.toward(Goal.matching(hex -> classifier.isGoodToStandOn(hex) && !posts.isStoodOn(task, hex)));
    }

    private AntDecision firstPossible(AntTask task) {
        List<String> failureReasons = new ArrayList<>();
        for (IntentChoice choice : task.intent.choices) {
            AntTask trying = choice instanceof IntentChoice.Raid ? task.bravingAnthills() : task;
            Attempt attempt = attempt(trying, choice);
            if (attempt.failureReason() == null) {
                return new AntDecision(
                        trying, choice, failureReasons, attempt.goal(), attempt.path(), AntDecision.Queue.NONE);
            }
            failureReasons.add(attempt.failureReason());
        }
        return new AntDecision(task, null, failureReasons, null, null, AntDecision.Queue.NONE);
    }

    /** If all posts are taken and no other choice is possible, the ant waits nearby for a post to become free. */
    private AntDecision awaitPost(AntDecision idle) {
        AntTask task = idle.task();
        List<IntentChoice> choices = task.intent.choices;
        for (int i = 0; i < choices.size(); i++) {
            if (choices.get(i) instanceof IntentChoice.Nearest nearest && nearest.hasPosts()) {
                Optional<Route<Hex>> route = nearest.posts()
                        .filter(hex -> posts.isUsable(hex) && routes.mayReach(task, hex))
                        .min(Comparator.comparingInt(task.position()::distanceTo))
                        .flatMap(post -> posts.waitNear(task, post));
                if (route.isPresent()) {
                    return new AntDecision(
                            task,
                            nearest,
                            idle.failureReasons().subList(0, i),
                            route.get().asGoal(),
                            null,
                            AntDecision.Queue.WAITS);
                }
            }
        }
        return idle;
    }

    private boolean isHarmful(Hex hex) {
        return hex.equals(world.spot()) || classifier.isAcid(hex);
    }

    private Attempt attempt(AntTask task, IntentChoice choice) {
        if (choice instanceof IntentChoice.Walk walk) {
            return walk.verbatim() ? useFixedPath(walk.path()) : walk(task, walk.path());
        } else if (task.mustLeaveAcid()) {
            return Attempt.fails("it must get out of the acid first");
        } else if (choice instanceof IntentChoice.GoTo go) {
            return goTo(task, go.hex(), go.range());
        } else if (choice instanceof IntentChoice.Nearest nearest) {
            return Attempt.along(targets.nearest(task, nearest), "none is left that it can reach and use");
        } else if (choice instanceof IntentChoice.Gather) {
            return Attempt.along(targets.mostProfitable(task), "no known pile is left that it can reach and pick up");
        } else if (choice instanceof IntentChoice.Explore) {
            return Attempt.along(targets.unexplored(task), "nothing unexplored is left for it");
        } else if (choice instanceof IntentChoice.Home) {
            return home(task);
        } else if (choice instanceof IntentChoice.Attack attack) {
            List<Hex> places = attack.enemies().stream()
                    .filter(Enemy::isAlive)
                    .map(Enemy::position)
                    .toList();
            return places.isEmpty() ? Attempt.fails("no living enemy is in sight") : approach(task, places);
        } else if (choice instanceof IntentChoice.Raid raid) {
            return raid(task, raid.anthills());
        }
        return choice instanceof IntentChoice.Flee ? flee(task) : useFixedPath(List.of());
    }

    /**
     * Returns the whole goal only if the ant is within two turns of it, because only then does it matter which of its
     * hexes are free. Otherwise it returns the route that it found, which saves the squad planner a search.
     */
    private Attempt reach(AntTask task, Goal<Hex> goal, Predicate<Hex> isAcceptableEnd) {
        Optional<Route<Hex>> route = routes.to(task, goal, isAcceptableEnd);
        return route.isPresent() && route.get().points() <= 2 * task.stats.movementPoints()
                ? Attempt.toward(goal)
                : Attempt.along(route, NO_WAY);
    }

    private Attempt goTo(AntTask task, Hex hex, int range) {
        routes.linkIfUnseen(task, hex);
        if (range == 0 && hex.equals(world.spot())) {
            return Attempt.fails("the spot must stay free for new ants");
        }
        if (range == 0 && !task.bravesAnthills && world.anthillZones().contains(hex)) {
            return Attempt.fails("an enemy anthill attacks that hex; bravingAnthills() allows it");
        }
        if (range == 0) {
            return Attempt.along(routes.mayReach(task, hex) ? routes.to(task, hex) : Optional.empty(), NO_WAY);
        }
        Predicate<Hex> isAcceptableEnd = other -> other.distanceTo(hex) <= range && !isHarmful(other);
        if (task.position().distanceTo(hex) <= range) {
            return reach(task, Goal.matching(isAcceptableEnd), other -> false);
        }
        return reach(task, Goal.within(hex, range), isAcceptableEnd);
    }

    private Attempt home(AntTask task) {
        DistanceField<Hex> field = routes.homeField(task.acidForbidden());
        if (field.cost(task.position()).isEmpty()) {
            return Attempt.fails(NO_WAY);
        }
        Hex spot = world.spot();
        if (task.ant.isLoaded() || task.position().distanceTo(spot) > NEAR_HOME_RADIUS + task.stats.movementPoints()) {
            // On a long walk, it is enough to search for a better route on every third turn.
            boolean reusesRoute = task.position().distanceTo(spot) > LONG_WALK * task.stats.movementPoints()
                    && Math.floorMod(task.ant.id().hashCode() + world.turn(), 3) != 0;
            return reusesRoute ? reach(task, field.asGoal(), world.home()::contains) : Attempt.toward(field.asGoal());
        }
        Predicate<Hex> nearHome = hex -> hex.distanceTo(spot) <= NEAR_HOME_RADIUS && classifier.isGoodToStandOn(hex);
        return reach(task, Goal.matching(nearHome), nearHome);
    }

    /**
     * Goes next to one of the places. It lists the neighbouring hexes itself, so that it can leave out those that are
     * unreachable or harmful.
     */
    private Attempt approach(AntTask task, List<Hex> places) {
        Hex from = task.position();
        List<Hex> beside = places.stream()
                .sorted(Comparator.comparingInt(from::distanceTo))
                .flatMap(place -> place.neighbors().stream().sorted(Comparator.comparingInt(from::distanceTo)))
                .filter(hex -> !isHarmful(hex) && routes.mayReach(task, hex))
                .distinct()
                .sorted(Comparator.comparing(hex -> posts.isOccupied(task, hex)))
                .limit(8)
                .toList();
        return reach(task, Goal.anyOf(beside), beside::contains);
    }

    private Attempt raid(AntTask task, List<Anthill> anthills) {
        int room = task.roomFor(FoodKind.NECTAR.code());
        if (!world.rules().raidsAllowed()) {
            return Attempt.fails("the rules forbid raids");
        } else if (room == 0) {
            return Attempt.fails("it has no room for nectar");
        } else if (task.ant.health() <= world.rules().anthillDamage()) {
            return Attempt.fails("the anthill's attack would kill it");
        }
        Optional<Anthill> target = anthills.stream()
                .filter(anthill -> targets.left(anthill.position(), anthill.nectar()) > 0)
                .min(Comparator.comparingInt(anthill -> anthill.position().distanceTo(task.position())));
        if (target.isEmpty()) {
            return Attempt.fails("no known anthill has nectar left for it");
        }
        Attempt attempt = approach(task, target.get().hexes());
        targets.take(target.get().position(), attempt.failureReason() == null ? room : 0);
        return attempt;
    }

    private Attempt flee(AntTask task) {
        if (world.threatAt(task.position()) == 0) {
            return Attempt.fails("nothing threatens it");
        }
        Comparator<Hex> safestFirst = Comparator.<Hex>comparingInt(hex -> world.threatAt(hex)
                        + (classifier.isAcid(hex) ? world.rules().acidDamage() : 0))
                .thenComparingInt(hex -> -world.enemies().stream()
                        .mapToInt(enemy -> enemy.position().distanceTo(hex))
                        .min()
                        .orElse(0))
                .thenComparingInt(world.spot()::distanceTo);
        Optional<Hex> fleeTarget = routes.range(task).cells().stream()
                .filter(hex -> !fleeTargets.contains(hex)
                        && !hex.equals(world.spot())
                        && !posts.isOccupied(task, hex)
                        && (world.tileAt(hex).isPresent() || world.edge().isSurelyInside(hex)))
                .min(safestFirst);
        fleeTarget.ifPresent(fleeTargets::add);
        return Attempt.along(fleeTarget.flatMap(hex -> routes.to(task, hex)), "it has nowhere to run");
    }

    private Attempt walk(AntTask task, List<Hex> path) {
        if (path.size() > task.stats.movementPoints()) {
            return Attempt.fails("the path has " + path.size() + " steps, but the ant has only "
                    + task.stats.movementPoints() + " movement points");
        }
        Hex from = task.position();
        int left = task.stats.movementPoints();
        int length = 0;
        for (Hex to : path) {
            if (from.distanceTo(to) != 1) {
                return Attempt.fails(WireHex.format(from) + " and " + WireHex.format(to) + " are not adjacent");
            } else if (world.pointsToEnter(to) == CostMap.IMPASSABLE) {
                return Attempt.fails(WireHex.format(to) + " cannot be entered");
            }
            left = world.tileAt(to).isPresent() || world.edge().isSurelyInside(to)
                    ? left - world.pointsToEnter(to)
                    : -1;
            length += left >= 0 ? 1 : 0;
            from = to;
        }
        return useFixedPath(path.subList(0, length));
    }

    private Attempt useFixedPath(List<Hex> path) {
        terrainCosts.reserve(path);
        return new Attempt(null, path, null);
    }
}

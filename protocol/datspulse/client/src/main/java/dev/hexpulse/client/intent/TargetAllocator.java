package dev.hexpulse.client.intent;

import dev.hexpulse.client.world.World;
import dev.hexpulse.hexgrid.Direction;
import dev.hexpulse.hexgrid.Hex;
import dev.hexpulse.hexgrid.collect.HexIntMap;
import dev.hexpulse.hexgrid.memory.Visibility;
import dev.hexpulse.pathfinding.CostMap;
import dev.hexpulse.pathfinding.Goal;
import dev.hexpulse.pathfinding.Route;
import dev.hexpulse.protocol.Food;
import dev.hexpulse.protocol.Located;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.IntFunction;
import org.jspecify.annotations.Nullable;

/** Assigns piles, posts and unexplored places to the ants of one turn, greedily, in the order in which they ask. */
final class TargetAllocator {
    private static final int COMPARED = 4;

    /**
     * Up to this distance, all candidates become goals of the search. A search in all directions is then exact, and as
     * fast as one that a heuristic guides.
     */
    private static final int NEAR = 5;

    /** Beyond this distance, candidates that are close to each other count as one. */
    private static final int FAR = 10;

    /** The unseen hexes next to known ground, and which of them an ant is going to see. */
    private final class Frontier {
        final List<Hex> hexes = new ArrayList<>(world.frontier());
        final PositionIndex positions = new PositionIndex(hexes, hex -> hex);
        final boolean[] aboutToBeSeen = new boolean[hexes.size()];

        /**
         * The hexes that ants on a long walk are going to see. Only an ant that is close may take over such a hex;
         * otherwise the ants would keep swapping their targets.
         */
        final boolean[] claimed = new boolean[hexes.size()];

        Frontier() {
            for (AntTask task : tasks) {
                if (task.previousRoute != null
                        && world.tileAt(task.previousRoute.end()).isEmpty()) {
                    positions.mark(task.previousRoute.end(), task.stats.sight() + 1, claimed);
                }
            }
        }
    }

    private final World world;
    private final AntRouteFinder routes;
    private final PostReservations posts;
    private final List<AntTask> tasks;
    private final PositionIndex piles;

    /** The units of food that earlier ants will take, by hex. */
    private final HexIntMap claimedFood = new HexIntMap();

    private @Nullable Frontier frontier;

    TargetAllocator(
            World world, AntRouteFinder routes, PostReservations posts, List<AntTask> tasks, PositionIndex piles) {
        this.world = world;
        this.routes = routes;
        this.posts = posts;
        this.tasks = tasks;
        this.piles = piles;
    }

    int left(Hex hex, int amount) {
        return amount - claimedFood.getOrDefault(hex, 0);
    }

    void take(Hex hex, int amount) {
        claimedFood.add(hex, amount);
    }

    private int share(AntTask task, Food pile) {
        return Math.min(task.roomFor(pile.kindCode()), left(pile.position(), pile.amount()));
    }

    Optional<Route<Hex>> nearest(AntTask task, IntentChoice.Nearest choice) {
        if (choice.hasPosts()) {
            linkUnseenPosts(task, choice);
        }
        List<? extends Located> things = choice.things();
        Optional<Route<Hex>> found = nearest(
                task,
                choice.isAllFood() ? piles : new PositionIndex(things, Located::position),
                index -> things.get(index).position(),
                (index, distance) -> isLeftFor(task, things.get(index)));
        if (found.isPresent()) {
            Hex end = found.get().end();
            if (choice.hasPostAt(end)) {
                posts.claim(task, end);
            }
            world.foodAt(end).ifPresent(pile -> take(end, Math.max(0, share(task, pile))));
        }
        return found;
    }

    private boolean isLeftFor(AntTask task, Located thing) {
        Hex hex = thing.position();
        return thing instanceof Food pile
                ? share(task, pile) > 0 && !posts.isOccupied(task, hex)
                : posts.isFree(task, hex) && posts.isUsable(hex);
    }

    private void linkUnseenPosts(AntTask task, IntentChoice.Nearest choice) {
        BestHexes nearest = new BestHexes(COMPARED);
        choice.posts().forEach(hex -> {
            int distance = task.position().distanceTo(hex);
            if (nearest.wouldAccept(distance)
                    && world.pointsToEnter(hex) != CostMap.IMPASSABLE
                    && posts.isFree(task, hex)
                    && posts.isUsable(hex)) {
                nearest.add(hex, distance);
            }
        });
        nearest.hexes().forEach(hex -> routes.linkIfUnseen(task, hex));
    }

    private Optional<Route<Hex>> nearest(
            AntTask task, PositionIndex things, IntFunction<Hex> position, PositionIndex.Test wanted) {
        Hex from = task.position();
        Hex lastTarget = task.previousRoute == null ? null : task.previousRoute.end();
        if (lastTarget != null && keepsTarget(task, lastTarget, things, position, wanted)) {
            return routes.to(task, lastTarget);
        }
        BestHexes nearest = new BestHexes(COMPARED);
        List<Hex> near = new ArrayList<>();
        things.around(from, Integer.MAX_VALUE, (index, distance) -> {
            // At equal distance, the earlier thing in the list wins.
            double score = distance + index / 1e9;
            if ((distance <= NEAR || nearest.wouldAccept(score))
                    && wanted.test(index, distance)
                    && routes.mayReach(task, position.apply(index))) {
                if (nearest.wouldAccept(score)) {
                    nearest.add(position.apply(index), score);
                }
                if (distance <= NEAR) {
                    near.add(position.apply(index));
                }
            }
            return Math.max(NEAR, (int) nearest.worstScore());
        });
        List<Hex> ends = near.size() > COMPARED ? near : nearest.distinctHexes((int) nearest.bestScore() > FAR ? 2 : 0);
        return ends.isEmpty() ? Optional.empty() : routes.search(task, Goal.anyOf(ends));
    }

    /** An ant on a long walk keeps its target while that is still available, and no other is near or much nearer. */
    private boolean keepsTarget(
            AntTask task, Hex target, PositionIndex things, IntFunction<Hex> position, PositionIndex.Test wanted) {
        int targetDistance = task.position().distanceTo(target);
        return targetDistance > NEAR
                && things.any(
                        target, 0, (index, zero) -> wanted.test(index, targetDistance) && routes.mayReach(task, target))
                && !things.any(
                        task.position(),
                        Math.max(NEAR, targetDistance - NEAR - 1),
                        (index, distance) ->
                                wanted.test(index, distance) && routes.mayReach(task, position.apply(index)));
    }

    Optional<Route<Hex>> mostProfitable(AntTask task) {
        Hex from = task.position();
        BestHexes best = new BestHexes(COMPARED);
        for (Food pile : world.food()) {
            Hex hex = pile.position();
            // A stop at the pile and one at home each waste about half a turn.
            double walk = 2.0 * from.distanceTo(hex) + hex.distanceTo(world.spot()) + task.stats.movementPoints();
            int worth = Math.max(1, world.rules().calories(pile.kind()));
            if (best.wouldAccept(walk / ((double) worth * task.stats.capacity()))) {
                int share = share(task, pile);
                if (share > 0
                        && best.wouldAccept(walk / ((double) worth * share))
                        && !posts.isOccupied(task, hex)
                        && routes.mayReach(task, hex)) {
                    best.add(hex, walk / ((double) worth * share));
                }
            }
        }
        for (Hex hex : best.hexes()) {
            Optional<Route<Hex>> found = routes.to(task, hex);
            if (found.isPresent()) {
                world.foodAt(hex).ifPresent(pile -> take(hex, share(task, pile)));
                return found;
            }
        }
        return Optional.empty();
    }

    Optional<Route<Hex>> unexplored(AntTask task) {
        Frontier edge = frontier == null ? new Frontier() : frontier;
        frontier = edge;
        Hex own = task.previousRoute == null ? null : task.previousRoute.end();
        PositionIndex.Test isFree = (index, distance) -> distance <= FAR
                ? !edge.aboutToBeSeen[index]
                : !(edge.claimed[index] || edge.aboutToBeSeen[index])
                        || edge.hexes.get(index).equals(own);
        Optional<Route<Hex>> found =
                nearest(task, edge.positions, edge.hexes::get, isFree).map(route -> extendIntoUnseen(task, route));
        found.ifPresent(route -> edge.positions.mark(route.end(), task.stats.sight() + 1, edge.aboutToBeSeen));
        return found;
    }

    /** Extends a route into unseen ground, to use the movement points that are left when it reaches the frontier. */
    private Route<Hex> extendIntoUnseen(AntTask task, Route<Hex> route) {
        Hex end = route.end();
        for (int left = task.stats.movementPoints() - route.points(); left > 0; left--) {
            Hex next = end.neighbor(route.start().directionTo(route.end()).orElse(Direction.EAST));
            if (world.terrain().visibility(next) != Visibility.NEVER_SEEN
                    || !world.edge().isSurelyInside(next)
                    || !routes.addUnseenAndCanEndOn(task, next)) {
                break;
            }
            end = next;
        }
        return end.equals(route.end()) ? route : routes.to(task, end).orElse(route);
    }
}

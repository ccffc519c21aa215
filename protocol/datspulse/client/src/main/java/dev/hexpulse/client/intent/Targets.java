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

/** Shares piles, posts and unexplored places out among the ants of one turn, first come, first served. */
final class Targets {
    private static final int COMPARED = 4;

    /** Up to this distance, spreading out evenly until any candidate is met is as quick as steering, and exact. */
    private static final int NEAR = 5;

    /** From this far away, places that lie side by side are not worth telling apart. */
    private static final int FAR = 10;

    /** The edge of the known, and who is going to see which part of it. */
    private final class Frontier {
        final List<Hex> hexes = new ArrayList<>(world.frontier());
        final Scatter scatter = new Scatter(hexes, hex -> hex);
        final boolean[] aboutToBeSeen = new boolean[hexes.size()];

        /**
         * What ants on a long walk set out to see. Only an ant that is close takes that over, or all would keep
         * swapping.
         */
        final boolean[] booked = new boolean[hexes.size()];

        Frontier() {
            for (Errand errand : errands) {
                if (errand.journey != null && world.tileAt(errand.journey.end()).isEmpty()) {
                    scatter.mark(errand.journey.end(), errand.stats.sight() + 1, booked);
                }
            }
        }
    }

    private final World world;
    private final Routes routes;
    private final Posts posts;
    private final List<Errand> errands;
    private final Scatter piles;

    /** The units of food that earlier ants will take, by hex. */
    private final HexIntMap spokenFor = new HexIntMap();

    private @Nullable Frontier frontier;

    Targets(World world, Routes routes, Posts posts, List<Errand> errands, Scatter piles) {
        this.world = world;
        this.routes = routes;
        this.posts = posts;
        this.errands = errands;
        this.piles = piles;
    }

    int left(Hex hex, int amount) {
        return amount - spokenFor.getOrDefault(hex, 0);
    }

    void take(Hex hex, int amount) {
        spokenFor.add(hex, amount);
    }

    private int share(Errand errand, Food pile) {
        return Math.min(errand.roomFor(pile.kindCode()), left(pile.position(), pile.amount()));
    }

    Optional<Route<Hex>> nearest(Errand errand, Choice.Nearest choice) {
        if (choice.hasPosts()) {
            linkUnseenPosts(errand, choice);
        }
        List<? extends Located> things = choice.things();
        Optional<Route<Hex>> found = nearest(
                errand,
                choice.isAllFood() ? piles : new Scatter(things, Located::position),
                place -> things.get(place).position(),
                (place, distance) -> isLeftFor(errand, things.get(place)));
        if (found.isPresent()) {
            Hex end = found.get().end();
            if (choice.hasPostAt(end)) {
                posts.claim(errand, end);
            }
            world.foodAt(end).ifPresent(pile -> take(end, Math.max(0, share(errand, pile))));
        }
        return found;
    }

    private boolean isLeftFor(Errand errand, Located thing) {
        Hex hex = thing.position();
        return thing instanceof Food pile
                ? share(errand, pile) > 0 && !posts.isOccupied(errand, hex)
                : posts.isFree(errand, hex) && posts.isFit(hex);
    }

    private void linkUnseenPosts(Errand errand, Choice.Nearest choice) {
        Shortlist nearest = new Shortlist(COMPARED);
        choice.posts().forEach(hex -> {
            int distance = errand.position().distanceTo(hex);
            if (nearest.wants(distance)
                    && world.pointsToEnter(hex) != CostMap.IMPASSABLE
                    && posts.isFree(errand, hex)
                    && posts.isFit(hex)) {
                nearest.add(hex, distance);
            }
        });
        nearest.hexes().forEach(hex -> routes.linkIfUnseen(errand, hex));
    }

    private Optional<Route<Hex>> nearest(
            Errand errand, Scatter things, IntFunction<Hex> position, Scatter.Test wanted) {
        Hex from = errand.position();
        Hex lastAim = errand.journey == null ? null : errand.journey.end();
        if (lastAim != null && keepsTo(errand, lastAim, things, position, wanted)) {
            return routes.to(errand, lastAim);
        }
        Shortlist nearest = new Shortlist(COMPARED);
        List<Hex> near = new ArrayList<>();
        things.around(from, Integer.MAX_VALUE, (place, distance) -> {
            // Among things that are as far, the earlier in the list wins.
            double score = distance + place / 1e9;
            if ((distance <= NEAR || nearest.wants(score))
                    && wanted.test(place, distance)
                    && routes.mayReach(errand, position.apply(place))) {
                if (nearest.wants(score)) {
                    nearest.add(position.apply(place), score);
                }
                if (distance <= NEAR) {
                    near.add(position.apply(place));
                }
            }
            return Math.max(NEAR, (int) nearest.worstScore());
        });
        List<Hex> ends = near.size() > COMPARED ? near : nearest.distinctHexes((int) nearest.bestScore() > FAR ? 2 : 0);
        return ends.isEmpty() ? Optional.empty() : routes.anew(errand, Goal.anyOf(ends));
    }

    /** An ant on a long walk keeps to its aim while that is wanted, and nothing else is near or much nearer. */
    private boolean keepsTo(Errand errand, Hex aim, Scatter things, IntFunction<Hex> position, Scatter.Test wanted) {
        int way = errand.position().distanceTo(aim);
        return way > NEAR
                && things.any(aim, 0, (place, none) -> wanted.test(place, way) && routes.mayReach(errand, aim))
                && !things.any(
                        errand.position(),
                        Math.max(NEAR, way - NEAR - 1),
                        (place, distance) ->
                                wanted.test(place, distance) && routes.mayReach(errand, position.apply(place)));
    }

    Optional<Route<Hex>> richest(Errand errand) {
        Hex from = errand.position();
        Shortlist best = new Shortlist(COMPARED);
        for (Food pile : world.food()) {
            Hex hex = pile.position();
            // A stop at the pile and one at home each waste about half a turn.
            double walk = 2.0 * from.distanceTo(hex) + hex.distanceTo(world.spot()) + errand.stats.movementPoints();
            int worth = Math.max(1, world.rules().calories(pile.kind()));
            if (best.wants(walk / ((double) worth * errand.stats.capacity()))) {
                int share = share(errand, pile);
                if (share > 0
                        && best.wants(walk / ((double) worth * share))
                        && !posts.isOccupied(errand, hex)
                        && routes.mayReach(errand, hex)) {
                    best.add(hex, walk / ((double) worth * share));
                }
            }
        }
        for (Hex hex : best.hexes()) {
            Optional<Route<Hex>> found = routes.to(errand, hex);
            if (found.isPresent()) {
                world.foodAt(hex).ifPresent(pile -> take(hex, share(errand, pile)));
                return found;
            }
        }
        return Optional.empty();
    }

    Optional<Route<Hex>> unexplored(Errand errand) {
        Frontier edge = frontier == null ? new Frontier() : frontier;
        frontier = edge;
        Hex own = errand.journey == null ? null : errand.journey.end();
        Scatter.Test isFree = (place, distance) -> distance <= FAR
                ? !edge.aboutToBeSeen[place]
                : !(edge.booked[place] || edge.aboutToBeSeen[place])
                        || edge.hexes.get(place).equals(own);
        Optional<Route<Hex>> found =
                nearest(errand, edge.scatter, edge.hexes::get, isFree).map(route -> pressOn(errand, route));
        found.ifPresent(route -> edge.scatter.mark(route.end(), errand.stats.sight() + 1, edge.aboutToBeSeen));
        return found;
    }

    /** The frontier is often nearer than a turn's walk, so the rest of the points go into the unknown beyond it. */
    private Route<Hex> pressOn(Errand errand, Route<Hex> route) {
        Hex end = route.end();
        for (int left = errand.stats.movementPoints() - route.points(); left > 0; left--) {
            Hex next = end.neighbor(route.start().directionTo(route.end()).orElse(Direction.EAST));
            if (world.terrain().visibility(next) != Visibility.NEVER_SEEN
                    || !world.edge().isSurelyInside(next)
                    || !routes.opensUp(errand, next)) {
                break;
            }
            end = next;
        }
        return end.equals(route.end()) ? route : routes.to(errand, end).orElse(route);
    }
}

package dev.hexpulse.client.intent;

import dev.hexpulse.client.world.World;
import dev.hexpulse.hexgrid.Direction;
import dev.hexpulse.hexgrid.Hex;
import dev.hexpulse.hexgrid.collect.HexIntMap;
import dev.hexpulse.hexgrid.collect.HexSet;
import dev.hexpulse.hexgrid.memory.Visibility;
import dev.hexpulse.pathfinding.CostMap;
import dev.hexpulse.pathfinding.Goal;
import dev.hexpulse.pathfinding.Route;
import dev.hexpulse.protocol.Food;
import dev.hexpulse.protocol.Located;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;

/** Shares piles, posts and unexplored places out among the ants of one turn, first come, first served. */
final class Targets {
    private static final int COMPARED = 4;
    /** Up to this distance, spreading out evenly until any candidate is met is as quick as steering, and exact. */
    private static final int NEAR = 5;

    /** From this far away, places that lie side by side are not worth telling apart. */
    private static final int FAR = 10;

    private final World world;
    private final Ground ground;
    private final Posts posts;
    /** The units of food that earlier ants will take, by hex. */
    private final HexIntMap spokenFor = new HexIntMap();

    private final HexSet aboutToBeSeen = new HexSet();
    /**
     * What ants on a long walk set out to see. Only an ant that is close takes that over, or all would keep swapping.
     */
    private final HexSet booked = new HexSet();

    private @Nullable List<Hex> frontier;

    Targets(World world, Ground ground, Posts posts, List<Errand> errands) {
        this.posts = posts;
        this.world = world;
        this.ground = ground;
        for (Errand errand : errands) {
            if (errand.journey != null && world.tileAt(errand.journey.end()).isEmpty()) {
                booked.addAll(errand.journey.end().disc(errand.stats.sight() + 1));
            }
        }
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
        Optional<Route<Hex>> found =
                nearest(errand, choice.things(), Located::position, thing -> isLeftFor(errand, thing));
        found.map(Route::end).filter(choice::hasPostAt).ifPresent(post -> posts.claim(errand, post));
        found.map(Route::end)
                .flatMap(world::foodAt)
                .ifPresent(pile -> take(pile.position(), Math.max(0, share(errand, pile))));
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
        nearest.hexes().forEach(hex -> ground.linkIfUnseen(errand, hex));
    }

    private <T> Optional<Route<Hex>> nearest(
            Errand errand, List<T> things, Function<T, Hex> place, Predicate<T> wanted) {
        Hex from = errand.position();
        Shortlist nearest = new Shortlist(COMPARED);
        HexSet near = new HexSet();
        Hex lastAim = errand.journey == null ? null : errand.journey.end();
        boolean stillWanted = false;
        for (T thing : things) {
            Hex hex = place.apply(thing);
            int distance = from.distanceTo(hex);
            if ((distance <= NEAR || nearest.wants(distance) || hex.equals(lastAim))
                    && wanted.test(thing)
                    && ground.mayReach(errand, hex)) {
                if (nearest.wants(distance)) {
                    nearest.add(hex, distance);
                }
                if (distance <= NEAR) {
                    near.add(hex);
                }
                stillWanted |= hex.equals(lastAim);
            }
        }
        if (stillWanted
                && lastAim != null
                && nearest.bestScore() > NEAR
                && from.distanceTo(lastAim) <= nearest.bestScore() + NEAR) {
            return ground.routeTo(errand, lastAim);
        }
        boolean manyNear = nearest.bestScore() <= NEAR && near.size() > COMPARED;
        Goal<Hex> goal = Goal.anyOf(manyNear ? near : nearest.distinctHexes(nearest.bestScore() > FAR ? 2 : 0));
        return ground.pathfinder(errand).find(from, goal).route();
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
                        && ground.mayReach(errand, hex)) {
                    best.add(hex, walk / ((double) worth * share));
                }
            }
        }
        Optional<Route<Hex>> found = best.hexes().stream()
                .flatMap(hex -> ground.routeTo(errand, hex).stream())
                .findFirst();
        found.map(Route::end).flatMap(world::foodAt).ifPresent(pile -> take(pile.position(), share(errand, pile)));
        return found;
    }

    Optional<Route<Hex>> unexplored(Errand errand) {
        if (frontier == null) {
            frontier = new ArrayList<>(world.frontier());
        }
        Hex own = errand.journey == null ? null : errand.journey.end();
        Predicate<Hex> isFree = hex -> hex.distanceTo(errand.position()) <= FAR
                ? !aboutToBeSeen.contains(hex)
                : hex.equals(own) || !(booked.contains(hex) || aboutToBeSeen.contains(hex));
        Optional<Route<Hex>> found =
                nearest(errand, frontier, hex -> hex, isFree).map(route -> pressOn(errand, route));
        found.ifPresent(route -> aboutToBeSeen.addAll(route.end().disc(errand.stats.sight() + 1)));
        return found;
    }

    /** The frontier is often nearer than a turn's walk, so the rest of the points go into the unknown beyond it. */
    private Route<Hex> pressOn(Errand errand, Route<Hex> route) {
        Hex end = route.end();
        Direction onward = route.start().directionTo(end).orElse(Direction.EAST);
        for (int left = errand.stats.movementPoints() - route.points(); left > 0; left--) {
            Hex next = end.neighbor(onward);
            if (world.terrain().visibility(next) != Visibility.NEVER_SEEN
                    || !world.edge().isSurelyInside(next)) {
                break;
            }
            ground.add(next);
            if (!ground.canEndOn(errand, next)) {
                break;
            }
            end = next;
        }
        return end.equals(route.end()) ? route : ground.routeTo(errand, end).orElse(route);
    }
}

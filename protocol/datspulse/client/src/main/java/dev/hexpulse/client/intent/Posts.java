package dev.hexpulse.client.intent;

import dev.hexpulse.client.world.World;
import dev.hexpulse.hexgrid.Hex;
import dev.hexpulse.pathfinding.Route;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;

/** Who has which hex to stay on, in one turn. A hex has room for one ant of each kind. */
final class Posts {
    /** How far from a taken post an ant may wait for it. There are seats for a whole team within that. */
    private static final int WAITING_RADIUS = 10;

    private record Post(int kind, Hex hex) {
        Post(Errand errand, Hex hex) {
            this(errand.ant.kindCode(), hex);
        }
    }

    private final World world;
    private final Ground ground;
    private final Set<Post> stoodOn;
    /** The hexes of ants that are not about to move. */
    private final Map<Post, Errand> settled = new HashMap<>();

    private final Map<Post, Errand> claimed = new HashMap<>();

    /**
     * Whoever stands on a post keeps it, wherever it comes in the order of claim, unless another is sent just there.
     */
    Posts(World world, Ground ground, List<Errand> errands) {
        this.world = world;
        this.ground = ground;
        stoodOn = errands.stream()
                .map(errand -> new Post(errand, errand.position()))
                .collect(Collectors.toSet());
        for (Errand errand : errands) {
            if (errand.rested || errand.startsWith(Choice.Hold.class)) {
                settled.put(new Post(errand, errand.position()), errand);
            }
            if (errand.startsWith(Choice.GoTo.class)
                    && errand.intent.choices.get(0) instanceof Choice.GoTo go
                    && go.range() == 0
                    && ground.mayReach(errand, go.hex())) {
                claim(errand, go.hex());
            }
        }
        errands.stream().filter(Posts::standsOnItsPost).forEach(errand -> claim(errand, errand.position()));
    }

    private static boolean standsOnItsPost(Errand errand) {
        for (Choice choice : errand.intent.choices) {
            if (choice instanceof Choice.Nearest nearest && nearest.hasPostAt(errand.position())) {
                return true;
            }
        }
        return false;
    }

    /** Tells whether a teammate that blocks this ant has settled on a hex. */
    boolean isOccupied(Errand errand, Hex hex) {
        return !settled.getOrDefault(new Post(errand, hex), errand).equals(errand);
    }

    /** Loaded ants share the anthill, since they deliver there and leave, but not with one that has settled on it. */
    boolean isFree(Errand errand, Hex hex) {
        return !isOccupied(errand, hex)
                && (claimed.getOrDefault(new Post(errand, hex), errand).equals(errand)
                        || (errand.ant.isLoaded() && world.home().contains(hex)));
    }

    /** Acid is worth a visit only for the food on it. */
    boolean isFit(Hex hex) {
        return !ground.mustBeLeft(hex)
                || (ground.isAcid(hex) && world.foodAt(hex).isPresent());
    }

    void claim(Errand errand, Hex hex) {
        claimed.putIfAbsent(new Post(errand, hex), errand);
    }

    /** Finds a way to a place near a taken post where the ant is in nobody's way, and claims that place. */
    Optional<Route<Hex>> waitNear(Errand errand, Hex post) {
        Hex here = errand.position();
        Optional<Route<Hex>> found = post.spiral(WAITING_RADIUS).stream()
                .filter(hex -> isSeat(errand, hex) && !stoodOn.contains(new Post(errand, hex)))
                .findFirst()
                .filter(seat -> seat.distanceTo(post) + 1 < here.distanceTo(post) || !isSeat(errand, here))
                .or(() -> Optional.of(here).filter(hex -> isSeat(errand, hex)))
                .flatMap(seat -> ground.routeTo(errand, seat));
        found.ifPresent(route -> claim(errand, route.end()));
        return found;
    }

    private boolean isSeat(Errand errand, Hex hex) {
        return Yard.isBetweenLanes(hex)
                && hex.distanceTo(world.spot()) > Yard.DOORSTEP
                && ground.isGoodToStandOn(hex)
                && isFree(errand, hex)
                && ground.mayReach(errand, hex);
    }
}

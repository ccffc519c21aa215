package dev.hexpulse.client.intent;

import dev.hexpulse.client.world.World;
import dev.hexpulse.hexgrid.Hex;
import dev.hexpulse.pathfinding.Route;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;

/** Who has which hex to stay on, in one turn. A hex has room for one ant of each kind. */
final class Posts {
    /** How far from a taken post an ant may wait for it. There are seats for a whole team within that. */
    private static final int WAITING_RADIUS = 10;

    private record Post(int kind, Hex hex) {}

    private final World world;
    private final Footing footing;
    private final Routes routes;
    private final Set<Post> stoodOn = new HashSet<>();

    /** The hexes of ants that are not about to move. */
    private final Map<Post, Intent> settled = new HashMap<>();

    private final Map<Post, Intent> claimed = new HashMap<>();

    /**
     * Whoever stands on a post keeps it, wherever it comes in the order of claim, unless another is sent just there.
     */
    Posts(World world, Routes routes, List<Errand> errands) {
        this.world = world;
        this.routes = routes;
        footing = new Footing(world);
        for (Errand errand : errands) {
            stoodOn.add(post(errand, errand.position()));
            if (errand.rested || errand.startsWith(Choice.Hold.class)) {
                settled.put(post(errand, errand.position()), errand.intent);
            }
            if (errand.startsWith(Choice.GoTo.class)
                    && errand.intent.choices.get(0) instanceof Choice.GoTo go
                    && go.range() == 0
                    && routes.mayReach(errand, go.hex())) {
                claim(errand, go.hex());
            }
        }
        for (Errand errand : errands) {
            for (Choice choice : errand.intent.choices) {
                if (choice instanceof Choice.Nearest nearest && nearest.hasPostAt(errand.position())) {
                    claim(errand, errand.position());
                }
            }
        }
    }

    private static Post post(Errand errand, Hex hex) {
        return new Post(errand.ant.kindCode(), hex);
    }

    /** Tells whether an ant of this one's kind starts on a hex. */
    boolean isStoodOn(Errand errand, Hex hex) {
        return stoodOn.contains(post(errand, hex));
    }

    /** Tells whether a teammate that blocks this ant has settled on a hex. */
    boolean isOccupied(Errand errand, Hex hex) {
        return !settled.getOrDefault(post(errand, hex), errand.intent).equals(errand.intent);
    }

    /** Loaded ants share the anthill, since they deliver there and leave, but not with one that has settled on it. */
    boolean isFree(Errand errand, Hex hex) {
        return !isOccupied(errand, hex)
                && (claimed.getOrDefault(post(errand, hex), errand.intent).equals(errand.intent)
                        || (errand.ant.isLoaded() && world.home().contains(hex)));
    }

    /** Acid is worth a visit only for the food on it. */
    boolean isFit(Hex hex) {
        return !footing.mustBeLeft(hex)
                || (footing.isAcid(hex) && world.foodAt(hex).isPresent());
    }

    void claim(Errand errand, Hex hex) {
        claimed.putIfAbsent(post(errand, hex), errand.intent);
    }

    /** Finds a way to a place near a taken post where the ant is in nobody's way, and claims that place. */
    Optional<Route<Hex>> waitNear(Errand errand, Hex post) {
        Hex here = errand.position();
        Optional<Route<Hex>> found = post.spiral(WAITING_RADIUS).stream()
                .filter(hex -> isSeat(errand, hex) && !isStoodOn(errand, hex))
                .findFirst()
                .filter(seat -> seat.distanceTo(post) + 1 < here.distanceTo(post) || !isSeat(errand, here))
                .or(() -> Optional.of(here).filter(hex -> isSeat(errand, hex)))
                .flatMap(seat -> routes.to(errand, seat));
        found.ifPresent(route -> claim(errand, route.end()));
        return found;
    }

    private boolean isSeat(Errand errand, Hex hex) {
        return Yard.isBetweenLanes(hex)
                && hex.distanceTo(world.spot()) > Yard.DOORSTEP
                && footing.isGoodToStandOn(hex)
                && isFree(errand, hex)
                && routes.mayReach(errand, hex);
    }
}

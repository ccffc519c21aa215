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

/** Records which ant has reserved which post on one turn. A post is a hex to stay on, for one ant of each kind. */
final class PostReservations {
    /** How far from a taken post an ant may wait for it. This radius has enough waiting places for a whole team. */
    private static final int WAITING_RADIUS = 10;

    private record Post(int kind, Hex hex) {}

    private final World world;
    private final HexClassifier classifier;
    private final AntRouteFinder routes;
    private final Set<Post> stoodOn = new HashSet<>();

    /** The hexes of ants that are not about to move. */
    private final Map<Post, Intent> settled = new HashMap<>();

    private final Map<Post, Intent> claimed = new HashMap<>();

    /**
     * Makes the first reservations. An ant that stands on one of its posts keeps it, even if other ants choose earlier,
     * unless another ant is sent to exactly that hex.
     */
    PostReservations(World world, AntRouteFinder routes, List<AntTask> tasks) {
        this.world = world;
        this.routes = routes;
        classifier = new HexClassifier(world);
        for (AntTask task : tasks) {
            stoodOn.add(post(task, task.position()));
            if (task.stayedAtGoal || task.startsWith(IntentChoice.Hold.class)) {
                settled.put(post(task, task.position()), task.intent);
            }
            if (task.startsWith(IntentChoice.GoTo.class)
                    && task.intent.choices.get(0) instanceof IntentChoice.GoTo go
                    && go.range() == 0
                    && routes.mayReach(task, go.hex())) {
                claim(task, go.hex());
            }
        }
        for (AntTask task : tasks) {
            for (IntentChoice choice : task.intent.choices) {
                if (choice instanceof IntentChoice.Nearest nearest && nearest.hasPostAt(task.position())) {
                    claim(task, task.position());
                }
            }
        }
    }

    private static Post post(AntTask task, Hex hex) {
        return new Post(task.ant.kindCode(), hex);
    }

    /** Tells whether an ant of this one's kind starts on a hex. */
    boolean isStoodOn(AntTask task, Hex hex) {
        return stoodOn.contains(post(task, hex));
    }

    /** Tells whether another ant of the same kind stands on the hex and is not about to move. */
    boolean isOccupied(AntTask task, Hex hex) {
        return !settled.getOrDefault(post(task, hex), task.intent).equals(task.intent);
    }

    /**
     * Tells whether the ant may reserve a hex. Loaded ants can share a reserved anthill hex, because they deliver and
     * leave, unless an ant is staying on it.
     */
    boolean isFree(AntTask task, Hex hex) {
        return !isOccupied(task, hex)
                && (claimed.getOrDefault(post(task, hex), task.intent).equals(task.intent)
                        || (task.ant.isLoaded() && world.home().contains(hex)));
    }

    /** Tells whether a hex can be a post. One that an ant must leave cannot, except acid with food on it. */
    boolean isUsable(Hex hex) {
        return !classifier.mustBeLeft(hex)
                || (classifier.isAcid(hex) && world.foodAt(hex).isPresent());
    }

    void claim(AntTask task, Hex hex) {
        claimed.putIfAbsent(post(task, hex), task.intent);
    }

    /** Reserves a waiting place near a taken post, where the ant blocks nobody, and returns the route to it. */
    Optional<Route<Hex>> waitNear(AntTask task, Hex post) {
        Hex here = task.position();
        Optional<Route<Hex>> found = post.spiral(WAITING_RADIUS).stream()
                .filter(hex -> isFreeWaitingPlace(task, hex) && !isStoodOn(task, hex))
                .findFirst()
                .filter(place -> place.distanceTo(post) + 1 < here.distanceTo(post) || !isFreeWaitingPlace(task, here))
                .or(() -> Optional.of(here).filter(hex -> isFreeWaitingPlace(task, hex)))
                .flatMap(place -> routes.to(task, place));
        found.ifPresent(route -> claim(task, route.end()));
        return found;
    }

    private boolean isFreeWaitingPlace(AntTask task, Hex hex) {
        return classifier.isWaitingPlace(hex) && isFree(task, hex) && routes.mayReach(task, hex);
    }
}

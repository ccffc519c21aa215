package dev.hexpulse.client.intent;

import dev.hexpulse.client.world.World;
import dev.hexpulse.hexgrid.Hex;
import dev.hexpulse.pathfinding.Goal;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.Predicate;
import java.util.stream.Collectors;

/**
 * Where ants wait around the anthill: on every third hex, between which there is always a lane for those with a load.
 */
final class Yard {
    /** So few can wait right at the anthill without being in the way. */
    static final int NO_CROWD = 2;

    /** Nobody waits this near the spot, where ants are born and come to deliver. */
    static final int DOORSTEP = 2;

    /** The hexes nearer than this are left to the {@link DeliveryQueue}. */
    private static final int INNER_RADIUS = 5;

    private static final int OUTER_RADIUS = 16;

    /** With a few places more than ants, a newcomer need not cross the whole yard. */
    private static final int SPARE_PLACES = 6;

    private final World world;
    private final Footing footing;
    private final Routes routes;

    Yard(World world, Routes routes) {
        this.world = world;
        this.routes = routes;
        footing = new Footing(world);
    }

    static boolean isBetweenLanes(Hex hex) {
        return (hex.q() - hex.r()) % 3 == 0;
    }

    /** Gives each ant that is sent home without a load a place of its own, once they are a crowd. */
    List<Decision> arrange(List<Decision> decisions) {
        Map<Integer, List<Decision>> byKind = new TreeMap<>();
        for (Decision decision : decisions) {
            if (decision.chosen() instanceof Choice.Home
                    && !decision.ant().isLoaded()
                    && decision.position().distanceTo(world.spot())
                            <= OUTER_RADIUS + decision.errand().stats.movementPoints()) {
                byKind.computeIfAbsent(decision.ant().kindCode(), kind -> new ArrayList<>())
                        .add(decision);
            }
        }
        List<Decision> seated = new ArrayList<>();
        for (List<Decision> crowd : byKind.values()) {
            seated.addAll(crowd.size() > NO_CROWD ? seat(crowd) : List.of());
        }
        return Decision.revise(decisions, seated);
    }

    private List<Decision> seat(List<Decision> crowd) {
        List<Hex> open = places(crowd);
        List<Decision> seated = new ArrayList<>();
        List<Decision> newcomers = new ArrayList<>();
        for (Decision decision : crowd) {
            if (open.remove(decision.position())) {
                seated.add(decision.toward(Goal.at(decision.position())));
            } else {
                newcomers.add(decision);
            }
        }
        for (Decision decision : newcomers) {
            open.stream()
                    .filter(hex -> routes.mayReach(decision.errand(), hex))
                    .min(Comparator.comparingInt(decision.position()::distanceTo))
                    .ifPresent(place -> {
                        open.remove(place);
                        seated.add(decision.toward(Goal.at(place)));
                    });
        }
        return seated;
    }

    private List<Hex> places(List<Decision> crowd) {
        Hex spot = world.spot();
        // A hex that is near as the crow flies may lie behind a long wall.
        Predicate<Hex> usable = hex -> footing.isGoodToStandOn(hex)
                && world.pointsToHome(hex).orElse(Integer.MAX_VALUE) <= 2 * hex.distanceTo(spot);
        List<Hex> around = spot.spiral(OUTER_RADIUS);
        List<Hex> places = around.stream()
                .filter(hex -> isBetweenLanes(hex) && hex.distanceTo(spot) >= INNER_RADIUS)
                .filter(usable)
                .limit(crowd.size() + SPARE_PLACES)
                .collect(Collectors.toCollection(ArrayList::new));
        // Where too little ground is known for lanes, the rest wait as far out as they can.
        for (int i = around.size() - 1; i >= 0 && places.size() < crowd.size(); i--) {
            if (usable.test(around.get(i)) && !places.contains(around.get(i))) {
                places.add(around.get(i));
            }
        }
        return places;
    }
}

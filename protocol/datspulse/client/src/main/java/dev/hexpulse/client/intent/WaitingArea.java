package dev.hexpulse.client.intent;

import dev.hexpulse.client.world.World;
import dev.hexpulse.hexgrid.Hex;
import dev.hexpulse.pathfinding.Goal;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.function.Predicate;
import java.util.stream.Collectors;

/**
 * Gives ants without a load places to wait around the anthill. They wait on every third hex, which always leaves a free
 * lane for the loaded ants.
 */
final class WaitingArea {
    /**
     * Up to this many ants of a kind can wait next to the anthill without blocking it, so they get no assigned places.
     */
    static final int MAX_ANTS_WITHOUT_PLACES = 2;

    /** The hexes nearer than this are left to the {@link DeliveryQueue}. */
    private static final int INNER_RADIUS = 5;

    private static final int OUTER_RADIUS = 16;

    /** With a few more places than ants, an arriving ant need not cross the whole waiting area. */
    private static final int SPARE_PLACES = 6;

    private final World world;
    private final HexClassifier classifier;
    private final AntRouteFinder routes;

    WaitingArea(World world, AntRouteFinder routes) {
        this.world = world;
        this.routes = routes;
        classifier = new HexClassifier(world);
    }

    /** Gives a separate place to each ant that is sent home without a load, if there are many of its kind. */
    List<AntDecision> arrange(List<AntDecision> decisions) {
        List<AntDecision> placed = new ArrayList<>();
        for (List<AntDecision> group : AntDecision.groupByKind(decisions, this::needsPlace)) {
            placed.addAll(group.size() > MAX_ANTS_WITHOUT_PLACES ? assignPlaces(group) : List.of());
        }
        return AntDecision.withReplacements(decisions, placed);
    }

    private boolean needsPlace(AntDecision decision) {
        return decision.chosen() instanceof IntentChoice.Home
                && !decision.ant().isLoaded()
                && decision.position().distanceTo(world.spot())
                        <= OUTER_RADIUS + decision.task().stats.movementPoints();
    }

    private List<AntDecision> assignPlaces(List<AntDecision> group) {
        List<Hex> open = places(group);
        List<AntDecision> placed = new ArrayList<>();
        List<AntDecision> newcomers = new ArrayList<>();
        for (AntDecision decision : group) {
            if (open.remove(decision.position())) {
                placed.add(decision.toward(Goal.at(decision.position())));
            } else {
                newcomers.add(decision);
            }
        }
        for (AntDecision decision : newcomers) {
            open.stream()
                    .filter(hex -> routes.mayReach(decision.task(), hex))
                    .min(Comparator.comparingInt(decision.position()::distanceTo))
                    .ifPresent(place -> {
                        open.remove(place);
                        placed.add(decision.toward(Goal.at(place)));
                    });
        }
        return placed;
    }

    private List<Hex> places(List<AntDecision> group) {
        Hex spot = world.spot();
        // A hex that is near in a straight line may lie behind a long wall.
        Predicate<Hex> usable = hex -> classifier.isGoodToStandOn(hex)
                && world.pointsToHome(hex).orElse(Integer.MAX_VALUE) <= 2 * hex.distanceTo(spot);
        List<Hex> around = spot.spiral(OUTER_RADIUS);
        List<Hex> places = around.stream()
                .filter(hex -> HexClassifier.isBetweenLanes(hex) && hex.distanceTo(spot) >= INNER_RADIUS)
                .filter(usable)
                .limit(group.size() + SPARE_PLACES)
                .collect(Collectors.toCollection(ArrayList::new));
        // If too little ground is known to leave lanes, the remaining ants wait as far from the spot as possible.
        for (int i = around.size() - 1; i >= 0 && places.size() < group.size(); i--) {
            if (usable.test(around.get(i)) && !places.contains(around.get(i))) {
                places.add(around.get(i));
            }
        }
        return places;
    }
}

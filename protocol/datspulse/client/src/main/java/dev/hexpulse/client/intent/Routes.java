package dev.hexpulse.client.intent;

import dev.hexpulse.client.world.World;
import dev.hexpulse.hexgrid.Hex;
import dev.hexpulse.pathfinding.Blockers;
import dev.hexpulse.pathfinding.Blocking;
import dev.hexpulse.pathfinding.DistanceField;
import dev.hexpulse.pathfinding.Goal;
import dev.hexpulse.pathfinding.MovementRange;
import dev.hexpulse.pathfinding.Pathfinder;
import dev.hexpulse.pathfinding.Route;
import dev.hexpulse.protocol.Ant;
import java.util.Optional;
import java.util.Set;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;

/** Finds routes for errands, and rules out those that cannot exist. */
final class Routes {
    private final World world;
    private final KnownLand land;
    private final Tariff tariff;
    private final Blockers<Hex> walls;
    private @Nullable DistanceField<Hex> home;
    private @Nullable DistanceField<Hex> homeWithoutAcid;

    Routes(World world, KnownLand land, Tariff tariff) {
        this.world = world;
        this.land = land;
        this.tariff = tariff;
        walls = Blockers.on(tariff.escaping().grid());
    }

    /** Lays a lane home for each ant that knows no way there. */
    void linkAnts() {
        for (Ant ant : world.ants()) {
            if (!isLinked(ant.position(), false)) {
                land.addLane(ant.position(), world.spot());
            }
        }
    }

    /** Lays a lane to a hex that was never seen, if no way there is known. */
    void linkIfUnseen(Errand errand, Hex hex) {
        if (world.tileAt(hex).isEmpty() && !mayReach(errand, hex)) {
            land.addLane(errand.position(), hex);
        }
    }

    /**
     * Leads to where ants deliver: the anthill without its spot. Being repaired, not rebuilt, it costs little each
     * turn.
     */
    DistanceField<Hex> homeField(boolean shunsAcid) {
        DistanceField<Hex> field = shunsAcid ? homeWithoutAcid : home;
        if (field == null) {
            field = Pathfinder.on(tariff.shared(shunsAcid))
                    .fieldTo(world.home().stream()
                            .filter(hex -> !hex.equals(world.spot()))
                            .sorted()
                            .toList());
            home = shunsAcid ? home : field;
            homeWithoutAcid = shunsAcid ? field : homeWithoutAcid;
        }
        return field;
    }

    private boolean isLinked(Hex hex, boolean shunsAcid) {
        return homeField(shunsAcid).cost(hex).isPresent();
    }

    /**
     * Rules out, without a search, most places that an ant cannot reach: those that are linked to home when it is not,
     * or the other way round.
     */
    boolean mayReach(Errand errand, Hex hex) {
        return hex.equals(errand.position())
                || (isLinked(hex, errand.shunsAcid()) == isLinked(errand.position(), errand.shunsAcid())
                        && tariff.canEndOn(errand, hex));
    }

    Optional<Route<Hex>> to(Errand errand, Hex hex) {
        return to(errand, Goal.at(hex), hex::equals);
    }

    /** Finds a way to a goal. Far from it, last turn's way is good enough if its end still serves. */
    Optional<Route<Hex>> to(Errand errand, Goal<Hex> goal, Predicate<Hex> serves) {
        Route<Hex> journey = errand.journey;
        boolean goesOn = journey != null && serves.test(journey.end()) && canGoOn(errand, journey);
        return anew(errand, journey != null && goesOn ? journey.asGoal() : goal);
    }

    Optional<Route<Hex>> anew(Errand errand, Goal<Hex> goal) {
        return tariff.pathfinder(errand).find(errand.position(), goal).route();
    }

    /** An ant that minds enemies looks along the last turn's walk and the next two. */
    private boolean canGoOn(Errand errand, Route<Hex> journey) {
        int speed = errand.stats.movementPoints();
        return errand.position().distanceTo(journey.end()) > speed
                && mayReach(errand, journey.end())
                && !(errand.intent.avoidsEnemies
                        && journey.steps().stream().limit(3L * speed).anyMatch(hex -> world.threatAt(hex) > 0));
    }

    /** Lets routes lead to a hex that was never seen, and tells whether the ant could stop there. */
    boolean opensUp(Errand errand, Hex hex) {
        land.add(hex);
        return tariff.canEndOn(errand, hex);
    }

    /** Finds a way to a goal that takes this one turn, past the teammates that could block it. */
    Optional<Route<Hex>> dash(Errand errand, Goal<Hex> goal) {
        int points = errand.stats.movementPoints();
        walls.clear();
        for (Ant ant : world.ants()) {
            if (ant.kindCode() == errand.ant.kindCode() && ant.position().distanceTo(errand.position()) <= points) {
                walls.add(ant.position(), Blocking.NO_PASS);
            }
        }
        return tariff.pathfinder(errand)
                .avoiding(walls)
                .withMaxNodes(6 * points * points + 1)
                .find(errand.position(), goal)
                .route()
                .filter(route -> route.points() <= points);
    }

    MovementRange<Hex> range(Errand errand) {
        return tariff.pathfinder(errand).range(errand.position(), errand.stats.movementPoints());
    }

    /** Finds where an ant can walk on this turn, past enemies and these hexes, through the least acid. */
    MovementRange<Hex> rangePast(Errand errand, Set<Hex> hexes) {
        walls.clear();
        hexes.forEach(hex -> walls.add(hex, Blocking.NO_PASS));
        world.enemies().forEach(enemy -> walls.add(enemy.position(), Blocking.NO_PASS));
        return Pathfinder.on(tariff.escaping()).avoiding(walls).range(errand.position(), errand.stats.movementPoints());
    }
}

package dev.hexpulse.client.intent;

import dev.hexpulse.client.world.Anthill;
import dev.hexpulse.client.world.World;
import dev.hexpulse.hexgrid.Hex;
import dev.hexpulse.hexgrid.HexShape;
import dev.hexpulse.hexgrid.collect.HexIntMap;
import dev.hexpulse.pathfinding.Blockers;
import dev.hexpulse.pathfinding.Blocking;
import dev.hexpulse.pathfinding.CostLayer;
import dev.hexpulse.pathfinding.CostMap;
import dev.hexpulse.pathfinding.DistanceField;
import dev.hexpulse.pathfinding.Goal;
import dev.hexpulse.pathfinding.Grids;
import dev.hexpulse.pathfinding.GrowingGrid;
import dev.hexpulse.pathfinding.MovementRange;
import dev.hexpulse.pathfinding.Pathfinder;
import dev.hexpulse.pathfinding.Route;
import dev.hexpulse.protocol.Ant;
import dev.hexpulse.protocol.Enemy;
import dev.hexpulse.protocol.TileKind;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.Set;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;

/** The world as the pathfinder sees it. It is kept from turn to turn, and changed only where the world has. */
final class Ground {
    // Prices of dislike, in movement points.
    private static final int UNKNOWN = 1;
    private static final int ACID = 3;
    private static final int ANTHILL_ZONE = 2;
    private static final int DAMAGE_FOR_A_POINT = 15;
    /** An ant that this many acid hexes would kill starts to dislike acid more. */
    private static final int SPARE_ACID_HEXES = 6;

    /** Unknown hexes join the grid in lanes towards places that ants are sent to; this bounds one lane. */
    private static final int LONGEST_LANE = 1_000;

    /** So heavy that an ant which is escaping takes the way with the least acid, whatever its length. */
    private static final int ESCAPING = 20;

    private static final int AVOIDING = 2;

    private static final int OUTSKIRTS = 8;
    private static final int INNER_OUTSKIRTS = 5;

    private static final int MAX_NODES = 200_000;

    /** All that makes one ant's routes differ from another's. */
    private record Outlook(boolean shunsAcid, int acidWeight, boolean avoidsEnemies, boolean mindsAnthills) {}

    private final World world;
    private final Map<Outlook, Pathfinder<Hex>> pathfinders = new HashMap<>();
    private final GrowingGrid<Hex> grid = Grids.growingHexes();
    private final CostMap<Hex> points;
    private final CostLayer<Hex> hazards = CostLayer.on(grid);
    /** For ants that must spare their health. An unseen hex may be acid too. */
    private final CostLayer<Hex> acid = CostLayer.on(grid);

    private final CostLayer<Hex> noAcid = CostLayer.on(grid);
    private final CostLayer<Hex> zones = CostLayer.on(grid);
    private final CostLayer<Hex> threats = CostLayer.on(grid);
    private final Blockers<Hex> inTheWay = Blockers.on(grid);
    private final Blockers<Hex> zoneStops = Blockers.on(grid);
    private @Nullable DistanceField<Hex> home;
    private @Nullable DistanceField<Hex> homeWithoutAcid;
    private final Blockers<Hex> teammates = Blockers.on(grid);
    private long teammatesKind;
    private int updatesSeen;
    private boolean threatsPriced;
    private OptionalInt radius = OptionalInt.empty();

    Ground(World world) {
        this.world = world;
        points = CostMap.of(grid, world::pointsToEnter);
    }

    Pathfinder<Hex> plain() {
        return Pathfinder.on(points);
    }

    void catchUp() {
        boolean missedOne = world.updates() > updatesSeen + 1;
        updatesSeen = world.updates();
        for (Hex hex : missedOne ? world.terrain().cells() : world.terrain().changed()) {
            if (!add(hex)) {
                price(hex);
            }
            hex.neighbors().forEach(this::add);
        }
        if (missedOne || !radius.equals(world.edge().radius())) {
            radius = world.edge().radius();
            grid.cells().forEach(this::price);
        }
        inTheWay.clear();
        zoneStops.clear();
        zones.clear();
        threats.clear();
        threatsPriced = false;
        teammatesKind = Long.MIN_VALUE;
        if (expectsBirths()) {
            inTheWay.add(world.spot(), Blocking.NO_STOP);
        }
        world.enemies().forEach(enemy -> inTheWay.add(enemy.position(), Blocking.NO_PASS));
        for (Hex hex : world.anthillZones()) {
            add(hex);
            zones.set(hex, ANTHILL_ZONE);
            zoneStops.add(hex, Blocking.NO_STOP);
        }
        world.ants().forEach(ant -> add(ant.position()));
        world.ants().stream()
                .map(Ant::position)
                .filter(hex -> !isLinked(hex, false))
                .forEach(hex -> addLane(hex, world.spot()));
    }

    boolean add(Hex hex) {
        boolean added = grid.add(hex);
        if (added) {
            price(hex);
        }
        return added;
    }

    private void price(Hex hex) {
        boolean burns = isAcid(hex);
        points.set(hex, world.pointsToEnter(hex));
        int risk = burns ? ACID : world.tileAt(hex).isEmpty() ? UNKNOWN : 0;
        hazards.set(hex, risk);
        acid.set(hex, risk);
        noAcid.set(hex, burns ? CostMap.IMPASSABLE : 0);
    }

    boolean isAcid(Hex hex) {
        return world.rules().acidDamage() > 0
                && world.tileAt(hex)
                        .filter(tile -> tile.kind() == TileKind.ACID)
                        .isPresent();
    }

    boolean isGoodToStandOn(Hex hex) {
        return world.tileAt(hex).isPresent()
                && !isAcid(hex)
                && !world.home().contains(hex)
                && !world.anthillZones().contains(hex);
    }

    /** Tells whether a turn spent on a hex costs health or a birth. */
    boolean mustBeLeft(Hex hex) {
        return isAcid(hex) || (hex.equals(world.spot()) && expectsBirths());
    }

    /** Tells whether an ant on the spot would cost the team a birth. */
    boolean expectsBirths() {
        return world.ants().size() < world.rules().maxAnts()
                && world.turn() != world.rules().turns();
    }

    /** Finds a way to a goal that takes this one turn, past the teammates that could block it. */
    Optional<Route<Hex>> dash(Errand errand, Goal<Hex> goal) {
        if (teammatesKind != errand.ant.kindCode()) {
            teammatesKind = errand.ant.kindCode();
            teammates.clear();
            world.ants().stream()
                    .filter(ant -> ant.kindCode() == teammatesKind)
                    .forEach(ant -> teammates.add(ant.position(), Blocking.NO_PASS));
        }
        int points = errand.stats.movementPoints();
        return pathfinder(errand)
                .avoiding(teammates)
                .withMaxNodes(6 * points * points + 1)
                .find(errand.position(), goal)
                .route()
                .filter(route -> route.points() <= points);
    }

    /** Finds where an ant can walk on this turn, past enemies and these hexes, through the least acid. */
    MovementRange<Hex> reachPast(Errand errand, Set<Hex> walls) {
        Blockers<Hex> blockers = Blockers.on(grid);
        walls.forEach(hex -> blockers.add(hex, Blocking.NO_PASS));
        world.enemies().forEach(enemy -> blockers.add(enemy.position(), Blocking.NO_PASS));
        return Pathfinder.on(points.plus(acid, ESCAPING))
                .avoiding(blockers)
                .range(errand.position(), errand.stats.movementPoints());
    }

    /** Lets routes cross the unknown between two places, three hexes wide. */
    void addLane(Hex from, Hex to) {
        HexShape.line(from, to).stream()
                .limit(LONGEST_LANE)
                .forEach(hex -> hex.disc(1).forEach(this::add));
    }

    /** Lays a lane to a hex that was never seen, if no way there is known. */
    void linkIfUnseen(Errand errand, Hex hex) {
        if (world.tileAt(hex).isEmpty() && !mayReach(errand, hex)) {
            addLane(errand.position(), hex);
        }
    }

    /** Keeps planned routes clear of a path that an ant walks on its own account. */
    void reserve(List<Hex> path) {
        for (int step = 0; step < path.size(); step++) {
            inTheWay.add(path.get(step), step == path.size() - 1 ? Blocking.NO_PASS : Blocking.NO_STOP);
        }
    }

    /**
     * Leads to where ants deliver: the anthill without its spot. Being repaired, not rebuilt, it costs little each
     * turn.
     */
    DistanceField<Hex> homeField(boolean shunsAcid) {
        DistanceField<Hex> field = shunsAcid ? homeWithoutAcid : home;
        if (field == null) {
            field = Pathfinder.on(shared(shunsAcid))
                    .fieldTo(world.home().stream()
                            .filter(hex -> !hex.equals(world.spot()))
                            .sorted()
                            .toList());
            home = shunsAcid ? home : field;
            homeWithoutAcid = shunsAcid ? field : homeWithoutAcid;
        }
        return field;
    }

    private CostMap<Hex> shared(boolean shunsAcid) {
        return shunsAcid ? points.plus(hazards).plus(noAcid) : points.plus(hazards);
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
                || (canEndOn(errand, hex)
                        && isLinked(hex, errand.shunsAcid) == isLinked(errand.position(), errand.shunsAcid));
    }

    boolean canEndOn(Errand errand, Hex hex) {
        return points.get(hex) <= errand.stats.movementPoints()
                && inTheWay.canStop(hex)
                && (errand.bravesAnthills || zoneStops.canStop(hex))
                && !(errand.shunsAcid && isAcid(hex));
    }

    Optional<Route<Hex>> routeTo(Errand errand, Hex hex) {
        return routeTo(errand, Goal.at(hex), hex::equals);
    }

    /** Finds a way to a goal. Far from it, last turn's way is good enough if its end still serves. */
    Optional<Route<Hex>> routeTo(Errand errand, Goal<Hex> goal, Predicate<Hex> serves) {
        Route<Hex> journey = errand.journey;
        Pathfinder<Hex> pathfinder = pathfinder(errand);
        if (journey != null && serves.test(journey.end()) && canGoOn(errand, journey)) {
            return pathfinder.find(errand.position(), journey.asGoal()).route();
        }
        return pathfinder.find(errand.position(), goal).route();
    }

    /** An ant that minds enemies looks along the last turn's walk and the next two. */
    private boolean canGoOn(Errand errand, Route<Hex> journey) {
        int speed = errand.stats.movementPoints();
        return errand.position().distanceTo(journey.end()) > speed
                && mayReach(errand, journey.end())
                && !(errand.intent.avoidsEnemies
                        && journey.steps().stream().limit(3L * speed).anyMatch(hex -> world.threatAt(hex) > 0));
    }

    /** Returns how much more than a healthy ant this one dislikes acid. */
    int acidWeight(Errand errand) {
        int frailty = SPARE_ACID_HEXES
                - errand.ant.health() / Math.max(1, world.rules().acidDamage());
        return errand.escapesAcid
                ? ESCAPING
                : errand.shunsAcid ? 0 : Math.max(errand.intent.avoidsAcid ? AVOIDING : 0, frailty - 2);
    }

    Pathfinder<Hex> pathfinder(Errand errand) {
        if (errand.intent.avoidsEnemies) {
            priceThreats();
        }
        Outlook outlook = new Outlook(
                errand.shunsAcid,
                acidWeight(errand),
                errand.intent.avoidsEnemies,
                !errand.bravesAnthills && !world.anthillZones().isEmpty());
        return pathfinders.computeIfAbsent(outlook, this::pathfinder);
    }

    private Pathfinder<Hex> pathfinder(Outlook outlook) {
        CostMap<Hex> costs = shared(outlook.shunsAcid());
        costs = outlook.acidWeight() > 0 ? costs.plus(acid, outlook.acidWeight()) : costs;
        costs = outlook.avoidsEnemies() ? costs.plus(threats) : costs;
        Pathfinder<Hex> pathfinder = Pathfinder.on(outlook.mindsAnthills() ? costs.plus(zones) : costs)
                .avoiding(inTheWay)
                .withMaxNodes(MAX_NODES);
        return outlook.mindsAnthills() ? pathfinder.avoiding(zoneStops) : pathfinder;
    }

    /** Enemies that are out of sight are likeliest around their anthill. */
    private HexIntMap priceOutskirts() {
        HexIntMap prices = new HexIntMap();
        for (Anthill anthill : world.enemyAnthills()) {
            Hex centre = anthill.position();
            centre.disc(OUTSKIRTS).forEach(hex -> prices.put(hex, hex.distanceTo(centre) <= INNER_OUTSKIRTS ? 2 : 1));
        }
        prices.keySet().forEach(hex -> threats.set(hex, prices.getOrDefault(hex, 0)));
        return prices;
    }

    private void priceThreats() {
        if (!threatsPriced) {
            threatsPriced = true;
            HexIntMap outskirts = priceOutskirts();
            for (Enemy enemy : world.enemies()) {
                for (Hex hex :
                        enemy.position().disc(world.rules().stats(enemy.kind()).movementPoints() + 1)) {
                    threats.set(hex, outskirts.getOrDefault(hex, 0) + world.threatAt(hex) / DAMAGE_FOR_A_POINT);
                }
            }
        }
    }
}

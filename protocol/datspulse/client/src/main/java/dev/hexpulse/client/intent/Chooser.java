package dev.hexpulse.client.intent;

import dev.hexpulse.client.world.Anthill;
import dev.hexpulse.client.world.World;
import dev.hexpulse.hexgrid.Hex;
import dev.hexpulse.hexgrid.collect.HexSet;
import dev.hexpulse.pathfinding.CostMap;
import dev.hexpulse.pathfinding.DistanceField;
import dev.hexpulse.pathfinding.Goal;
import dev.hexpulse.pathfinding.Route;
import dev.hexpulse.protocol.Enemy;
import dev.hexpulse.protocol.FoodKind;
import dev.hexpulse.protocol.WireHex;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;

/** Finds the first possible choice of each intent of one turn, and turns it into a goal. */
final class Chooser {
    private static final String NO_WAY = "there is no way there";

    /** How far from the spot an ant without a load waits, and how far one looks for a better place to stand. */
    private static final int YARD = 4;

    /** In turns. */
    private static final int LONG_WALK = 4;

    /** A goal, a path, or the reason why there is neither. */
    private record Attempt(
            @Nullable Goal<Hex> goal,
            @Nullable List<Hex> path,
            @Nullable String obstacle) {
        static Attempt toward(Goal<Hex> goal) {
            return new Attempt(goal, null, null);
        }

        static Attempt along(Optional<Route<Hex>> route, String otherwise) {
            return route.isPresent() ? toward(route.get().asGoal()) : fails(otherwise);
        }

        static Attempt fails(String obstacle) {
            return new Attempt(null, null, obstacle);
        }
    }

    private final World world;
    private final Footing footing;
    private final Tariff tariff;
    private final Routes routes;
    private final Posts posts;
    private final Targets targets;
    private final Set<Hex> refuges = new HexSet();

    Chooser(World world, Tariff tariff, Routes routes, List<Errand> errands, Scatter piles) {
        this.world = world;
        this.tariff = tariff;
        this.routes = routes;
        footing = new Footing(world);
        posts = new Posts(world, routes, errands);
        targets = new Targets(world, routes, posts, errands, piles);
    }

    Decision choose(Errand errand) {
        Decision decision = firstPossible(errand);
        if (decision.chosen() == null && !errand.escapesAcid()) {
            decision = awaitPost(decision);
        }
        Hex here = errand.position();
        boolean mustMove = decision.chosen() == null
                ? !footing.isGoodToStandOn(here)
                        && !(errand.ant.isLoaded() && world.home().contains(here))
                : decision.chosen() instanceof Choice.Hold && isHarmful(here);
        if (!mustMove) {
            return decision;
        }
        // It must get away on this very turn, so a hex on which a teammate of its kind starts is of no use.
        return decision.toward(Goal.matching(hex -> footing.isGoodToStandOn(hex) && !posts.isStoodOn(errand, hex)));
    }

    private Decision firstPossible(Errand errand) {
        List<String> obstacles = new ArrayList<>();
        for (Choice choice : errand.intent.choices) {
            Errand trying = choice instanceof Choice.Raid ? errand.bravingAnthills() : errand;
            Attempt attempt = attempt(trying, choice);
            if (attempt.obstacle() == null) {
                return new Decision(trying, choice, obstacles, attempt.goal(), attempt.path(), Decision.Queue.NONE);
            }
            obstacles.add(attempt.obstacle());
        }
        return new Decision(errand, null, obstacles, null, null, Decision.Queue.NONE);
    }

    /** An ant for which no post and no other choice is left waits near the posts, to fill the next gap. */
    private Decision awaitPost(Decision idle) {
        Errand errand = idle.errand();
        List<Choice> choices = errand.intent.choices;
        for (int i = 0; i < choices.size(); i++) {
            if (choices.get(i) instanceof Choice.Nearest nearest && nearest.hasPosts()) {
                Optional<Route<Hex>> route = nearest.posts()
                        .filter(hex -> posts.isFit(hex) && routes.mayReach(errand, hex))
                        .min(Comparator.comparingInt(errand.position()::distanceTo))
                        .flatMap(post -> posts.waitNear(errand, post));
                if (route.isPresent()) {
                    return new Decision(
                            errand,
                            nearest,
                            idle.obstacles().subList(0, i),
                            route.get().asGoal(),
                            null,
                            Decision.Queue.WAITS);
                }
            }
        }
        return idle;
    }

    private boolean isHarmful(Hex hex) {
        return hex.equals(world.spot()) || footing.isAcid(hex);
    }

    private Attempt attempt(Errand errand, Choice choice) {
        if (choice instanceof Choice.Walk walk) {
            return walk.verbatim() ? fix(walk.path()) : walk(errand, walk.path());
        } else if (errand.escapesAcid()) {
            return Attempt.fails("it must get out of the acid first");
        } else if (choice instanceof Choice.GoTo go) {
            return goTo(errand, go.hex(), go.range());
        } else if (choice instanceof Choice.Nearest nearest) {
            return Attempt.along(targets.nearest(errand, nearest), "none is left that it can reach and use");
        } else if (choice instanceof Choice.Gather) {
            return Attempt.along(targets.richest(errand), "no known pile is left that it can reach and pick up");
        } else if (choice instanceof Choice.Explore) {
            return Attempt.along(targets.unexplored(errand), "nothing unexplored is left for it");
        } else if (choice instanceof Choice.Home) {
            return home(errand);
        } else if (choice instanceof Choice.Attack attack) {
            List<Hex> places = attack.enemies().stream()
                    .filter(Enemy::isAlive)
                    .map(Enemy::position)
                    .toList();
            return places.isEmpty() ? Attempt.fails("no living enemy is in sight") : approach(errand, places);
        } else if (choice instanceof Choice.Raid raid) {
            return raid(errand, raid.anthills());
        }
        return choice instanceof Choice.Flee ? flee(errand) : fix(List.of());
    }

    /** Which of the goal's hexes is free matters only near it. Until then the squad planner is spared a search. */
    private Attempt reach(Errand errand, Goal<Hex> goal, Predicate<Hex> serves) {
        Optional<Route<Hex>> route = routes.to(errand, goal, serves);
        return route.isPresent() && route.get().points() <= 2 * errand.stats.movementPoints()
                ? Attempt.toward(goal)
                : Attempt.along(route, NO_WAY);
    }

    private Attempt goTo(Errand errand, Hex hex, int range) {
        routes.linkIfUnseen(errand, hex);
        if (range == 0 && hex.equals(world.spot())) {
            return Attempt.fails("the spot is kept free for births");
        }
        if (range == 0 && !errand.bravesAnthills && world.anthillZones().contains(hex)) {
            return Attempt.fails("an enemy anthill strikes there, and it was not told to brave that");
        }
        if (range == 0) {
            return Attempt.along(routes.mayReach(errand, hex) ? routes.to(errand, hex) : Optional.empty(), NO_WAY);
        }
        Predicate<Hex> serves = other -> other.distanceTo(hex) <= range && !isHarmful(other);
        if (errand.position().distanceTo(hex) <= range) {
            return reach(errand, Goal.matching(serves), other -> false);
        }
        return reach(errand, Goal.within(hex, range), serves);
    }

    private Attempt home(Errand errand) {
        DistanceField<Hex> field = routes.homeField(errand.shunsAcid());
        if (field.cost(errand.position()).isEmpty()) {
            return Attempt.fails(NO_WAY);
        }
        Hex spot = world.spot();
        if (errand.ant.isLoaded() || errand.position().distanceTo(spot) > YARD + errand.stats.movementPoints()) {
            // On a long walk, looking for a better way on every third turn is enough.
            boolean keepsOn = errand.position().distanceTo(spot) > LONG_WALK * errand.stats.movementPoints()
                    && Math.floorMod(errand.ant.id().hashCode() + world.turn(), 3) != 0;
            return keepsOn ? reach(errand, field.asGoal(), world.home()::contains) : Attempt.toward(field.asGoal());
        }
        Predicate<Hex> inYard = hex -> hex.distanceTo(spot) <= YARD && footing.isGoodToStandOn(hex);
        return reach(errand, Goal.matching(inYard), inYard);
    }

    /**
     * Goes beside one of the places. The hexes are listed, so that those it cannot or should not stand on can be left
     * out.
     */
    private Attempt approach(Errand errand, List<Hex> places) {
        Hex from = errand.position();
        List<Hex> beside = places.stream()
                .sorted(Comparator.comparingInt(from::distanceTo))
                .flatMap(place -> place.neighbors().stream().sorted(Comparator.comparingInt(from::distanceTo)))
                .filter(hex -> !isHarmful(hex) && routes.mayReach(errand, hex))
                .distinct()
                .sorted(Comparator.comparing(hex -> posts.isOccupied(errand, hex)))
                .limit(8)
                .toList();
        return reach(errand, Goal.anyOf(beside), beside::contains);
    }

    private Attempt raid(Errand errand, List<Anthill> anthills) {
        int room = errand.roomFor(FoodKind.NECTAR.code());
        if (!world.rules().raidsAllowed()) {
            return Attempt.fails("the rules forbid raids");
        } else if (room == 0) {
            return Attempt.fails("it has no room for nectar");
        } else if (errand.ant.health() <= world.rules().anthillDamage()) {
            return Attempt.fails("the anthill's blow would kill it");
        }
        Optional<Anthill> victim = anthills.stream()
                .filter(anthill -> targets.left(anthill.position(), anthill.nectar()) > 0)
                .min(Comparator.comparingInt(anthill -> anthill.position().distanceTo(errand.position())));
        if (victim.isEmpty()) {
            return Attempt.fails("no known anthill has nectar left for it");
        }
        Attempt attempt = approach(errand, victim.get().hexes());
        targets.take(victim.get().position(), attempt.obstacle() == null ? room : 0);
        return attempt;
    }

    private Attempt flee(Errand errand) {
        if (world.threatAt(errand.position()) == 0) {
            return Attempt.fails("nothing threatens it");
        }
        Comparator<Hex> safestFirst = Comparator.<Hex>comparingInt(hex -> world.threatAt(hex)
                        + (footing.isAcid(hex) ? world.rules().acidDamage() : 0))
                .thenComparingInt(hex -> -world.enemies().stream()
                        .mapToInt(enemy -> enemy.position().distanceTo(hex))
                        .min()
                        .orElse(0))
                .thenComparingInt(world.spot()::distanceTo);
        Optional<Hex> refuge = routes.range(errand).cells().stream()
                .filter(hex -> !refuges.contains(hex)
                        && !hex.equals(world.spot())
                        && !posts.isOccupied(errand, hex)
                        && (world.tileAt(hex).isPresent() || world.edge().isSurelyInside(hex)))
                .min(safestFirst);
        refuge.ifPresent(refuges::add);
        return Attempt.along(refuge.flatMap(hex -> routes.to(errand, hex)), "it has nowhere to run");
    }

    private Attempt walk(Errand errand, List<Hex> path) {
        if (path.size() > errand.stats.movementPoints()) {
            return Attempt.fails(
                    "it has " + path.size() + " steps, but the ant only " + errand.stats.movementPoints() + " points");
        }
        Hex from = errand.position();
        int left = errand.stats.movementPoints();
        int length = 0;
        for (Hex to : path) {
            if (from.distanceTo(to) != 1) {
                return Attempt.fails(WireHex.format(from) + " and " + WireHex.format(to) + " are not adjacent");
            } else if (world.pointsToEnter(to) == CostMap.IMPASSABLE) {
                return Attempt.fails(WireHex.format(to) + " cannot be entered");
            }
            left = world.tileAt(to).isPresent() || world.edge().isSurelyInside(to)
                    ? left - world.pointsToEnter(to)
                    : -1;
            length += left >= 0 ? 1 : 0;
            from = to;
        }
        return fix(path.subList(0, length));
    }

    private Attempt fix(List<Hex> path) {
        tariff.reserve(path);
        return new Attempt(null, path, null);
    }
}

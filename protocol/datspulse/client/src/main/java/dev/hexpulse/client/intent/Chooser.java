package dev.hexpulse.client.intent;

import dev.hexpulse.client.world.Anthill;
import dev.hexpulse.client.world.World;
import dev.hexpulse.hexgrid.Hex;
import dev.hexpulse.hexgrid.collect.HexSet;
import dev.hexpulse.pathfinding.CostMap;
import dev.hexpulse.pathfinding.DistanceField;
import dev.hexpulse.pathfinding.Goal;
import dev.hexpulse.pathfinding.Route;
import dev.hexpulse.protocol.Ant;
import dev.hexpulse.protocol.Enemy;
import dev.hexpulse.protocol.FoodKind;
import dev.hexpulse.protocol.WireHex;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/** Finds the first possible choice of each intent of one turn, and turns it into a goal. */
final class Chooser {
    private static final String NO_WAY = "there is no way there";
    /** How far from the spot an ant without a load waits, and how far one looks for a better place to stand. */
    private static final int YARD = 4;

    private final World world;
    private final Ground ground;
    private final Posts posts;
    private final Targets targets;
    private final Set<Hex> refuges = new HexSet();

    Chooser(World world, Ground ground, List<Errand> errands) {
        this.world = world;
        this.ground = ground;
        posts = new Posts(world, ground, errands);
        targets = new Targets(world, ground, posts, errands);
    }

    void choose(Errand errand) {
        for (Choice choice : errand.intent.choices) {
            String obstacle = attempt(errand, choice);
            if (obstacle == null) {
                errand.chosen = choice;
                break;
            }
            errand.obstacles.add(obstacle);
            errand.bravesAnthills = errand.intent.bravesAnthills;
        }
        if (errand.chosen == null && !errand.escapesAcid) {
            awaitPost(errand);
        }
        boolean holds = errand.chosen instanceof Choice.Hold;
        Hex here = errand.position();
        if (errand.chosen == null
                ? !ground.isGoodToStandOn(here)
                        && !(errand.ant.isLoaded() && world.home().contains(here))
                : holds && isHarmful(here)) {
            errand.fixedPath = null;
            // It must get away on this very turn, so a hex on which a teammate of its kind starts is of no use.
            Set<Hex> taken = world.ants().stream()
                    .filter(ant -> ant.kindCode() == errand.ant.kindCode())
                    .map(Ant::position)
                    .collect(Collectors.toSet());
            errand.goal = Goal.matching(hex -> ground.isGoodToStandOn(hex) && !taken.contains(hex));
        }
    }

    /** An ant for which no post and no other choice is left waits near the posts, to fill the next gap. */
    private void awaitPost(Errand errand) {
        List<Choice> choices = errand.intent.choices;
        for (int i = 0; i < choices.size() && errand.chosen == null; i++) {
            if (choices.get(i) instanceof Choice.Nearest nearest && nearest.hasPosts()) {
                Optional<Route<Hex>> route = nearest.posts()
                        .filter(hex -> posts.isFit(hex) && ground.mayReach(errand, hex))
                        .min(Comparator.comparingInt(errand.position()::distanceTo))
                        .flatMap(post -> posts.waitNear(errand, post));
                if (route.isPresent()) {
                    errand.goal = route.get().asGoal();
                    errand.chosen = nearest;
                    errand.queues = true;
                    errand.obstacles.subList(i, choices.size()).clear();
                }
            }
        }
    }

    private boolean isHarmful(Hex hex) {
        return hex.equals(world.spot()) || ground.isAcid(hex);
    }

    /** Sets the errand's goal or path and returns null, or returns why it cannot. */
    private @Nullable String attempt(Errand errand, Choice choice) {
        if (errand.escapesAcid && !(choice instanceof Choice.Walk)) {
            return "it must get out of the acid first";
        } else if (choice instanceof Choice.GoTo go) {
            return goTo(errand, go.hex(), go.range());
        } else if (choice instanceof Choice.Nearest nearest) {
            return head(errand, targets.nearest(errand, nearest), "none is left that it can reach and use");
        } else if (choice instanceof Choice.Gather) {
            return head(errand, targets.richest(errand), "no known pile is left that it can reach and pick up");
        } else if (choice instanceof Choice.Explore) {
            return head(errand, targets.unexplored(errand), "nothing unexplored is left for it");
        } else if (choice instanceof Choice.Home) {
            return home(errand);
        } else if (choice instanceof Choice.Attack attack) {
            List<Hex> places = attack.enemies().stream()
                    .filter(Enemy::isAlive)
                    .map(Enemy::position)
                    .toList();
            return places.isEmpty() ? "no living enemy is in sight" : approach(errand, places);
        } else if (choice instanceof Choice.Raid raid) {
            return raid(errand, raid.anthills());
        } else if (choice instanceof Choice.Flee) {
            return flee(errand);
        }
        if (choice instanceof Choice.Walk walk) {
            return walk.verbatim() ? fix(errand, walk.path()) : walk(errand, walk.path());
        }
        return fix(errand, List.of());
    }

    private static @Nullable String head(Errand errand, Optional<Route<Hex>> route, String otherwise) {
        errand.goal = route.map(Route::asGoal).orElse(null);
        return route.isPresent() ? null : otherwise;
    }

    /** Which of the goal's hexes is free matters only near it. Until then the squad planner is spared a search. */
    private @Nullable String reach(Errand errand, Goal<Hex> goal, Predicate<Hex> serves) {
        errand.goal = ground.routeTo(errand, goal, serves)
                .map(route -> route.points() > 2 * errand.stats.movementPoints() ? route.asGoal() : goal)
                .orElse(null);
        return errand.goal == null ? NO_WAY : null;
    }

    private @Nullable String goTo(Errand errand, Hex hex, int range) {
        ground.linkIfUnseen(errand, hex);
        if (range == 0 && hex.equals(world.spot())) {
            return "the spot is kept free for births";
        }
        if (range == 0 && !errand.bravesAnthills && world.anthillZones().contains(hex)) {
            return "an enemy anthill strikes there, and it was not told to brave that";
        }
        if (range == 0) {
            return head(errand, ground.mayReach(errand, hex) ? ground.routeTo(errand, hex) : Optional.empty(), NO_WAY);
        }
        Predicate<Hex> serves = other -> other.distanceTo(hex) <= range && !isHarmful(other);
        if (errand.position().distanceTo(hex) <= range) {
            return reach(errand, Goal.matching(serves), other -> false);
        }
        return reach(errand, Goal.within(hex, range), serves);
    }

    private @Nullable String home(Errand errand) {
        DistanceField<Hex> field = ground.homeField(errand.shunsAcid);
        if (field.cost(errand.position()).isEmpty()) {
            return NO_WAY;
        }
        Hex spot = world.spot();
        if (errand.ant.isLoaded() || errand.position().distanceTo(spot) > YARD + errand.stats.movementPoints()) {
            errand.goal = field.asGoal();
            return null;
        }
        Predicate<Hex> inYard = hex -> hex.distanceTo(spot) <= YARD && ground.isGoodToStandOn(hex);
        return reach(errand, Goal.matching(inYard), inYard);
    }

    /**
     * Goes beside one of the places. The hexes are listed, so that those it cannot or should not stand on can be left
     * out.
     */
    private @Nullable String approach(Errand errand, List<Hex> places) {
        Hex from = errand.position();
        List<Hex> beside = places.stream()
                .sorted(Comparator.comparingInt(from::distanceTo))
                .flatMap(place -> place.neighbors().stream().sorted(Comparator.comparingInt(from::distanceTo)))
                .filter(hex -> !isHarmful(hex) && ground.mayReach(errand, hex))
                .distinct()
                .sorted(Comparator.comparing(hex -> posts.isOccupied(errand, hex)))
                .limit(8)
                .toList();
        return reach(errand, Goal.anyOf(beside), beside::contains);
    }

    private @Nullable String raid(Errand errand, List<Anthill> anthills) {
        int room = errand.roomFor(FoodKind.NECTAR.code());
        if (!world.rules().raidsAllowed()) {
            return "the rules forbid raids";
        } else if (room == 0) {
            return "it has no room for nectar";
        } else if (errand.ant.health() <= world.rules().anthillDamage()) {
            return "the anthill's blow would kill it";
        }
        Optional<Anthill> victim = anthills.stream()
                .filter(anthill -> targets.left(anthill.position(), anthill.nectar()) > 0)
                .min(Comparator.comparingInt(anthill -> anthill.position().distanceTo(errand.position())));
        if (victim.isEmpty()) {
            return "no known anthill has nectar left for it";
        }
        errand.bravesAnthills = true;
        String obstacle = approach(errand, victim.get().hexes());
        targets.take(victim.get().position(), obstacle == null ? room : 0);
        return obstacle;
    }

    private @Nullable String flee(Errand errand) {
        if (world.threatAt(errand.position()) == 0) {
            return "nothing threatens it";
        }
        Comparator<Hex> safestFirst = Comparator.<Hex>comparingInt(hex -> world.threatAt(hex)
                        + (ground.isAcid(hex) ? world.rules().acidDamage() : 0))
                .thenComparingInt(hex -> -world.enemies().stream()
                        .mapToInt(enemy -> enemy.position().distanceTo(hex))
                        .min()
                        .orElse(0))
                .thenComparingInt(world.spot()::distanceTo);
        Optional<Hex> refuge =
                ground.pathfinder(errand).range(errand.position(), errand.stats.movementPoints()).cells().stream()
                        .filter(hex -> !refuges.contains(hex)
                                && !hex.equals(world.spot())
                                && !posts.isOccupied(errand, hex)
                                && (world.tileAt(hex).isPresent()
                                        || world.edge().isSurelyInside(hex)))
                        .min(safestFirst);
        refuge.ifPresent(refuges::add);
        return head(errand, refuge.flatMap(hex -> ground.routeTo(errand, hex)), "it has nowhere to run");
    }

    private @Nullable String walk(Errand errand, List<Hex> path) {
        if (path.size() > errand.stats.movementPoints()) {
            return "it has " + path.size() + " steps, but the ant only " + errand.stats.movementPoints() + " points";
        }
        Hex from = errand.position();
        int left = errand.stats.movementPoints();
        int length = 0;
        for (Hex to : path) {
            if (from.distanceTo(to) != 1) {
                return WireHex.format(from) + " and " + WireHex.format(to) + " are not adjacent";
            } else if (world.pointsToEnter(to) == CostMap.IMPASSABLE) {
                return WireHex.format(to) + " cannot be entered";
            }
            left = world.tileAt(to).isPresent() || world.edge().isSurelyInside(to)
                    ? left - world.pointsToEnter(to)
                    : -1;
            length += left >= 0 ? 1 : 0;
            from = to;
        }
        return fix(errand, path.subList(0, length));
    }

    private @Nullable String fix(Errand errand, List<Hex> path) {
        errand.goal = null;
        errand.fixedPath = path;
        ground.reserve(path);
        return null;
    }
}

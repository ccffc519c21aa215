package dev.hexpulse.examples.datspulse.colony;

import dev.hexpulse.client.Turn;
import dev.hexpulse.client.intent.Intent;
import dev.hexpulse.client.world.World;
import dev.hexpulse.harness.game.Knob;
import dev.hexpulse.hexgrid.Hex;
import dev.hexpulse.pathfinding.assignment.Assignment;
import dev.hexpulse.protocol.Ant;
import dev.hexpulse.protocol.AntKind;
import java.util.List;

/**
 * Occupies the hexes next to the anthill, because enemies can steal only from those. An enemy cannot enter a hex with
 * any ant of ours on it, while our own ants are blocked only by their own kind. So fighters occupy most hexes and let
 * the workers through, and workers occupy the other two, the "gates", and let the fighters through.
 */
final class Guards {
    private final double guardsForATheft = Knob.real("guardsForATheft", 4, 1, 12);

    /**
     * Workers on the gates slow down deliveries, so they go there only when {@link RoundObservations#pressure} reaches
     * this.
     */
    private final double gatesShutAt = Knob.real("gatesShutAt", 2, 0, 6);

    private final RoundObservations observations;

    Guards(RoundObservations observations) {
        this.observations = observations;
    }

    void post(Turn turn, UnassignedAnts unassigned) {
        int wanted = (int) (guardsForATheft * observations.pressure());
        if (!turn.rules().raidsAllowed() || wanted <= 0) {
            return;
        }
        World world = turn.world();
        List<Hex> ring = ring(world);
        assignPosts(
                turn,
                unassigned,
                AntKind.FIGHTER,
                ring.stream().filter(hex -> !isGate(world, hex)).limit(wanted).toList());
        if (observations.pressure() >= gatesShutAt) {
            assignPosts(
                    turn,
                    unassigned,
                    AntKind.WORKER,
                    ring.stream().filter(hex -> isGate(world, hex)).toList());
        }
    }

    /** Returns the hexes that touch the anthill. */
    static List<Hex> ring(World world) {
        return world.home().stream()
                .flatMap(hex -> hex.neighbors().stream())
                .filter(hex -> !world.home().contains(hex))
                .distinct()
                .sorted()
                .toList();
    }

    /** The gates touch the spot alone, so they are not on the way of any delivery. */
    private static boolean isGate(World world, Hex hex) {
        return world.home().stream().noneMatch(home -> home.distanceTo(hex) == 1 && !home.equals(world.spot()));
    }

    /**
     * An ant that is on a post keeps it. An empty post goes to an ant that is near, and preferably too weak for other
     * work.
     */
    private static void assignPosts(Turn turn, UnassignedAnts unassigned, AntKind kind, List<Hex> posts) {
        List<Ant> ants =
                unassigned.free(kind).stream().filter(ant -> !ant.isLoaded()).toList();
        Assignment<Ant, Hex> assignment = Assignment.cheapest(ants, posts, post -> 1, (ant, post) -> {
            int distance = ant.position().distanceTo(post);
            return distance == 0 ? 0 : 20 + 3 * distance + ant.health() / 15;
        });
        assignment.asMap().forEach((ant, post) -> {
            Intent intent = unassigned.take(ant).withPriority(1);
            if (ant.position().equals(post)) {
                intent.hold();
            } else {
                intent.to(post).or().attack().orHome();
            }
            turn.draw("guards").mark(post, "steelblue");
        });
    }
}

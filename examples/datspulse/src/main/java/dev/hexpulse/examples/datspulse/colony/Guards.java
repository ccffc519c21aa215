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
 * Seals the hexes around the anthill, from which alone it can be robbed. An enemy cannot enter a hex with any ant of
 * ours on it, while our own are stopped only by their own kind. So fighters hold the wall and let the workers through,
 * and workers hold two gates and let the fighters through.
 */
final class Guards {
    private final double guardsForATheft = Knob.real("guardsForATheft", 4, 1, 12);

    /** Shut gates slow deliveries down, so they stay open until thieves press so hard. */
    private final double gatesShutAt = Knob.real("gatesShutAt", 2, 0, 6);

    private final Situation situation;

    Guards(Situation situation) {
        this.situation = situation;
    }

    void post(Turn turn, Crew crew) {
        int wanted = (int) (guardsForATheft * situation.pressure());
        if (!turn.rules().raidsAllowed() || wanted <= 0) {
            return;
        }
        World world = turn.world();
        List<Hex> ring = ring(world);
        man(
                turn,
                crew,
                AntKind.FIGHTER,
                ring.stream().filter(hex -> !isGate(world, hex)).limit(wanted).toList());
        if (situation.pressure() >= gatesShutAt) {
            man(
                    turn,
                    crew,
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

    /** Whoever is on a post keeps it. An empty one goes to an ant that is near, and too hurt to be of use abroad. */
    private static void man(Turn turn, Crew crew, AntKind kind, List<Hex> posts) {
        List<Ant> ants = crew.free(kind).stream().filter(ant -> !ant.isLoaded()).toList();
        Assignment<Ant, Hex> duty = Assignment.cheapest(ants, posts, post -> 1, (ant, post) -> {
            int distance = ant.position().distanceTo(post);
            return distance == 0 ? 0 : 20 + 3 * distance + ant.health() / 15;
        });
        duty.asMap().forEach((ant, post) -> {
            Intent intent = crew.take(ant).withPriority(1);
            if (ant.position().equals(post)) {
                intent.hold();
            } else {
                intent.to(post).or().attack().orHome();
            }
            turn.draw("guards").mark(post, "steelblue");
        });
    }
}

package dev.hexpulse.examples.datspulse.colony;

import dev.hexpulse.client.Turn;
import dev.hexpulse.client.world.World;
import dev.hexpulse.hexgrid.Hex;
import dev.hexpulse.protocol.Ant;
import dev.hexpulse.protocol.AntKind;
import dev.hexpulse.protocol.FoodKind;
import java.util.OptionalInt;

/** Rough estimates of travel times and loads, fast enough to compute for every ant and every pile. */
final class TripEstimates {
    /** Dirt, rock and acid make a walk about this much more expensive than a straight line. */
    static final double DETOUR = 1.25;

    private static final int QUEUE_RADIUS = 8;

    private TripEstimates() {}

    static int speed(Turn turn, Ant ant) {
        return turn.rules().stats(ant.kind()).movementPoints();
    }

    static double points(Hex from, Hex to) {
        return DETOUR * from.distanceTo(to);
    }

    static double pointsHome(World world, Hex from) {
        OptionalInt known = world.pointsToHome(from);
        return known.isPresent() ? known.getAsInt() : points(from, world.spot());
    }

    /** Points that are left at the end of a walk are lost, which is half a turn on average. */
    static double turns(double points, int speed) {
        return Math.max(1, points / speed + 0.4);
    }

    /**
     * Counts the turns still to be played, this one included. If the round is already longer than the rules say, its
     * end is unknown.
     */
    static int turnsLeft(Turn turn) {
        int left = turn.rules().turns() - turn.number() + 1;
        return left > 0 ? left : Integer.MAX_VALUE;
    }

    static int room(Turn turn, Ant ant, FoodKind kind) {
        return ant.isLoaded() && ant.load().kind() != kind
                ? 0
                : turn.rules().stats(ant.kind()).capacity() - ant.load().amount();
    }

    static int calories(Turn turn, Ant ant) {
        return ant.load().amount() * turn.rules().calories(ant.load().kind());
    }

    /** Counts the ants of a kind that wait to deliver. */
    static long queue(Turn turn, AntKind kind) {
        Hex spot = turn.world().spot();
        return turn.ants().stream()
                .filter(ant ->
                        ant.kind() == kind && ant.isLoaded() && ant.position().distanceTo(spot) <= QUEUE_RADIUS)
                .count();
    }
}

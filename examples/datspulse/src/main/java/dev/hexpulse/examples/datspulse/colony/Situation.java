package dev.hexpulse.examples.datspulse.colony;

import dev.hexpulse.client.Turn;
import dev.hexpulse.client.world.World;
import dev.hexpulse.hexgrid.Hex;
import dev.hexpulse.hexgrid.collect.HexSet;
import dev.hexpulse.protocol.Food;
import java.util.Set;

/**
 * What kind of round this is, as far as the team can tell: how near the neighbours are, how hard they press, and
 * whether food comes back.
 */
final class Situation {
    /** An enemy this near the spot is after the nectar. */
    private static final int INTRUDING = 4;

    /** Forgets with a half-life of 35 turns. */
    private static final double MEMORY = 0.98;

    private final Appetite withRaids = Appetite.withRaids();
    private final Appetite inPeace = Appetite.inPeace();
    private boolean hasRaids;
    private int spacing;
    private int lastScore;
    private double pressure;
    private Set<Hex> piles = Set.of();
    private double finds;

    void read(Turn turn) {
        World world = turn.world();
        hasRaids = turn.rules().raidsAllowed();
        spacing = world.enemyAnthills().stream()
                .mapToInt(anthill -> anthill.position().distanceTo(world.spot()))
                .min()
                .orElse(turn.rules().anthillSpacing());
        long intruders = world.enemies().stream()
                .filter(enemy -> enemy.position().distanceTo(world.spot()) <= INTRUDING)
                .count();
        pressure = pressure * MEMORY + 0.1 * intruders + (turn.arena().score() < lastScore ? 1 : 0);
        lastScore = turn.arena().score();
        Set<Hex> newGround = HexSet.copyOf(world.terrain().changed());
        int found = world.food().stream()
                .filter(food -> !piles.contains(food.position()) && !newGround.contains(food.position()))
                .mapToInt(food -> food.amount() * turn.rules().calories(food.kind()))
                .sum();
        finds = finds * MEMORY + (1 - MEMORY) * found;
        piles = HexSet.copyOf(world.food().stream().map(Food::position).toList());
    }

    /** Returns the calories a turn that have lately turned up on known ground: regrowth, and the loads of the dead. */
    double finds() {
        return finds;
    }

    /** Returns the distance to the nearest neighbour, or the usual one until that is found. */
    int spacing() {
        return spacing;
    }

    /** Counts recent thefts, and recent intruders at a tenth each. */
    double pressure() {
        return pressure;
    }

    Appetite appetite() {
        return hasRaids ? withRaids : inPeace;
    }
}

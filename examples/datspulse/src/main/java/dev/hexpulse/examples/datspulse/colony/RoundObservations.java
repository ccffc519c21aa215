package dev.hexpulse.examples.datspulse.colony;

import dev.hexpulse.client.Turn;
import dev.hexpulse.client.world.World;
import dev.hexpulse.hexgrid.Hex;
import dev.hexpulse.hexgrid.collect.HexSet;
import dev.hexpulse.protocol.Food;
import java.util.Set;

/**
 * What the team has observed about this round: how near the neighbours are, how often they steal, and whether food
 * grows back.
 */
final class RoundObservations {
    /** An enemy within this distance of the spot is probably trying to steal nectar. */
    private static final int INTRUDER_RADIUS = 4;

    /** The factor of an exponential moving average, with a half-life of 35 turns. */
    private static final double DECAY = 0.98;

    private final ForagingSettings withRaids = ForagingSettings.withRaids();
    private final ForagingSettings inPeace = ForagingSettings.inPeace();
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
                .filter(enemy -> enemy.position().distanceTo(world.spot()) <= INTRUDER_RADIUS)
                .count();
        pressure = pressure * DECAY + 0.1 * intruders + (turn.arena().score() < lastScore ? 1 : 0);
        lastScore = turn.arena().score();
        Set<Hex> newGround = HexSet.copyOf(world.terrain().changed());
        int found = world.food().stream()
                .filter(food -> !piles.contains(food.position()) && !newGround.contains(food.position()))
                .mapToInt(food -> food.amount() * turn.rules().calories(food.kind()))
                .sum();
        finds = finds * DECAY + (1 - DECAY) * found;
        piles = HexSet.copyOf(world.food().stream().map(Food::position).toList());
    }

    /**
     * Returns the calories per turn that have recently appeared on known ground: new piles, and the loads of dead ants.
     */
    double finds() {
        return finds;
    }

    /** Returns the distance to the nearest neighbour, or the usual one until that is found. */
    int spacing() {
        return spacing;
    }

    /**
     * Returns how much enemies threaten our nectar. Each recent theft adds 1, and each turn of an intruder adds 0.1.
     */
    double pressure() {
        return pressure;
    }

    ForagingSettings foragingSettings() {
        return hasRaids ? withRaids : inPeace;
    }
}

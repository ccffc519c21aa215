package dev.hexpulse.examples.ants;

import dev.hexpulse.harness.game.Knob;
import dev.hexpulse.harness.game.Strategy;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.function.IntPredicate;
import org.jspecify.annotations.Nullable;

/**
 * The bot {@code strategist}, the strongest here. It uses stochastic hill climbing: it changes its plan at random,
 * simulates a few turns with the referee's rules, and keeps the change unless the result is worse.
 */
final class StrategistBot implements Strategy<Position, String> {
    private static final double VICTORY = 1e6;

    /** The number of turns to simulate. */
    private final int horizon = Knob.whole("horizon", 5, 4, 16);

    /**
     * The weight of a lead in ants. That lead, as a share of all ants, is multiplied by this and by the crystals that
     * are left.
     */
    private final double worthOfAnts = Knob.real("worthOfAnts", 1.604, 0, 3);

    /** The extra value of a point for each turn that it is gained earlier. */
    private final double haste = Knob.real("haste", 0.3875, 0, 0.5);

    private final IntPredicate mayTry;
    private final Random random = new Random(1);
    private @Nullable HarvestPlan plan;

    /**
     * Before each try, the bot calls {@code mayTry} with the number of tries so far. It stops when that returns false.
     */
    StrategistBot(IntPredicate mayTry) {
        this.mayTry = mayTry;
    }

    @Override
    public String act(Position position) {
        HarvestPlan best = (plan == null ? HarvestPlan.nearestFirst(position) : plan).withoutEmpty(position);
        List<int[]> enemy = expectedEnemy(position, best);
        double bestValue = value(position, best, enemy);
        for (int tries = 0; mayTry.test(tries) && !best.order().isEmpty(); tries++) {
            HarvestPlan other = random.nextBoolean()
                    ? best.mutated(random)
                    : best.mutated(random).mutated(random);
            double value = value(position, other, enemy);
            if (value >= bestValue) {
                best = other;
                bestValue = value;
            }
        }
        plan = best;
        return BeaconCommands.placing(best.beacons(position));
    }

    /**
     * Predicts the enemy's beacons for each simulated turn. It assumes that the enemy plays like {@code harvester}, and
     * does not react to changes in our plan.
     */
    private List<int[]> expectedEnemy(Position now, HarvestPlan ours) {
        Position position = now.seenBy(0);
        List<int[]> beacons = new ArrayList<>();
        while (beacons.size() < horizon) {
            beacons.add(HarvesterBot.beacons(position, 1));
            position.playTurn(ours.beacons(position), beacons.get(beacons.size() - 1));
        }
        return beacons;
    }

    private double value(Position now, HarvestPlan ours, List<int[]> enemy) {
        Position position = now.seenBy(0);
        double leads = 0;
        for (int turn = 0; turn < enemy.size() && !position.isOver(); turn++) {
            position.playTurn(ours.beacons(position), enemy.get(turn));
            leads += expectedLead(position);
        }
        int played = position.turn - now.turn;
        int lead = position.points[0] - position.points[1];
        double expectedLead = expectedLead(position);
        double decided = position.isOver()
                ? VICTORY
                        * Math.signum(lead == 0 ? position.antsOf(0) - position.antsOf(1) : lead)
                        * (2 * horizon - played)
                : 0;
        return expectedLead + haste * (leads + (horizon - played) * expectedLead) + decided;
    }

    private double expectedLead(Position position) {
        int mine = position.antsOf(0);
        int theirs = position.antsOf(1);
        return position.points[0]
                - position.points[1]
                + worthOfAnts * position.crystalsLeft() * (mine - theirs) / (mine + theirs);
    }
}

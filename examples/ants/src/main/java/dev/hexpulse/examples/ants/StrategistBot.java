package dev.hexpulse.examples.ants;

import dev.hexpulse.gametree.Annealing;
import dev.hexpulse.gametree.PlanResult;
import dev.hexpulse.harness.game.BudgetedStrategy;
import dev.hexpulse.harness.game.Knob;
import dev.hexpulse.harness.game.TurnContext;
import dev.hexpulse.harness.picture.Canvas;
import dev.hexpulse.harness.picture.Overlay;
import dev.hexpulse.hexgrid.Hex;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * The bot {@code strategist}, the strongest here. It uses {@link Annealing} at the temperature 0, which is hill
 * climbing: it changes its plan at random, simulates a few turns with the referee's rules, and keeps the change unless
 * the result is worse.
 */
final class StrategistBot implements BudgetedStrategy<Position, String> {
    /** The plans to try on each turn of a tournament. They take about a tenth of the time limit. */
    static final int TRIES = 100;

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

    private final int tries;
    private @Nullable HarvestPlan plan;
    private List<Hex> hexes = List.of();
    private int[] strengths = {};

    /** Takes the number of plans to try on each turn, unless the bot is on the clock. */
    StrategistBot(int tries) {
        this.tries = tries;
    }

    @Override
    public String actWith(Position position, TurnContext turn) {
        HarvestPlan best = (plan == null ? HarvestPlan.nearestFirst(position) : plan).withoutEmpty(position);
        if (!best.order().isEmpty()) {
            List<int[]> enemy = expectedEnemy(position, best);
            PlanResult<HarvestPlan> result = Annealing.of(HarvestPlan::mutated)
                    .withSeed(turn.seed() + position.turn)
                    .search(best, tried -> value(position, tried, enemy), turn.budget(tries));
            turn.note(result);
            best = result.plan();
        }
        plan = best;
        hexes = position.board.hexes;
        strengths = best.beacons(position);
        return BeaconCommands.placing(strengths);
    }

    @Override
    public void draw(Canvas canvas) {
        Overlay<Hex> layer = canvas.pointyHexes().layer("beacons");
        for (int cell = 0; cell < strengths.length; cell++) {
            if (strengths[cell] > 0) {
                layer.mark(hexes.get(cell), "white");
            }
        }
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

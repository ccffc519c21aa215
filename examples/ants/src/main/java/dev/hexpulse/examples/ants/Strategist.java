package dev.hexpulse.examples.ants;

import dev.hexpulse.harness.game.Knob;
import dev.hexpulse.harness.game.Strategy;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.function.IntPredicate;
import org.jspecify.annotations.Nullable;

/**
 * The strong bot. It varies its agenda, plays each variant some turns ahead on the referee's own rules, and keeps the
 * best.
 */
final class Strategist implements Strategy<Position, String> {
    private static final double VICTORY = 1e6;

    /** The turns that are played ahead. */
    private final int horizon = Knob.whole("horizon", 5, 4, 16);

    /** How much of the crystals that are left a side's share of the ants is expected to bring. */
    private final double worthOfAnts = Knob.real("worthOfAnts", 1.604, 0, 3);

    /** What a point is worth for each turn that it comes earlier. */
    private final double haste = Knob.real("haste", 0.3875, 0, 0.5);

    private final IntPredicate mayTry;
    private final Random random = new Random(1);
    private @Nullable Agenda agenda;

    /** Asks, with the number of tries so far, whether there is time for another. */
    Strategist(IntPredicate mayTry) {
        this.mayTry = mayTry;
    }

    @Override
    public String act(Position position) {
        Agenda best = (agenda == null ? Agenda.nearestFirst(position) : agenda).withoutEmpty(position);
        List<int[]> enemy = expectedEnemy(position, best);
        double bestWorth = worth(position, best, enemy);
        for (int tries = 0; mayTry.test(tries) && !best.order().isEmpty(); tries++) {
            Agenda other = random.nextBoolean()
                    ? best.varied(random)
                    : best.varied(random).varied(random);
            double worth = worth(position, other, enemy);
            if (worth >= bestWorth) {
                best = other;
                bestWorth = worth;
            }
        }
        agenda = best;
        return Answer.placing(best.beacons(position));
    }

    /** The enemy is taken for a greedy harvester that does not react to our variants. */
    private List<int[]> expectedEnemy(Position now, Agenda ours) {
        Position position = now.seenBy(0);
        List<int[]> beacons = new ArrayList<>();
        while (beacons.size() < horizon) {
            beacons.add(Harvester.beacons(position, 1));
            position.playTurn(ours.beacons(position), beacons.get(beacons.size() - 1));
        }
        return beacons;
    }

    private double worth(Position now, Agenda ours, List<int[]> enemy) {
        Position position = now.seenBy(0);
        double leads = 0;
        for (int turn = 0; turn < enemy.size() && !position.isOver(); turn++) {
            position.playTurn(ours.beacons(position), enemy.get(turn));
            leads += outlook(position);
        }
        int played = position.turn - now.turn;
        int lead = position.points[0] - position.points[1];
        double outlook = outlook(position);
        double decided = position.isOver()
                ? VICTORY
                        * Math.signum(lead == 0 ? position.antsOf(0) - position.antsOf(1) : lead)
                        * (2 * horizon - played)
                : 0;
        return outlook + haste * (leads + (horizon - played) * outlook) + decided;
    }

    private double outlook(Position position) {
        int mine = position.antsOf(0);
        int theirs = position.antsOf(1);
        return position.points[0]
                - position.points[1]
                + worthOfAnts * position.crystalsLeft() * (mine - theirs) / (mine + theirs);
    }
}

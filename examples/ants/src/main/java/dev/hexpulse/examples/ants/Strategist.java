package dev.hexpulse.examples.ants;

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
    private static final int HORIZON = 10;

    /** How much of the crystals that are left a side's share of the ants is expected to bring. */
    private static final double WORTH_OF_ANTS = 1.0;

    /** What a point is worth for each turn that it comes earlier. */
    private static final double HASTE = 0.1;

    private static final double VICTORY = 1e6;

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
    private static List<int[]> expectedEnemy(Position now, Agenda ours) {
        Position position = now.seenBy(0);
        List<int[]> beacons = new ArrayList<>();
        while (beacons.size() < HORIZON) {
            beacons.add(Harvester.beacons(position, 1));
            position.playTurn(ours.beacons(position), beacons.get(beacons.size() - 1));
        }
        return beacons;
    }

    private static double worth(Position now, Agenda ours, List<int[]> enemy) {
        Position position = now.seenBy(0);
        double leads = 0;
        for (int turn = 0; turn < enemy.size() && !position.isOver(); turn++) {
            position.playTurn(ours.beacons(position), enemy.get(turn));
            int mine = position.antsOf(0);
            int theirs = position.antsOf(1);
            leads += position.points[0]
                    - position.points[1]
                    + WORTH_OF_ANTS * position.crystalsLeft() * (mine - theirs) / (mine + theirs);
        }
        int played = position.turn - now.turn;
        int mine = position.antsOf(0);
        int theirs = position.antsOf(1);
        double lead = position.points[0] - position.points[1];
        double outlook = lead + WORTH_OF_ANTS * position.crystalsLeft() * (mine - theirs) / (mine + theirs);
        double decided = position.isOver()
                ? VICTORY * Math.signum(lead == 0 ? mine - theirs : lead) * (2 * HORIZON - played)
                : 0;
        return outlook + HASTE * (leads + (HORIZON - played) * outlook) + decided;
    }
}

package dev.hexpulse.examples.datspulse.colony;

import dev.hexpulse.client.Bot;
import dev.hexpulse.client.Turn;
import java.util.List;

/**
 * The strongest example bot. It is split into roles. On each turn the roles take the ants that they need, the most
 * urgent role first.
 *
 * <p>Three facts of the game explain the strategy. First, an anthill accepts only about one ant of each kind per turn,
 * so with a dozen workers a long walk costs little and a small load costs a lot. Second, ants never regain health, and
 * only one ant is born per turn. Third, once the piles are gone, the only food left is the nectar in the anthills.
 */
public final class Colony implements Bot {
    private final RoundObservations observations = new RoundObservations();
    private final HealthLossEstimator healthLoss = new HealthLossEstimator(observations);
    private final Guards guards = new Guards(observations);
    private final Scouts scouts = new Scouts(observations);

    private final Patrol patrol = new Patrol(observations);
    private final FightPlanner fights = new FightPlanner();
    private final Army army = new Army();
    private final ArmyPlanner armyPlanner = new ArmyPlanner(army);
    private final RaidPlanner raids = new RaidPlanner(healthLoss);
    private final FoodAssignment foodAssignment = new FoodAssignment(observations, healthLoss);

    @Override
    public void play(Turn turn) {
        observations.read(turn);
        healthLoss.learn(turn);
        List<RaidTarget> raidTargets = raids.learn(turn);

        UnassignedAnts unassigned = new UnassignedAnts(turn);
        guards.post(turn, unassigned);
        fights.fight(turn, unassigned, army);
        army.lead(turn, unassigned, raidTargets);

        scouts.send(turn, unassigned, raidTargets);
        if (!army.isOnFinalAttack()) {
            raids.send(turn, unassigned, !armyPlanner.isSavingUp());
        }
        foodAssignment.send(turn, unassigned);
        armyPlanner.recruit(turn, unassigned, raidTargets);
        patrol.send(turn, unassigned);
        IdleAnts.send(turn, unassigned);
    }
}

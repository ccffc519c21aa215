package dev.hexpulse.examples.datspulse.colony;

import dev.hexpulse.client.Bot;
import dev.hexpulse.client.Turn;
import java.util.List;

/**
 * Each turn the roles take the ants that they need, the most urgent role first.
 *
 * <p>Three facts shape them all. An anthill takes in only about one ant of each kind a turn, so once there are a dozen
 * workers a walk costs little and a poor load costs a lot. Health never returns, and only one ant is born a turn. And
 * when the land is bare, the only food left is the nectar in the anthills.
 */
public final class Colony implements Bot {
    private final Situation situation = new Situation();
    private final Attrition attrition = new Attrition(situation);
    private final Guards guards = new Guards(situation);
    private final Scouts scouts = new Scouts(situation);

    private final Patrol patrol = new Patrol(situation);
    private final Melee melee = new Melee();
    private final Army army = new Army();
    private final Campaign campaign = new Campaign(army);
    private final Raids raids = new Raids(attrition);
    private final Harvest harvest = new Harvest(situation, attrition);

    @Override
    public void play(Turn turn) {
        situation.read(turn);
        attrition.learn(turn);
        List<Victim> victims = raids.learn(turn);

        Crew crew = new Crew(turn);
        guards.post(turn, crew);
        melee.fight(turn, crew, army);
        army.lead(turn, crew, victims);

        scouts.send(turn, crew, victims);
        if (!army.isOnLastMarch()) {
            raids.send(turn, crew, !campaign.isSavingUp());
        }
        harvest.send(turn, crew);
        campaign.recruit(turn, crew, victims);
        patrol.send(turn, crew);
        Reserve.send(turn, crew);
    }
}

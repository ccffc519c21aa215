package dev.hexpulse.examples.aic21;

import dev.hexpulse.harness.game.Strategy;
import dev.hexpulse.pathfinding.Goal;
import dev.hexpulse.pathfinding.Grid;
import dev.hexpulse.pathfinding.Grids;
import dev.hexpulse.pathfinding.Square;
import java.util.Comparator;
import java.util.Optional;
import java.util.Random;

/**
 * The bot {@code greedy}, which never uses the chat. A worker fetches the nearest pile that it has seen, and a soldier
 * walks to the enemy's base.
 */
final class GreedyBot implements Strategy<View, Answer> {
    private final Briefing briefing;
    private final Random random;
    private final Grid<Square> torus;
    private final KnownMap knownMap;
    private Square exploreTarget;
    private int turn;

    GreedyBot(Briefing briefing, Random random) {
        this.briefing = briefing;
        this.random = random;
        torus = Grids.torus(briefing.mapWidth(), briefing.mapHeight());
        knownMap = new KnownMap(torus, briefing);
        exploreTarget = briefing.base();
    }

    @Override
    public Answer act(View view) {
        knownMap.addView(++turn, view);
        if (knownMap.ground.get(exploreTarget).isPresent()) {
            exploreTarget = new Square(random.nextInt(briefing.mapWidth()), random.nextInt(briefing.mapHeight()));
        }
        Navigator navigator = new Navigator(torus, briefing, knownMap, view);
        Optional<Goal<Square>> goal = briefing.antType() == AntType.SOLDIER
                ? knownMap.enemyBase().map(base -> Goal.within(base, briefing.attackDistance()))
                : view.currentResourceValue() > 0
                        ? Optional.of(Goal.at(briefing.base()))
                        : knownMap.piles.asMap().keySet().stream()
                                .min(Comparator.comparingInt(navigator::cost))
                                .map(Goal::at);
        return Answer.of(
                briefing.direction(view.position(), navigator.step(goal.orElse(Goal.at(exploreTarget)))),
                Optional.empty());
    }
}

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
 * A greedy ant that never talks: a worker fetches the nearest pile that it has seen, and a soldier goes for the enemy's
 * base.
 */
final class Loner implements Strategy<View, Answer> {
    private final Briefing briefing;
    private final Random dice;
    private final Grid<Square> torus;
    private final Atlas atlas;
    private Square outing;
    private int turn;

    Loner(Briefing briefing, Random dice) {
        this.briefing = briefing;
        this.dice = dice;
        torus = Grids.torus(briefing.mapWidth(), briefing.mapHeight());
        atlas = new Atlas(torus, briefing);
        outing = briefing.base();
    }

    @Override
    public Answer act(View view) {
        atlas.see(++turn, view);
        if (atlas.ground.get(outing).isPresent()) {
            outing = new Square(dice.nextInt(briefing.mapWidth()), dice.nextInt(briefing.mapHeight()));
        }
        Ways ways = new Ways(torus, briefing, atlas, view);
        Optional<Goal<Square>> goal = briefing.antType() == Caste.SOLDIER
                ? atlas.enemyBase().map(base -> Goal.within(base, briefing.attackDistance()))
                : view.currentResourceValue() > 0
                        ? Optional.of(Goal.at(briefing.base()))
                        : atlas.piles.asMap().keySet().stream()
                                .min(Comparator.comparingInt(ways::cost))
                                .map(Goal::at);
        return Answer.of(briefing.way(view.position(), ways.step(goal.orElse(Goal.at(outing)))), Optional.empty());
    }
}

package dev.hexpulse.examples.aic21;

import static java.util.Comparator.comparingInt;

import dev.hexpulse.harness.game.Strategy;
import dev.hexpulse.hexgrid.memory.Seen;
import dev.hexpulse.pathfinding.DistanceField;
import dev.hexpulse.pathfinding.Goal;
import dev.hexpulse.pathfinding.Grid;
import dev.hexpulse.pathfinding.Grids;
import dev.hexpulse.pathfinding.Square;
import java.util.Map;
import java.util.Optional;
import java.util.Random;
import java.util.function.ToIntFunction;

/** The mind of one ant. Workers fetch bread for more workers, and then grass for soldiers. */
final class AntBot implements Strategy<View, Answer> {

    private static final int TOP_UP_WITHIN = 4;
    private final Tactics tactics;

    private final Briefing briefing;
    private final Grid<Square> torus;
    private final Atlas atlas;
    private final Gossip gossip;
    private final Siege siege;
    private final Random dice;

    /** Each ant leans towards a place of its own, so that they fan out without agreeing on it. */
    private Square leaning;

    static Strategy<Question, Answer> create(long seed) {
        Tactics tactics = new Tactics();
        return Question.mind(seed, (briefing, dice) -> new AntBot(tactics, briefing, dice));
    }

    AntBot(Tactics tactics, Briefing briefing, Random dice) {
        this.tactics = tactics;
        this.briefing = briefing;
        this.dice = dice;
        torus = Grids.torus(briefing.mapWidth(), briefing.mapHeight());
        atlas = new Atlas(torus, briefing);
        gossip = new Gossip(torus, briefing, atlas);
        siege = new Siege(tactics, torus, briefing, dice);
        leaning = anywhere();
    }

    @Override
    public Answer act(View view) {
        if (!torus.contains(view.position())) {
            return Answer.NONE;
        }
        int turn = gossip.listen(view);

        atlas.see(turn, view);
        Ways ways = new Ways(torus, briefing, atlas, view);
        Optional<Square> enemyBase = atlas.enemyBase();
        boolean callsCharge = false;
        Square next;
        if (briefing.antType() == Caste.WORKER) {
            next = work(view, ways, turn);
        } else if (siege.givesWay(view)) {
            next = view.position();
        } else if (enemyBase.isPresent()) {
            callsCharge = siege.isTimeToCharge(view, enemyBase.get(), turn);
            next = siege.step(view, ways, enemyBase.get(), callsCharge || gossip.turnsSinceCharge() <= 2);
        } else {
            next = explore(ways);
        }
        return Answer.of(briefing.way(view.position(), next), gossip.tell(view.position(), callsCharge));
    }

    private Square work(View view, Ways ways, int turn) {
        Map<Square, Seen<Resource>> piles = atlas.piles.asMap();
        if (view.currentResourceValue() > 0) {
            return ways.step(Goal.at(piles.keySet().stream()
                    .filter(pile -> view.currentResourceValue() < Foraging.FULL_LOAD
                            && atlas.piles.get(pile).equals(Optional.of(view.currentResourceType()))
                            && ways.cost(pile) <= TOP_UP_WITHIN)
                    .min(comparingInt(ways::cost))
                    .orElse(briefing.base())));
        }
        Resource wanted = turn
                                + atlas.enemyBase()
                                        .map(base -> atlas.steps(briefing.base(), base))
                                        .orElse(0)
                        < tactics.grassFrom
                ? Resource.BREAD
                : Resource.GRASS;
        DistanceField<Square> home = Ways.loadedWayHome(torus, atlas, briefing.base());
        ToIntFunction<Square> trip = pile -> ways.cost(pile)
                + home.cost(pile).orElse(1_000_000)
                + (atlas.piles.get(pile).equals(Optional.of(wanted)) ? 0 : tactics.wrongKind)
                + (int) (tactics.fanning * torus.distance(pile, leaning));
        return piles.keySet().stream()
                .min(comparingInt(trip))
                .filter(pile -> trip.applyAsInt(pile)
                        <= (atlas.ground.frontier().isEmpty() ? 1_000 : tactics.longestTrip + turn / 2))
                .map(pile -> ways.step(Goal.at(pile)))
                .orElseGet(() -> explore(ways));
    }

    private Square explore(Ways ways) {
        if (atlas.ground.get(leaning).isPresent()) {
            leaning = anywhere();
        }
        return ways.step(Goal.at(atlas.ground.frontier().stream()
                .min(comparingInt(cell -> ways.cost(cell) + torus.distance(cell, leaning)))
                .orElse(leaning)));
    }

    private Square anywhere() {
        return new Square(dice.nextInt(briefing.mapWidth()), dice.nextInt(briefing.mapHeight()));
    }
}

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

/**
 * The example bot, which controls one ant. Workers fetch bread for more workers, and later grass for soldiers. Soldiers
 * attack the enemy's base.
 */
final class AntBot implements Strategy<View, Answer> {

    private static final int MAX_COST_TO_FILL_LOAD = 4;
    private final BotParameters parameters;

    private final Briefing briefing;
    private final Grid<Square> torus;
    private final KnownMap knownMap;
    private final TeamChat chat;
    private final BaseAttack baseAttack;
    private final Random random;

    /** A random cell. The ant prefers targets near it, so the ants spread out without having to agree on it. */
    private Square preferredCell;

    static Strategy<AntInput, Answer> create(long seed) {
        BotParameters parameters = new BotParameters();
        return AntInput.createdOnBriefing(seed, (briefing, random) -> new AntBot(parameters, briefing, random));
    }

    AntBot(BotParameters parameters, Briefing briefing, Random random) {
        this.parameters = parameters;
        this.briefing = briefing;
        this.random = random;
        torus = Grids.torus(briefing.mapWidth(), briefing.mapHeight());
        knownMap = new KnownMap(torus, briefing);
        chat = new TeamChat(torus, briefing, knownMap);
        baseAttack = new BaseAttack(parameters, torus, briefing, random);
        preferredCell = randomCell();
    }

    @Override
    public Answer act(View view) {
        if (!torus.contains(view.position())) {
            return Answer.NONE;
        }
        int turn = chat.read(view);

        knownMap.addView(turn, view);
        Navigator navigator = new Navigator(torus, briefing, knownMap, view);
        Optional<Square> enemyBase = knownMap.enemyBase();
        boolean signalsAttack = false;
        Square next;
        if (briefing.antType() == AntType.WORKER) {
            next = work(view, navigator, turn);
        } else if (baseAttack.waitsToSeparate(view)) {
            next = view.position();
        } else if (enemyBase.isPresent()) {
            signalsAttack = baseAttack.isTimeToAttack(view, enemyBase.get(), turn);
            next = baseAttack.step(
                    view, navigator, enemyBase.get(), signalsAttack || chat.turnsSinceAttackSignal() <= 2);
        } else {
            next = explore(navigator);
        }
        return Answer.of(briefing.direction(view.position(), next), chat.nextMessage(view.position(), signalsAttack));
    }

    private Square work(View view, Navigator navigator, int turn) {
        Map<Square, Seen<Resource>> piles = knownMap.piles.asMap();
        if (view.currentResourceValue() > 0) {
            return navigator.step(Goal.at(piles.keySet().stream()
                    .filter(pile -> view.currentResourceValue() < Foraging.FULL_LOAD
                            && knownMap.piles.get(pile).equals(Optional.of(view.currentResourceType()))
                            && navigator.cost(pile) <= MAX_COST_TO_FILL_LOAD)
                    .min(comparingInt(navigator::cost))
                    .orElse(briefing.base())));
        }
        Resource wanted = turn
                                + knownMap.enemyBase()
                                        .map(base -> knownMap.steps(briefing.base(), base))
                                        .orElse(0)
                        < parameters.grassFrom
                ? Resource.BREAD
                : Resource.GRASS;
        DistanceField<Square> home = Navigator.loadedWayHome(torus, knownMap, briefing.base());
        ToIntFunction<Square> tripCost = pile -> navigator.cost(pile)
                + home.cost(pile).orElse(1_000_000)
                + (knownMap.piles.get(pile).equals(Optional.of(wanted)) ? 0 : parameters.wrongKind)
                + (int) (parameters.fanning * torus.distance(pile, preferredCell));
        return piles.keySet().stream()
                .min(comparingInt(tripCost))
                .filter(pile -> tripCost.applyAsInt(pile)
                        <= (knownMap.ground.frontier().isEmpty() ? 1_000 : parameters.longestTrip + turn / 2))
                .map(pile -> navigator.step(Goal.at(pile)))
                .orElseGet(() -> explore(navigator));
    }

    private Square explore(Navigator navigator) {
        if (knownMap.ground.get(preferredCell).isPresent()) {
            preferredCell = randomCell();
        }
        return navigator.step(Goal.at(knownMap.ground.frontier().stream()
                .min(comparingInt(cell -> navigator.cost(cell) + torus.distance(cell, preferredCell)))
                .orElse(preferredCell)));
    }

    private Square randomCell() {
        return new Square(random.nextInt(briefing.mapWidth()), random.nextInt(briefing.mapHeight()));
    }
}

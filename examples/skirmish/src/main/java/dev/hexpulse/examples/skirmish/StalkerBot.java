package dev.hexpulse.examples.skirmish;

import static java.util.Comparator.comparingInt;

import dev.hexpulse.harness.game.Strategy;
import dev.hexpulse.harness.picture.Canvas;
import dev.hexpulse.harness.picture.Overlay;
import dev.hexpulse.hexgrid.Hex;
import dev.hexpulse.hexgrid.collect.HexIntMap;
import dev.hexpulse.hexgrid.collect.HexSet;
import dev.hexpulse.hexgrid.memory.Seen;
import dev.hexpulse.pathfinding.Goal;
import dev.hexpulse.pathfinding.Route;
import java.util.List;
import java.util.Map;
import java.util.Set;

/**
 * The bot {@code stalker}. It keeps its archers together. While an enemy is in view, each archer shoots from the safest
 * hex that it can reach, or else walks towards a shot. Otherwise the archers avoid the hexes that remembered enemies
 * could shoot at.
 */
final class StalkerBot implements Strategy<View, Map<Archer, List<Hex>>> {
    private static final int SHOT_VALUE = 100;
    private static final int THREAT_PENALTY = 3;

    private final Navigator navigator = new Navigator();

    @Override
    public Map<Archer, List<Hex>> act(View view) {
        navigator.update(view);
        Hex leader = view.own().get(0).position();
        if (navigator.enemies.sightings().isEmpty()) {
            Hex destination = navigator
                    .pathfinder
                    .find(leader, navigator.attackGoal(view))
                    .route()
                    .map(Route::end)
                    .orElse(leader);
            return navigator.planMoves(
                    view, archer -> archer.position().equals(leader) ? Goal.at(destination) : Goal.within(leader, 1));
        }
        HexIntMap danger = danger();
        Set<Hex> taken = HexSet.copyOf(view.own().stream().map(Archer::position).toList());
        return navigator.planMoves(view, archer -> {
            Hex best = navigator.walking(view).range(archer.position(), Archer.MOVEMENT_POINTS).cells().stream()
                    .filter(hex -> hex.equals(archer.position()) || !taken.contains(hex))
                    .max(comparingInt(hex -> shotValue(hex, view)
                            - THREAT_PENALTY * danger.getOrDefault(hex, 0)
                            - hex.distanceTo(leader)))
                    .orElseThrow();
            if (!view.enemies().isEmpty() && shotValue(best, view) == 0) {
                // An archer that stayed back would leave its teammates to fight outnumbered.
                return navigator.attackGoal(view);
            }
            taken.add(best);
            return Goal.at(best);
        });
    }

    @Override
    public void draw(Canvas canvas) {
        Overlay<Hex> layer = canvas.flatHexes().layer("danger");
        HexIntMap danger = danger();
        danger.keySet().stream()
                .filter(hex -> navigator.ground.get(hex).isPresent())
                .forEach(hex -> layer.heat(hex, danger.getOrDefault(hex, 0)));
    }

    /**
     * Returns the value of shooting from a hex. The weakest enemy in range decides it, so that the archers focus on one
     * target.
     */
    private int shotValue(Hex hex, View view) {
        return view.enemies().stream()
                .filter(enemy -> navigator.canShoot(hex, enemy.position()))
                .mapToInt(enemy -> SHOT_VALUE - 10 * enemy.health())
                .max()
                .orElse(0);
    }

    /** Counts for each hex the enemies that could walk and then shoot at it in one turn. */
    private HexIntMap danger() {
        HexIntMap danger = new HexIntMap();
        for (Seen<Archer> sighting : navigator.enemies.sightings()) {
            Set<Hex> covered = new HexSet();
            for (Hex from : navigator
                    .pathfinder
                    .range(sighting.value().position(), Archer.MOVEMENT_POINTS)
                    .cells()) {
                covered.addAll(navigator.sight.fieldOfView(from, Archer.RANGE));
            }
            covered.forEach(hex -> danger.add(hex, 1));
        }
        return danger;
    }
}

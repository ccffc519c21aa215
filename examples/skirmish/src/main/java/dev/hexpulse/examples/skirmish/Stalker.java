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
 * Keeps its archers together. While an enemy is in view, each archer shoots from the safest hex that it can reach, or
 * else walks towards a shot. Otherwise the archers avoid the hexes that remembered enemies could shoot at.
 */
final class Stalker implements Strategy<View, Map<Archer, List<Hex>>> {
    private static final int SHOT = 100;
    private static final int THREAT = 3;

    private final Scouting scouting = new Scouting();

    @Override
    public Map<Archer, List<Hex>> act(View view) {
        scouting.update(view);
        Hex leader = view.own().get(0).position();
        if (scouting.enemies.sightings().isEmpty()) {
            Hex aim = scouting.ways
                    .find(leader, scouting.hunt(view))
                    .route()
                    .map(Route::end)
                    .orElse(leader);
            return scouting.march(
                    view, archer -> archer.position().equals(leader) ? Goal.at(aim) : Goal.within(leader, 1));
        }
        HexIntMap danger = danger();
        Set<Hex> taken = HexSet.copyOf(view.own().stream().map(Archer::position).toList());
        return scouting.march(view, archer -> {
            Hex best = scouting.walking(view).range(archer.position(), Archer.MOVEMENT_POINTS).cells().stream()
                    .filter(hex -> hex.equals(archer.position()) || !taken.contains(hex))
                    .max(comparingInt(
                            hex -> worth(hex, view) - THREAT * danger.getOrDefault(hex, 0) - hex.distanceTo(leader)))
                    .orElseThrow();
            if (!view.enemies().isEmpty() && worth(best, view) == 0) {
                // An archer that stayed back would leave its teammates to fight outnumbered.
                return scouting.hunt(view);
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
                .filter(hex -> scouting.ground.get(hex).isPresent())
                .forEach(hex -> layer.heat(hex, danger.getOrDefault(hex, 0)));
    }

    /** The weakest enemy in range decides, so that the archers finish one off together. */
    private int worth(Hex hex, View view) {
        return view.enemies().stream()
                .filter(enemy -> scouting.canShoot(hex, enemy.position()))
                .mapToInt(enemy -> SHOT - 10 * enemy.health())
                .max()
                .orElse(0);
    }

    /** Counts for each hex the enemies that could walk to a shot at it. */
    private HexIntMap danger() {
        HexIntMap danger = new HexIntMap();
        for (Seen<Archer> sighting : scouting.enemies.sightings()) {
            Set<Hex> covered = new HexSet();
            for (Hex stand : scouting.ways
                    .range(sighting.value().position(), Archer.MOVEMENT_POINTS)
                    .cells()) {
                covered.addAll(scouting.sight.fieldOfView(stand, Archer.RANGE));
            }
            covered.forEach(hex -> danger.add(hex, 1));
        }
        return danger;
    }
}

package dev.hexpulse.examples.codetroopers;

import static java.util.Comparator.comparingInt;
import static java.util.stream.Collectors.toMap;
import static java.util.stream.Collectors.toSet;

import dev.hexpulse.hexgrid.memory.MapMemory;
import dev.hexpulse.hexgrid.memory.Seen;
import dev.hexpulse.hexgrid.memory.ThingMemory;
import dev.hexpulse.hexgrid.memory.UnitMemory;
import dev.hexpulse.pathfinding.Square;
import java.util.List;
import java.util.Optional;
import java.util.Set;

/**
 * What the squad remembers of enemies, bonuses and cells. Its clock counts troopers' turns, since enemies can move
 * between any two of them.
 */
final class SquadMemory {
    /** Forgets an enemy after this many turns, which is three cycles for a squad of five. */
    private static final int MAX_SIGHTING_AGE = 15;

    /** The assumed speed of an enemy. It can run farther, but seldom does so in one direction. */
    private static final int STEPS_PER_TURN = 1;

    final ThingMemory<Square, Item> bonuses = ThingMemory.of();
    private final Terrain terrain;
    private final List<Square> freeCells;
    private final MapMemory<Square, Boolean> seenCells;
    private final UnitMemory<Square, Trooper> enemies;
    private List<Trooper> inView = List.of();
    private Optional<Square> enemyHint;
    private int clock;

    SquadMemory(Context first) {
        terrain = first.world().terrain();
        freeCells = terrain.freeCells();
        seenCells = MapMemory.of(terrain.grid, free -> free);
        enemies = UnitMemory.builder(terrain.grid, Trooper::position, (Trooper enemy) -> STEPS_PER_TURN)
                .id(enemy -> Optional.of(enemy.id()))
                .maxAge(MAX_SIGHTING_AGE)
                .build();
        // Squads start in opposite corners.
        enemyHint = Optional.of(new Square(terrain.width - 1, terrain.height - 1)
                .minus(first.self().position()));
    }

    void update(World world, boolean newTurn, boolean justAttacked) {
        clock += newTurn ? 1 : 0;
        List<Trooper> squad = world.squad();
        List<Square> inSight = freeCells.stream()
                .filter(cell -> squad.stream()
                        .anyMatch(own ->
                                terrain.reaches(own.visionRange(), own.position(), own.stance(), cell, Stance.PRONE)))
                .toList();
        seenCells.update(clock, List.of(), inSight.stream().collect(toMap(cell -> cell, cell -> true)));
        bonuses.update(
                clock,
                inSight,
                world.bonuses().stream().collect(toMap(World.Bonus::position, World.Bonus::item, (one, other) -> one)));
        if (justAttacked && !newTurn) {
            // No enemy has moved since our attack, so an enemy that has disappeared is dead.
            enemies.forgetIf(inView::contains);
        }
        inView = world.enemies();
        enemies.update(clock, inSight, inView);
        Set<Long> ours = squad.stream().map(Trooper::playerId).collect(toSet());
        enemyHint = world.players().stream()
                .filter(player -> newTurn && !ours.contains(player.id()))
                .flatMap(player -> player.approximatePosition().stream())
                .filter(terrain.grid::contains)
                .findFirst()
                .or(() -> enemyHint)
                .filter(cell -> squad.stream().noneMatch(own -> Terrain.isWithin(own.position(), cell, 3)));
    }

    /** Returns the enemies as they were last seen, in view or not. */
    List<Trooper> threats() {
        return enemies.sightings().stream().map(Seen::value).toList();
    }

    boolean hasNoEnemyPosition() {
        return enemyHint.isEmpty() && enemies.sightings().isEmpty();
    }

    /**
     * Returns where to look for the enemy: near the latest sighting, else at the reported or starting position, else on
     * a cell that the squad has not seen for a long time.
     */
    Square objective(Square leader) {
        return enemies.sightings().stream()
                .sorted(comparingInt(sighting -> sighting.ageAt(clock)))
                .flatMap(sighting -> enemies.possibleCells(sighting, terrain::isFree).stream())
                .findFirst()
                .or(() -> enemyHint)
                .or(() -> freeCells.stream()
                        .min(comparingInt(
                                cell -> seenCells.lastSeen(cell).map(Seen::turn).orElse(0)
                                        + terrain.grid.distance(leader, cell))))
                .orElse(leader);
    }
}

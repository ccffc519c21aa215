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

/** What the squad remembers. Its clock ticks with each trooper's turn, since enemies move between any two of them. */
final class Intelligence {
    /** Three rounds of a full squad. */
    private static final int SIGHTING_KEEPS = 15;

    /** An enemy can run farther, but seldom does so in one direction. */
    private static final int STEPS_A_TICK = 1;

    final ThingMemory<Square, Item> bonuses = ThingMemory.of();
    private final Terrain terrain;
    private final List<Square> freeCells;
    private final MapMemory<Square, Boolean> watched;
    private final UnitMemory<Square, Trooper> enemies;
    private List<Trooper> inView = List.of();
    private Optional<Square> lead;
    private int clock;

    Intelligence(Context first) {
        terrain = first.world().terrain();
        freeCells = terrain.freeCells();
        watched = MapMemory.of(terrain.grid, free -> free);
        enemies = UnitMemory.builder(terrain.grid, Trooper::position, (Trooper enemy) -> STEPS_A_TICK)
                .id(enemy -> Optional.of(enemy.id()))
                .maxAge(SIGHTING_KEEPS)
                .build();
        // Squads start in opposite corners.
        lead = Optional.of(new Square(terrain.width - 1, terrain.height - 1)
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
        watched.update(clock, List.of(), inSight.stream().collect(toMap(cell -> cell, cell -> true)));
        bonuses.update(
                clock,
                inSight,
                world.bonuses().stream().collect(toMap(World.Bonus::position, World.Bonus::item, (one, other) -> one)));
        if (justAttacked && !newTurn) {
            // Nobody has moved, so whoever has vanished is dead.
            enemies.forgetIf(inView::contains);
        }
        inView = world.enemies();
        enemies.update(clock, inSight, inView);
        Set<Long> ours = squad.stream().map(Trooper::playerId).collect(toSet());
        lead = world.players().stream()
                .filter(player -> newTurn && !ours.contains(player.id()))
                .flatMap(player -> player.approximatePosition().stream())
                .filter(terrain.grid::contains)
                .findFirst()
                .or(() -> lead)
                .filter(cell -> squad.stream().noneMatch(own -> Terrain.isWithin(own.position(), cell, 3)));
    }

    /** Returns the enemies as they were last seen, in view or not. */
    List<Trooper> threats() {
        return enemies.sightings().stream().map(Seen::value).toList();
    }

    boolean isInTheDark() {
        return lead.isEmpty() && enemies.sightings().isEmpty();
    }

    /**
     * Returns where to look for the enemy: near the latest sighting, or by a report, or where nobody has looked for
     * long.
     */
    Square objective(Square leader) {
        return enemies.sightings().stream()
                .sorted(comparingInt(sighting -> sighting.ageAt(clock)))
                .flatMap(sighting -> enemies.possibleCells(sighting, terrain::isFree).stream())
                .findFirst()
                .or(() -> lead)
                .or(() -> freeCells.stream()
                        .min(comparingInt(
                                cell -> watched.lastSeen(cell).map(Seen::turn).orElse(0)
                                        + terrain.grid.distance(leader, cell))))
                .orElse(leader);
    }
}

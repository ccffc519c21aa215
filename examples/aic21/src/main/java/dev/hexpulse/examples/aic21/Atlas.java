package dev.hexpulse.examples.aic21;

import static java.util.Comparator.comparing;

import dev.hexpulse.hexgrid.memory.MapMemory;
import dev.hexpulse.hexgrid.memory.ThingMemory;
import dev.hexpulse.pathfinding.Grid;
import dev.hexpulse.pathfinding.Square;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;

/** What is known of the map. An ant keeps two: all that it knows, and what the chat has told everyone. */
final class Atlas {
    private static final int LEAST_RIM = 5;

    final MapMemory<Square, Ground> ground;
    final ThingMemory<Square, Resource> piles = ThingMemory.of();
    private final Grid<Square> torus;
    private final Briefing briefing;
    private Optional<Square> enemyBase = Optional.empty();

    Atlas(Grid<Square> torus, Briefing briefing) {
        this.torus = torus;
        this.briefing = briefing;
        ground = MapMemory.of(torus, kind -> kind != Ground.WALL);
    }

    /** Maps are fair, so until somebody has looked there, it is taken to be opposite ours. */
    Optional<Square> enemyBase() {
        return enemyBase.or(() -> Optional.of(opposite(briefing.base()))
                .filter(cell -> ground.get(cell).isEmpty()));
    }

    /** Counts the fewest steps between two cells, whatever lies between them. */
    int steps(Square from, Square to) {
        return seemsWalledIn() ? Math.abs(from.x() - to.x()) + Math.abs(from.y() - to.y()) : torus.distance(from, to);
    }

    private Square opposite(Square cell) {
        return new Square(briefing.mapWidth() - 1, briefing.mapHeight() - 1).minus(cell);
    }

    /**
     * Returns the ground as far as it is known, or can be told from the opposite cell while no wall speaks against
     * that.
     */
    Function<Square, Optional<Ground>> likelyGround() {
        boolean isMirrored = ground.cells().stream()
                .filter(cell -> ground.get(cell).orElseThrow() == Ground.WALL)
                .allMatch(cell -> ground.get(opposite(cell)).orElse(Ground.WALL) == Ground.WALL);
        return cell -> ground.get(cell).or(() -> isMirrored ? ground.get(opposite(cell)) : Optional.empty());
    }

    boolean isOnTheRim(Square cell) {
        return cell.x() == 0
                || cell.y() == 0
                || cell.x() == briefing.mapWidth() - 1
                || cell.y() == briefing.mapHeight() - 1;
    }

    /** Some maps have a wall all round, and there the short way across an edge is a long search for a gap. */
    boolean seemsWalledIn() {
        List<Square> rim = ground.cells().stream().filter(this::isOnTheRim).toList();
        return rim.size() >= LEAST_RIM
                && rim.stream().allMatch(cell -> ground.get(cell).orElseThrow() == Ground.WALL);
    }

    void see(int turn, View view) {
        Map<Square, Ground> cells = new LinkedHashMap<>();
        Map<Square, Resource> found = new LinkedHashMap<>();
        for (View.Cell cell : view.aroundCells()) {
            if (torus.contains(cell.position())) {
                cells.put(cell.position(), cell.cellType());
                if (cell.resourceType() != Resource.NONE && cell.resourceValue() > 0) {
                    found.put(cell.position(), cell.resourceType());
                }
                if (cell.cellType() == Ground.BASE && !cell.position().equals(briefing.base())) {
                    enemyBase = Optional.of(cell.position());
                }
            }
        }
        ground.update(turn, List.of(), cells);
        piles.update(turn, cells.keySet(), found);
        // Only a base shoots farther than a soldier.
        view.attacks().stream()
                .filter(attack -> attack.isAttackerEnemy()
                        && torus.contains(attack.attacker())
                        && torus.distance(attack.attacker(), attack.defender()) > briefing.attackDistance())
                .forEach(attack -> enemyBase = Optional.of(attack.attacker()));
    }

    void hear(int turn, Fact fact) {
        Square cell = fact.cell();
        switch (fact.kind()) {
            case ENEMY_BASE -> enemyBase = Optional.of(cell);
            case GONE -> piles.forget(cell);
            case BREAD -> piles.update(turn, List.of(), Map.of(cell, Resource.BREAD));
            case GRASS -> piles.update(turn, List.of(), Map.of(cell, Resource.GRASS));
            case TRAP -> ground.update(turn, List.of(), Map.of(cell, Ground.TRAP));
            case WALL -> ground.update(turn, List.of(), Map.of(cell, Ground.WALL));
            case SWAMP -> ground.update(turn, List.of(), Map.of(cell, Ground.SWAMP));
            case SURVEYED ->
                torus.within(cell, briefing.viewDistance()).stream()
                        .filter(near -> ground.get(near).isEmpty())
                        .forEach(near -> ground.update(turn, List.of(), Map.of(near, Ground.EMPTY)));
            case CHARGE -> {
                /* It says nothing of the map. */
            }
        }
    }

    /** Lists what this atlas holds and the other lacks, the most urgent first. */
    List<Fact> newsFor(Atlas other) {
        List<Fact> news = new ArrayList<>();
        enemyBase
                .filter(base -> other.enemyBase.isEmpty())
                .ifPresent(base -> news.add(new Fact(Fact.Kind.ENEMY_BASE, base)));
        other.piles.asMap().keySet().stream()
                .filter(cell -> piles.get(cell).isEmpty())
                .forEach(cell -> news.add(new Fact(Fact.Kind.GONE, cell)));
        piles.asMap().forEach((cell, pile) -> {
            if (!other.piles.get(cell).equals(piles.get(cell))) {
                news.add(new Fact(pile.value() == Resource.BREAD ? Fact.Kind.BREAD : Fact.Kind.GRASS, cell));
            }
        });
        Map<Ground, Fact.Kind> worthTelling =
                Map.of(Ground.TRAP, Fact.Kind.TRAP, Ground.WALL, Fact.Kind.WALL, Ground.SWAMP, Fact.Kind.SWAMP);
        for (Square cell : ground.cells()) {
            ground.get(cell)
                    .filter(kind -> other.ground.get(cell).orElse(Ground.EMPTY) != kind)
                    .map(worthTelling::get)
                    .ifPresent(kind -> news.add(new Fact(kind, cell)));
        }
        news.sort(comparing(Fact::kind));
        return news;
    }
}

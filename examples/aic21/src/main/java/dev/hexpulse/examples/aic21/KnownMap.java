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

/**
 * What is known of the map. Each ant keeps two of these: one with all that it knows, and one with only what the chat
 * has told the whole team.
 */
final class KnownMap {
    private static final int MIN_BORDER_CELLS_SEEN = 5;

    final MapMemory<Square, Ground> ground;
    final ThingMemory<Square, Resource> piles = ThingMemory.of();
    private final Grid<Square> torus;
    private final Briefing briefing;
    private Optional<Square> enemyBase = Optional.empty();

    KnownMap(Grid<Square> torus, Briefing briefing) {
        this.torus = torus;
        this.briefing = briefing;
        ground = MapMemory.of(torus, kind -> kind != Ground.WALL);
    }

    /**
     * Returns the enemy's base. Maps are symmetric, so it guesses the cell opposite our base until an ant has seen that
     * cell.
     */
    Optional<Square> enemyBase() {
        return enemyBase.or(() -> Optional.of(opposite(briefing.base()))
                .filter(cell -> ground.get(cell).isEmpty()));
    }

    /** Returns the number of steps between two cells, ignoring obstacles. */
    int steps(Square from, Square to) {
        return seemsToHaveBorderWall()
                ? Math.abs(from.x() - to.x()) + Math.abs(from.y() - to.y())
                : torus.distance(from, to);
    }

    private Square opposite(Square cell) {
        return new Square(briefing.mapWidth() - 1, briefing.mapHeight() - 1).minus(cell);
    }

    /**
     * Returns the ground of each known cell. For an unknown cell it gives the ground of the opposite cell, as long as
     * all known walls are symmetric.
     */
    Function<Square, Optional<Ground>> likelyGround() {
        boolean isMirrored = ground.cells().stream()
                .filter(cell -> ground.get(cell).orElseThrow() == Ground.WALL)
                .allMatch(cell -> ground.get(opposite(cell)).orElse(Ground.WALL) == Ground.WALL);
        return cell -> ground.get(cell).or(() -> isMirrored ? ground.get(opposite(cell)) : Optional.empty());
    }

    boolean isOnBorder(Square cell) {
        return cell.x() == 0
                || cell.y() == 0
                || cell.x() == briefing.mapWidth() - 1
                || cell.y() == briefing.mapHeight() - 1;
    }

    /**
     * Guesses whether a wall runs along the whole border. On such a map, an ant that tries to cross the border wastes
     * many turns looking for a gap.
     */
    boolean seemsToHaveBorderWall() {
        List<Square> border = ground.cells().stream().filter(this::isOnBorder).toList();
        return border.size() >= MIN_BORDER_CELLS_SEEN
                && border.stream().allMatch(cell -> ground.get(cell).orElseThrow() == Ground.WALL);
    }

    void addView(int turn, View view) {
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
        // Only a base shoots farther than a soldier, so such an attacker must be the enemy's base.
        view.attacks().stream()
                .filter(attack -> attack.isAttackerEnemy()
                        && torus.contains(attack.attacker())
                        && torus.distance(attack.attacker(), attack.defender()) > briefing.attackDistance())
                .forEach(attack -> enemyBase = Optional.of(attack.attacker()));
    }

    void addFact(int turn, ChatFact fact) {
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
            case ATTACK_NOW -> {
                /* It says nothing of the map. */
            }
        }
    }

    /** Lists the facts that this map has and the other does not, the most urgent first. */
    List<ChatFact> factsMissingFrom(KnownMap other) {
        List<ChatFact> missing = new ArrayList<>();
        enemyBase
                .filter(base -> other.enemyBase.isEmpty())
                .ifPresent(base -> missing.add(new ChatFact(ChatFact.Kind.ENEMY_BASE, base)));
        other.piles.asMap().keySet().stream()
                .filter(cell -> piles.get(cell).isEmpty())
                .forEach(cell -> missing.add(new ChatFact(ChatFact.Kind.GONE, cell)));
        piles.asMap().forEach((cell, pile) -> {
            if (!other.piles.get(cell).equals(piles.get(cell))) {
                missing.add(
                        new ChatFact(pile.value() == Resource.BREAD ? ChatFact.Kind.BREAD : ChatFact.Kind.GRASS, cell));
            }
        });
        Map<Ground, ChatFact.Kind> worthTelling = Map.of(
                Ground.TRAP, ChatFact.Kind.TRAP, Ground.WALL, ChatFact.Kind.WALL, Ground.SWAMP, ChatFact.Kind.SWAMP);
        for (Square cell : ground.cells()) {
            ground.get(cell)
                    .filter(kind -> other.ground.get(cell).orElse(Ground.EMPTY) != kind)
                    .map(worthTelling::get)
                    .ifPresent(kind -> missing.add(new ChatFact(kind, cell)));
        }
        missing.sort(comparing(ChatFact::kind));
        return missing;
    }
}

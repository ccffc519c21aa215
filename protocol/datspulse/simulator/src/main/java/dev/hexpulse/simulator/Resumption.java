package dev.hexpulse.simulator;

import dev.hexpulse.hexgrid.Hex;
import dev.hexpulse.hexgrid.region.Regions;
import dev.hexpulse.protocol.Ant;
import dev.hexpulse.protocol.AntStats;
import dev.hexpulse.protocol.Arena;
import dev.hexpulse.protocol.Enemy;
import dev.hexpulse.protocol.Move;
import dev.hexpulse.protocol.Rules;
import dev.hexpulse.protocol.Tile;
import dev.hexpulse.protocol.TileKind;
import dev.hexpulse.protocol.Unit;
import dev.hexpulse.protocol.WireHex;
import dev.hexpulse.simulator.map.GameMap;
import java.util.Comparator;
import java.util.List;
import java.util.Set;

/** Rebuilds a table from one team's reply. What the reply does not say about the other teams is guessed. */
final class Resumption {
    private Resumption() {}

    static Table from(Arena arena, Rules rules, long seed) {
        Table table = new Table(rules, arena.tiles(), arena.food(), seed);
        table.turn = arena.turn();
        Colony own = table.found(arena.spot(), arena.home());
        own.score = arena.score();
        arena.ants().forEach(ant -> placeOwn(table, own, ant));
        foundRivals(table, arena);
        for (Enemy enemy : arena.enemies()) {
            Colony rival = table.colonies.stream()
                    .skip(1)
                    .min(Comparator.comparingInt(colony -> colony.spot.distanceTo(enemy.position())))
                    .orElseThrow();
            String id = enemy.id().orElseGet(table.dice::uuid);
            AntStats stats =
                    rules.stats(enemy.kind()).toBuilder().attack(enemy.attack()).build();
            place(table, new Piece(id, id, rival.team, enemy.kindCode(), stats), enemy);
        }
        return table;
    }

    static Table from(Snapshot snapshot, Rules rules, long seed) {
        // The first game drew its ants' ids from the same dice, so the same seed alone could deal one of them again.
        Table table = new Table(
                rules, snapshot.tiles(), snapshot.food(), new Dice(seed + ((long) snapshot.turn() << 32)).nextLong());
        table.turn = snapshot.turn();
        for (Snapshot.Team team : snapshot.teams()) {
            Colony colony = table.found(team.spot(), GameMap.anthillAt(team.spot()));
            colony.score = team.score();
            colony.antsLost = team.antsLost();
            team.ants().forEach(ant -> placeOwn(table, colony, ant));
        }
        return table;
    }

    static void placeOwn(Table table, Colony colony, Ant ant) {
        Piece piece =
                new Piece(ant.id(), table.dice.uuid(), colony.team, ant.kindCode(), table.rules.stats(ant.kind()));
        piece.lastMove = ant.lastMove();
        piece.lastAttack = ant.lastAttack().orElse(null);
        piece.lastEnemyId = ant.lastEnemyAnt().orElse(null);
        place(table, piece, ant);
        // An order that leads beyond the listed tiles is dropped, like any other that leaves the map.
        OrderDesk.file(table, colony, Move.of(ant.id(), ant.move()));
    }

    private static void place(Table table, Piece piece, Unit unit) {
        int cell = table.board.cellOf(unit.position());
        if (!table.board.exists(cell)) {
            throw new IllegalArgumentException("ant " + piece.id + " stands on " + WireHex.format(unit.position())
                    + ", which is not among the tiles");
        }
        if (table.colonyOf(piece).ants.containsKey(piece.id)) {
            throw new IllegalArgumentException("two ants of one team have the id " + piece.id);
        }
        piece.health = unit.health();
        piece.load = unit.load();
        table.enlist(piece, cell);
    }

    private static void foundRivals(Table table, Arena arena) {
        List<Hex> foreign = arena.tiles().stream()
                .filter(tile -> tile.kind() == TileKind.ANTHILL && !arena.home().contains(tile.position()))
                .map(Tile::position)
                .toList();
        for (Set<Hex> anthill : Regions.connected(foreign)) {
            Colony rival = table.found(spotOf(anthill, table.board), List.copyOf(anthill));
            rival.score = table.rules.nectarCalories()
                    * anthill.stream()
                            .mapToInt(hex -> table.piles.amount(table.board.cellOf(hex)))
                            .sum();
        }
        if (foreign.isEmpty() && !arena.enemies().isEmpty()) {
            table.found(Colony.NO_SPOT, List.of());
        }
        table.colonies.stream().skip(1).forEach(rival -> rival.breeds = false);
    }

    /**
     * Finds a main hex that explains the listed part of an anthill; the rest of it must be among the unlisted hexes.
     */
    private static Hex spotOf(Set<Hex> listed, Board board) {
        Hex first = listed.iterator().next();
        return first.spiral(1).stream()
                .filter(spot -> GameMap.anthillAt(spot).containsAll(listed))
                .filter(spot -> GameMap.anthillAt(spot).stream()
                        .allMatch(hex -> listed.contains(hex) || !board.exists(board.cellOf(hex))))
                .findFirst()
                .orElse(first);
    }
}

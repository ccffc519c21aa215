package dev.hexpulse.simulator;

import dev.hexpulse.protocol.Ant;
import dev.hexpulse.protocol.AntKind;
import dev.hexpulse.protocol.Arena;
import dev.hexpulse.protocol.Move;
import dev.hexpulse.protocol.MoveRequest;
import dev.hexpulse.protocol.Rules;
import dev.hexpulse.simulator.map.GameMap;
import java.util.ArrayList;
import java.util.List;

/**
 * One round of DatsPulse, stepped by hand. Teams are numbered from 0. The same start, seed and orders give the same
 * round on every machine. It is not thread-safe.
 */
public final class Game {
    private final Table table;
    private final Sight sight;

    private Game(Table table) {
        this.table = table;
        sight = new Sight(table);
    }

    /** Starts a round with a team for each anthill of the map. It is at turn 1, the first that teams see. */
    public static Game start(GameMap map, Rules rules, long seed) {
        Table table = new Table(rules, map.tiles(), map.food(), seed);
        map.spots().forEach(spot -> Births.spawn(table, table.found(spot, GameMap.anthillAt(spot)), AntKind.SCOUT));
        Game game = new Game(table);
        game.step();
        return game;
    }

    /** Goes on from what one team saw. The listed tiles are the whole map, and the team is number 0. */
    public static Game resume(Arena arena, Rules rules, long seed) {
        Table table = new Table(rules, arena.tiles(), arena.food(), seed);
        table.turn = arena.turn();
        table.found(arena.spot(), arena.home()).score = arena.score();
        for (Ant ant : arena.ants()) {
            Piece piece = new Piece(ant.id(), table.dice.uuid(), 0, ant.kindCode(), rules.stats(ant.kind()));
            piece.health = ant.health();
            piece.load = ant.load();
            table.enlist(piece, table.board.cellOf(ant.position()));
        }
        return new Game(table);
    }

    /** Returns the number of the turn that is open for orders. */
    public int turn() {
        return table.turn;
    }

    /** Tells whether the last turn of the rules has been played. */
    public boolean isOver() {
        return table.turn > table.rules.turns();
    }

    /** Returns what a team sees now. Its {@code nextTurnIn} is a whole turn, since no clock runs here. */
    public Arena arena(int team) {
        return sight.arena(table.colonies.get(team));
    }

    /** Files orders for the coming step, and returns the server's text for each one that it dropped. */
    public List<String> submit(int team, MoveRequest request) {
        List<String> errors = new ArrayList<>();
        for (Move move : request.moves()) {
            OrderDesk.file(table, table.colonies.get(team), move).ifPresent(error -> errors.add(error.text()));
        }
        return errors;
    }

    /** Plays the turn with the orders that were filed, and opens the next. */
    public void step() {
        for (Colony colony : table.dice.shuffled(table.colonies)) {
            for (Piece ant : table.dice.shuffled(colony.ants.values())) {
                if (ant.isAlive()) {
                    Movement.walk(table, ant);
                    Foraging.act(table, ant);
                }
            }
        }
        Births.run(table);
        table.turn++;
    }

    /** Returns the calories that a team holds. */
    public int score(int team) {
        return table.colonies.get(team).score;
    }

    /** Counts a team's ants that have died. */
    public int antsLost(int team) {
        return table.colonies.get(team).antsLost;
    }

    /** Counts a team's orders that one of its own ants cut short. */
    public int selfBlocked(int team) {
        return table.colonies.get(team).selfBlocked;
    }
}

package dev.hexpulse.simulator;

import dev.hexpulse.hexgrid.Hex;
import dev.hexpulse.protocol.AntKind;
import dev.hexpulse.protocol.Arena;
import dev.hexpulse.protocol.LogEvent;
import dev.hexpulse.protocol.Move;
import dev.hexpulse.protocol.MoveRequest;
import dev.hexpulse.protocol.Rules;
import dev.hexpulse.simulator.map.GameMap;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * One round of DatsPulse, stepped by hand. Teams are numbered from 0, and any other number is refused with an
 * {@link IllegalArgumentException}. The same start, seed and orders give the same round on every machine. It is not
 * thread-safe. To set one up from a drawing, see {@link Scene}.
 */
public final class Game {
    private final Table table;
    private @Nullable TeamViews views;

    Game(Table table) {
        this.table = table;
    }

    /** Starts a round with a team for each anthill of the map. It is at turn 1, the first that teams see. */
    public static Game start(GameMap map, Rules rules, long seed) {
        Table table = new Table(rules, map.tiles(), map.food(), seed);
        for (Hex spot : map.spots()) {
            Colony colony = table.found(spot, GameMap.anthillAt(spot));
            Births.spawn(table, colony, AntKind.SCOUT);
            colony.events.add(new LogEvent.SpawnPoint(0, spot));
        }
        Referee.playTurn(table);
        return new Game(table);
    }

    /**
     * Goes on from what one team saw. The listed tiles are the whole map, and the team is number 0. Each other anthill
     * in views becomes a team that strikes and can be raided, but spawns nothing. An enemy joins the nearest of those
     * or, if there is none, team 1.
     *
     * @throws IllegalArgumentException if no tile is listed, or an ant stands on a hex that is not
     */
    public static Game resume(Arena arena, Rules rules, long seed) {
        return new Game(Resumption.from(arena, rules, seed));
    }

    /** Goes on from the whole truth, with new luck. Each team's anthill is its spot and the two hexes above it. */
    public static Game resume(Snapshot snapshot, Rules rules, long seed) {
        return new Game(Resumption.from(snapshot, rules, seed));
    }

    /** Returns an independent game that, given the same orders, goes exactly as this one does. */
    public Game copy() {
        return new Game(new Table(table, table.dice.copy()));
    }

    /** Like {@link #copy()}, with other luck from here on, to sample what might happen. */
    public Game copy(long seed) {
        return new Game(new Table(table, new Dice(seed)));
    }

    /** Returns the constants that it is played by. */
    public Rules rules() {
        return table.rules;
    }

    /** Counts the teams, including any whose ants have all died. */
    public int teams() {
        return table.colonies.size();
    }

    /** Returns the number of the turn that is open for orders. */
    public int turn() {
        return table.turn;
    }

    /** Tells whether the last turn of the rules has been played. Nothing keeps a caller from stepping on. */
    public boolean isOver() {
        return table.turn > table.rules.turns();
    }

    /** Returns what a team sees now. Its {@code nextTurnIn} is a whole turn, since no clock runs here. */
    public Arena arena(int team) {
        return views().arena(colony(team));
    }

    /** Returns the whole truth, which no team sees. */
    public Snapshot snapshot() {
        return views().everything();
    }

    private TeamViews views() {
        if (views == null) {
            views = new TeamViews(table);
        }
        return views;
    }

    /**
     * Files orders for the coming step, and returns the server's text for each one that it dropped. A later order for
     * an ant replaces the earlier, unless it is dropped itself.
     */
    public List<String> submit(int team, MoveRequest request) {
        Colony colony = colony(team);
        List<String> errors = new ArrayList<>();
        for (Move move : request.moves()) {
            OrderDesk.file(table, colony, move).ifPresent(error -> errors.add(error.text()));
        }
        return errors;
    }

    /** Plays the turn with the orders that were filed, and opens the next. */
    public void step() {
        table.colonies.forEach(colony -> colony.events.clear());
        Referee.playTurn(table);
    }

    /** Returns what the last step added to a team's log, in order. */
    public List<LogEvent> events(int team) {
        return List.copyOf(colony(team).events);
    }

    /** Returns the calories that a team holds. */
    public int score(int team) {
        return colony(team).score;
    }

    /** Counts a team's ants that have died. */
    public int antsLost(int team) {
        return colony(team).antsLost;
    }

    /** Counts a team's orders that one of its own ants cut short. */
    public int selfBlocked(int team) {
        return colony(team).selfBlocked;
    }

    Table table() {
        return table;
    }

    private Colony colony(int team) {
        if (team < 0 || team >= teams()) {
            throw new IllegalArgumentException("there is no team " + team + "; the teams are 0 to " + (teams() - 1));
        }
        return table.colonies.get(team);
    }
}

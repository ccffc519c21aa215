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
 * One round of DatsPulse, which you advance turn by turn with {@link #submit} and {@link #step}. Teams are numbered
 * from 0, and a number without a team causes an {@link IllegalArgumentException}. The same start, seed and orders give
 * the same round on every machine. It is not thread-safe. To set one up from a drawing, see {@link Scene}.
 */
public final class Game {
    private final RoundState state;
    private @Nullable TeamViewBuilder views;

    Game(RoundState state) {
        this.state = state;
    }

    /** Starts a round with a team for each anthill of the map. It is at turn 1, the first that teams see. */
    public static Game start(GameMap map, Rules rules, long seed) {
        RoundState state = new RoundState(rules, map.tiles(), map.food(), seed);
        for (Hex spot : map.spots()) {
            TeamState teamState = state.addTeam(spot, GameMap.anthillAt(spot));
            Births.spawn(state, teamState, AntKind.SCOUT);
            teamState.events.add(new LogEvent.SpawnPoint(0, spot));
        }
        Referee.playTurn(state);
        return new Game(state);
    }

    /**
     * Continues a round from one team's reply. The tiles of the reply become the whole map, and the team is number 0.
     * Each other anthill in the reply becomes a team whose anthill attacks and can be raided, but spawns nothing. An
     * enemy ant joins the team of the nearest such anthill or, if there is none, team 1.
     *
     * @throws IllegalArgumentException if no tile is listed, or an ant stands on a hex that is not listed
     */
    public static Game resume(Arena arena, Rules rules, long seed) {
        return new Game(RoundStateLoader.from(arena, rules, seed));
    }

    /**
     * Continues a round from its complete state, with new random numbers. Each team's anthill is its spot and the two
     * hexes above it.
     */
    public static Game resume(Snapshot snapshot, Rules rules, long seed) {
        return new Game(RoundStateLoader.from(snapshot, rules, seed));
    }

    /** Returns an independent copy. Given the same orders, it plays exactly as this game does. */
    public Game copy() {
        return new Game(new RoundState(state, state.random.copy()));
    }

    /** Like {@link #copy()}, but with different random numbers from now on. Use it to sample what might happen. */
    public Game copy(long seed) {
        return new Game(new RoundState(state, new SplitMix64(seed)));
    }

    /** Returns the rules of this game. */
    public Rules rules() {
        return state.rules;
    }

    /** Counts the teams, including any whose ants have all died. */
    public int teams() {
        return state.teams.size();
    }

    /** Returns the number of the turn that is open for orders. */
    public int turn() {
        return state.turn;
    }

    /** Tells whether the last turn of the rules has been played. You can still call {@link #step} after that. */
    public boolean isOver() {
        return state.turn > state.rules.turns();
    }

    /** Returns what a team sees now. Its {@code nextTurnIn} is a whole turn, since no clock runs here. */
    public Arena arena(int team) {
        return views().arena(teamState(team));
    }

    /** Returns the complete state of the round, without fog of war. */
    public Snapshot snapshot() {
        return views().snapshot();
    }

    private TeamViewBuilder views() {
        if (views == null) {
            views = new TeamViewBuilder(state);
        }
        return views;
    }

    /**
     * Submits orders for the next step, and returns the server's error text for each order that it rejected. A later
     * order for an ant replaces the earlier one, unless the later one is rejected.
     */
    public List<String> submit(int team, MoveRequest request) {
        TeamState teamState = teamState(team);
        List<String> errors = new ArrayList<>();
        for (Move move : request.moves()) {
            OrderValidator.submit(state, teamState, move).ifPresent(error -> errors.add(error.text()));
        }
        return errors;
    }

    /** Plays the turn with the orders that were submitted, and opens the next. */
    public void step() {
        state.teams.forEach(teamState -> teamState.events.clear());
        Referee.playTurn(state);
    }

    /** Returns what the last step added to a team's log, in order. */
    public List<LogEvent> events(int team) {
        return List.copyOf(teamState(team).events);
    }

    /** Returns a team's score, in calories. */
    public int score(int team) {
        return teamState(team).score;
    }

    /** Counts a team's ants that have died. */
    public int antsLost(int team) {
        return teamState(team).antsLost;
    }

    /** Counts a team's orders in which one of its own ants blocked the way. */
    public int selfBlocked(int team) {
        return teamState(team).selfBlocked;
    }

    RoundState state() {
        return state;
    }

    private TeamState teamState(int team) {
        if (team < 0 || team >= teams()) {
            throw new IllegalArgumentException("there is no team " + team + "; the teams are 0 to " + (teams() - 1));
        }
        return state.teams.get(team);
    }
}

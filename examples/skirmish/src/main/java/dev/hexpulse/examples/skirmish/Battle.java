package dev.hexpulse.examples.skirmish;

import static java.util.Comparator.comparingInt;
import static java.util.Objects.requireNonNull;

import dev.hexpulse.harness.game.Actions;
import dev.hexpulse.harness.game.TurnGame;
import dev.hexpulse.harness.picture.Canvas;
import dev.hexpulse.hexgrid.Hex;
import dev.hexpulse.hexgrid.collect.HexMap;
import dev.hexpulse.pathfinding.StepRule;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.TreeMap;

/**
 * The rules. The sides take turns: each archer walks, and then shoots the weakest enemy that it sees in range. A walk
 * ends on entering a hex next to an enemy.
 */
final class Battle implements TurnGame<View, Map<Archer, List<Hex>>> {
    private static final int TURNS = 80;

    final Board board;

    /** The living archers, by id. */
    final Map<Integer, Archer> archers = new TreeMap<>();

    /** Every hex that each archer has stood on, dead or alive. */
    final Map<Integer, List<Hex>> tracks = new TreeMap<>();

    final List<Archer> dead = new ArrayList<>();

    /** Where each archer walked on the last turn, and whom it hit. */
    final Map<Integer, List<Hex>> walks = new TreeMap<>();

    final Map<Integer, Archer> hits = new TreeMap<>();
    private int turn;

    Battle(Board board, List<Archer> archers) {
        this.board = board;
        for (Archer archer : archers) {
            this.archers.put(archer.id(), archer);
            tracks.put(archer.id(), new ArrayList<>(List.of(archer.position())));
        }
    }

    static Battle random(long seed) {
        List<Archer> archers = new ArrayList<>();
        for (Hex hex : Board.startHex().spiral(1).subList(0, 4)) {
            archers.add(new Archer(archers.size(), Archer.Side.RED, hex, Archer.FULL_HEALTH));
            archers.add(new Archer(archers.size(), Archer.Side.BLUE, Board.opposite(hex), Archer.FULL_HEALTH));
        }
        return new Battle(Board.random(new Random(seed)), archers);
    }

    @Override
    public int seats() {
        return 2;
    }

    @Override
    public boolean isAsked(int seat) {
        return seat == turn % 2;
    }

    @Override
    public boolean isOver() {
        return turn == TURNS || score(0) == 0 || score(1) == 0;
    }

    @Override
    public void step(Actions<Map<Archer, List<Hex>>> actions) {
        Map<Archer, List<Hex>> orders = actions.get(turn % 2).orElse(Map.of());
        walks.clear();
        hits.clear();
        own(turn % 2).forEach(archer -> shoot(walk(archer, orders.getOrDefault(archer, List.of()))));
        turn++;
    }

    /** A side's score is the health that it has left. */
    @Override
    public long score(int team) {
        return own(team).stream().mapToInt(Archer::health).sum();
    }

    @Override
    public void draw(Canvas canvas) {
        Renderer.draw(this, canvas.hexes(Board.LAYOUT));
    }

    private List<Archer> own(int seat) {
        return archers.values().stream()
                .filter(archer -> archer.side() == (seat == 0 ? Archer.Side.RED : Archer.Side.BLUE))
                .toList();
    }

    @Override
    public View view(int seat) {
        List<Archer> own = own(seat);
        Map<Hex, Ground> seen = new HexMap<>();
        own.forEach(archer ->
                board.sight.fieldOfView(archer.position(), Archer.SIGHT).forEach(hex -> seen.put(hex, board.at(hex))));
        return new View(
                turn,
                seen,
                own,
                archers.values().stream()
                        .filter(archer -> !own.contains(archer) && seen.containsKey(archer.position()))
                        .toList(),
                dead.stream().map(Archer::id).toList());
    }

    /** An archer stops before a step that it cannot make or pay for. */
    private Archer walk(Archer archer, List<Hex> path) {
        Archer moved = archer;
        int points = Archer.MOVEMENT_POINTS;
        StepRule<Hex> rule = Archer.walkingAmong(archers.values().stream()
                .filter(other -> other.side() != archer.side())
                .toList());
        for (Hex next : path) {
            boolean taken = archers.values().stream()
                    .anyMatch(other ->
                            other.id() != archer.id() && other.position().equals(next));
            points = rule.pointsLeft(moved.position(), next, board.costs.get(next), points);
            if (moved.position().distanceTo(next) != 1 || points < 0 || taken) {
                break;
            }
            moved = moved.movedTo(next);
            requireNonNull(tracks.get(archer.id())).add(next);
            walks.computeIfAbsent(archer.id(), id -> new ArrayList<>()).add(next);
        }
        archers.put(archer.id(), moved);
        return moved;
    }

    private void shoot(Archer archer) {
        archers.values().stream()
                .filter(other -> other.side() != archer.side()
                        && other.position().distanceTo(archer.position()) <= Archer.RANGE
                        && board.sight.canSee(archer.position(), other.position()))
                .min(comparingInt(Archer::health))
                .map(Archer::wounded)
                .ifPresent(hit -> {
                    archers.put(hit.id(), hit);
                    hits.put(archer.id(), hit);
                    if (hit.health() == 0) {
                        dead.add(archers.remove(hit.id()));
                    }
                });
    }
}

package dev.hexpulse.examples.codetroopers;

import static java.util.Comparator.comparingInt;
import static java.util.stream.Collectors.toMap;

import dev.hexpulse.harness.game.Actions;
import dev.hexpulse.harness.game.TurnGame;
import dev.hexpulse.harness.picture.Canvas;
import dev.hexpulse.pathfinding.Square;
import java.io.IOException;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Deque;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Random;
import java.util.Set;
import java.util.function.ObjLongConsumer;
import java.util.function.ToIntFunction;
import java.util.stream.IntStream;

/**
 * Sets up a round, gives the troopers their turns, and shows each squad what it can see. One step of the harness is one
 * action of one trooper. In a cycle, every trooper has one turn.
 */
final class Referee implements TurnGame<Context, Move> {
    private static final int BONUSES_PER_QUARTER = 3;

    final Battlefield field;

    /** For each player, whether it is disqualified. As on the official server, one illegal action is enough. */
    final boolean[] disqualified;

    private final Set<TrooperState> awaitingReport = new HashSet<>();
    private final Random random;
    private Map<Integer, Square> report = Map.of();
    private final int squadSize;
    private final int[] illegal;

    /** The troopers that still have a turn in this cycle. The first one is acting now. */
    private final Deque<TrooperState> queue = new ArrayDeque<>();

    private int cycle = -1;
    private Optional<Renderer.LastAction> lastAction = Optional.empty();

    Referee(Terrain terrain, int players, int squadSize, Random random) throws IOException {
        this.random = random;
        this.squadSize = squadSize;
        illegal = new int[players];
        field = new Battlefield(terrain, players);
        disqualified = new boolean[players];
        List<Square> quarter = terrain.freeCells().stream()
                .filter(cell -> cell.x() < terrain.width / 2
                        && cell.y() < terrain.height / 2
                        && Maps.mirrored(terrain, cell).stream().allMatch(terrain::isFree))
                .sorted(comparingInt(cell -> terrain.grid.distance(cell, new Square(1, 1))))
                .toList();
        if (quarter.size() < squadSize) {
            throw new IOException("the map needs " + squadSize + " cells that are free in all four quarters");
        }
        List<Integer> order = shuffled(IntStream.range(0, players).boxed().toList());
        for (int index : shuffled(IntStream.range(0, squadSize).boxed().toList())) {
            order.forEach(player -> field.fighters.add(new TrooperState(
                    player,
                    List.of(Role.values()).get(index),
                    Maps.mirrored(terrain, quarter.get(index)).get(player))));
        }
        for (Square cell : shuffled(quarter.subList(squadSize, quarter.size())).stream()
                .limit(BONUSES_PER_QUARTER)
                .toList()) {
            Item item = List.of(Item.values()).get(random.nextInt(Item.values().length));
            Maps.mirrored(terrain, cell).forEach(twin -> field.bonuses.put(twin, item));
        }
        advance();
    }

    private <T> List<T> shuffled(List<T> things) {
        List<T> copy = new ArrayList<>(things);
        Collections.shuffle(copy, random);
        return copy;
    }

    @Override
    public int seats() {
        return disqualified.length;
    }

    @Override
    public boolean isOver() {
        return queue.isEmpty();
    }

    @Override
    public boolean isAsked(int seat) {
        return queue.element().player == seat;
    }

    @Override
    public boolean hasLeft(int seat) {
        return disqualified[seat];
    }

    /** A player that times out, or fails in any other way, is disqualified too. */
    @Override
    public void step(Actions<Move> moves) {
        TrooperState fighter = queue.element();
        Context context = view(fighter.player);
        Optional<Move> move = moves.get(fighter.player);
        disqualified[fighter.player] = move.filter(context::allows).isEmpty();
        illegal[fighter.player] += move.isPresent() && disqualified[fighter.player] ? 1 : 0;
        lastAction = move.map(
                made -> new Renderer.LastAction(fighter, made, fighter.position, !disqualified[fighter.player]));
        if (!disqualified[fighter.player]) {
            fighter.points -= context.cost(move.orElseThrow().action());
            field.apply(fighter, move.orElseThrow());
            if (move.orElseThrow().action() == Move.Action.REQUEST_ENEMY_DISPOSITION) {
                awaitingReport.add(fighter);
            }
        }
        advance();
    }

    /** Advances to the next trooper that can act, or ends the round. */
    private void advance() {
        if (field.playersLeft().size() <= 1) {
            queue.clear();
            return;
        }
        while (queue.isEmpty()
                || queue.element().points <= 0
                || queue.element().health <= 0
                || disqualified[queue.element().player]) {
            queue.poll();
            if (queue.isEmpty() && ++cycle == field.game.moveCount()) {
                return;
            }
            queue.addAll(queue.isEmpty() ? field.fighters : List.of());
            beginTurn(queue.element());
        }
    }

    @Override
    public long score(int player) {
        return field.scores[player];
    }

    @Override
    public void figures(int player, ObjLongConsumer<String> figures) {
        figures.accept("troopersLeft", squad(player).size());
        figures.accept("illegal", illegal[player]);
    }

    @Override
    public void draw(Canvas canvas) {
        Renderer.draw(canvas.squares(Square::x, Square::y), field, cycle, lastAction);
    }

    private void beginTurn(TrooperState fighter) {
        GameConstants.Commander commander = field.game.commander();
        boolean inCommanderAura = fighter.role != Role.COMMANDER
                && fighter.role != Role.SCOUT
                && squad(fighter.player).stream()
                        .anyMatch(own -> own.role == Role.COMMANDER
                                && Terrain.isWithin(own.position, fighter.position, commander.auraRange()));
        fighter.points = fighter.stats.points() + (inCommanderAura ? commander.auraPoints() : 0);
        report = !awaitingReport.remove(fighter)
                ? Map.of()
                : field.playersLeft().stream()
                        .collect(toMap(
                                player -> player,
                                player -> new Square(
                                        approximateCentre(player, Square::x, field.terrain.width),
                                        approximateCentre(player, Square::y, field.terrain.height))));
    }

    private int approximateCentre(int player, ToIntFunction<Square> axis, int size) {
        int offset = field.game.commander().reconMaxOffset();
        int mean = squad(player).stream()
                        .mapToInt(own -> axis.applyAsInt(own.position))
                        .sum()
                / squad(player).size();
        return Math.max(0, Math.min(size - 1, mean + random.nextInt(2 * offset + 1) - offset));
    }

    private List<TrooperState> squad(int player) {
        return field.fighters.stream()
                .filter(fighter -> fighter.player == player)
                .toList();
    }

    @Override
    public Context view(int seat) {
        TrooperState fighter = queue.element();
        List<TrooperState> squad = squad(fighter.player);
        Terrain terrain = field.terrain;
        return new Context(
                field.game,
                squadSize,
                fighter.seenBy(fighter.player, field.game),
                new World(
                        cycle,
                        IntStream.range(0, disqualified.length)
                                .mapToObj(id -> new World.Player(
                                        id,
                                        "player " + id,
                                        field.scores[id],
                                        disqualified[id],
                                        Optional.ofNullable(report.get(id))))
                                .toList(),
                        field.fighters.stream()
                                .filter(other -> squad.stream().anyMatch(own -> own.sees(other, field.game, terrain)))
                                .map(other -> other.seenBy(fighter.player, field.game))
                                .toList(),
                        field.bonuses.entrySet().stream()
                                .filter(bonus -> squad.stream()
                                        .anyMatch(own -> terrain.reaches(
                                                own.stats.vision(),
                                                own.position,
                                                own.stance,
                                                bonus.getKey(),
                                                Stance.PRONE)))
                                .map(bonus -> new World.Bonus(
                                        100 + terrain.index(bonus.getKey()), bonus.getKey(), bonus.getValue()))
                                .toList(),
                        terrain));
    }
}

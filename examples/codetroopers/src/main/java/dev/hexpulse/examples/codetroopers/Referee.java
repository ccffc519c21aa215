package dev.hexpulse.examples.codetroopers;

import static java.util.Comparator.comparingInt;
import static java.util.stream.Collectors.toMap;

import dev.hexpulse.examples.kit.Dice;
import dev.hexpulse.pathfinding.Square;
import java.io.IOException;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.function.ToIntFunction;
import java.util.stream.IntStream;

/** Sets a game up, gives the troopers their turns, and shows each squad what it can see. */
final class Referee {
    private static final int BONUSES_A_QUARTER = 3;

    final Battlefield field;

    /** As on the real server, a player's first illegal action is its last action. */
    final boolean[] crashed;

    private final Set<Fighter> awaitingReport = new HashSet<>();
    private final Dice dice;
    private Map<Integer, Square> report = Map.of();
    private int round;

    Referee(Terrain terrain, int players, int squadSize, Dice dice) throws IOException {
        this.dice = dice;
        field = new Battlefield(terrain, players);
        crashed = new boolean[players];
        List<Square> quarter = terrain.freeCells().stream()
                .filter(cell -> cell.x() < terrain.width / 2
                        && cell.y() < terrain.height / 2
                        && Maps.mirrored(terrain, cell).stream().allMatch(terrain::isFree))
                .sorted(comparingInt(cell -> terrain.grid.distance(cell, new Square(1, 1))))
                .toList();
        if (quarter.size() < squadSize) {
            throw new IOException("the map needs " + squadSize + " cells that are free in all four quarters");
        }
        List<Integer> order = dice.shuffled(IntStream.range(0, players).boxed().toList());
        for (int index : dice.shuffled(IntStream.range(0, squadSize).boxed().toList())) {
            order.forEach(player -> field.fighters.add(new Fighter(
                    player,
                    List.of(Role.values()).get(index),
                    Maps.mirrored(terrain, quarter.get(index)).get(player))));
        }
        for (Square cell : dice.shuffled(quarter.subList(squadSize, quarter.size())).stream()
                .limit(BONUSES_A_QUARTER)
                .toList()) {
            Item item = dice.pick(List.of(Item.values()));
            Maps.mirrored(terrain, cell).forEach(twin -> field.bonuses.put(twin, item));
        }
    }

    /** Plays to the end, and asks for each action. */
    void play(Function<Fighter, Move> players) {
        for (round = 0; round < field.game.moveCount(); round++) {
            for (Fighter fighter : List.copyOf(field.fighters)) {
                beginTurn(fighter);
                while (fighter.points > 0
                        && fighter.health > 0
                        && !crashed[fighter.player]
                        && field.playersLeft().size() > 1) {
                    Move move = players.apply(fighter);
                    crashed[fighter.player] = !field.isLegal(fighter, move);
                    if (!crashed[fighter.player]) {
                        field.apply(fighter, move);
                        if (move.action() == Move.Action.REQUEST_ENEMY_DISPOSITION) {
                            awaitingReport.add(fighter);
                        }
                    }
                }
            }
        }
    }

    private void beginTurn(Fighter fighter) {
        Game.Commander commander = field.game.commander();
        boolean inspired = fighter.role != Role.COMMANDER
                && fighter.role != Role.SCOUT
                && squad(fighter.player).stream()
                        .anyMatch(own -> own.role == Role.COMMANDER
                                && Terrain.isWithin(own.position, fighter.position, commander.auraRange()));
        fighter.points = fighter.build.points() + (inspired ? commander.auraPoints() : 0);
        report = !awaitingReport.remove(fighter)
                ? Map.of()
                : field.playersLeft().stream()
                        .collect(toMap(
                                player -> player,
                                player -> new Square(
                                        roughly(player, Square::x, field.terrain.width),
                                        roughly(player, Square::y, field.terrain.height))));
    }

    private int roughly(int player, ToIntFunction<Square> axis, int size) {
        int offset = field.game.commander().reconMaxOffset();
        int mean = squad(player).stream()
                        .mapToInt(own -> axis.applyAsInt(own.position))
                        .sum()
                / squad(player).size();
        return Math.max(0, Math.min(size - 1, mean + dice.below(2 * offset + 1) - offset));
    }

    private List<Fighter> squad(int player) {
        return field.fighters.stream()
                .filter(fighter -> fighter.player == player)
                .toList();
    }

    Context context(Fighter fighter) {
        List<Fighter> squad = squad(fighter.player);
        Terrain terrain = field.terrain;
        return new Context(
                fighter.seenBy(fighter.player, field.game),
                new World(
                        round,
                        IntStream.range(0, crashed.length)
                                .mapToObj(id -> new World.Player(
                                        id,
                                        "player " + id,
                                        field.scores[id],
                                        crashed[id],
                                        Optional.ofNullable(report.get(id))))
                                .toList(),
                        field.fighters.stream()
                                .filter(other -> squad.stream().anyMatch(own -> own.sees(other, field.game, terrain)))
                                .map(other -> other.seenBy(fighter.player, field.game))
                                .toList(),
                        field.bonuses.entrySet().stream()
                                .filter(bonus -> squad.stream()
                                        .anyMatch(own -> terrain.reaches(
                                                own.build.vision(),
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

package dev.hexpulse.examples.jellybean;

import dev.hexpulse.client.files.SavedText;
import dev.hexpulse.examples.kit.Dice;
import dev.hexpulse.examples.kit.Outcome;
import dev.hexpulse.examples.kit.Picture;
import dev.hexpulse.examples.kit.Simulate;
import dev.hexpulse.pathfinding.Square;
import java.io.IOException;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.Stream;

/** The bot, as both red beans, against two that wander and drop bombs at random. */
final class Simulation extends Simulate {
    private static final int TURN_PERCENT = 15;
    private static final int BOMB_PERCENT = 2;

    @Override
    protected Outcome play(Dice dice, Optional<Path> map) throws IOException {
        return play(
                map.isPresent() ? Board.parse(SavedText.readObject(map.get(), "map")) : Board.generate(dice),
                dice,
                Referee.TICKS,
                BeanBot::play);
    }

    static Outcome play(Board board, Dice dice, int ticks, Function<Frame, Order> bot) throws IOException {
        Referee referee = new Referee(board, dice.split());
        for (int tick = 0; tick < ticks; tick++) {
            referee.step(referee.beans.stream()
                    .map(bean ->
                            bean.team == Team.RED ? bot.apply(referee.frame(bean)) : randomOrder(referee, bean, dice))
                    .toList());
        }
        return new Outcome(
                referee.standing().compare(Team.RED, Team.BLUE),
                referee.cells(Team.RED),
                referee.cells(Team.BLUE),
                referee.sum(Team.RED, bean -> bean.illegal),
                picture(referee));
    }

    /** A bean that turned on every tick would only tremble on the spot. */
    private static Order randomOrder(Referee referee, Bean bean, Dice dice) {
        List<Direction> open = Stream.of(Direction.values())
                .filter(way -> referee.canMove(bean, way))
                .toList();
        Direction direction = open.isEmpty()
                ? Direction.NONE
                : open.contains(bean.direction) && !dice.percent(TURN_PERCENT) ? bean.direction : dice.pick(open);
        return new Order(direction, referee.canBomb(bean) && dice.percent(BOMB_PERCENT), 0);
    }

    private static String picture(Referee referee) {
        Board board = referee.board;
        Map<Square, Character> symbols = new HashMap<>();
        board.owners.forEach((cell, bean) -> symbols.put(cell, bean.team == Team.RED ? 'r' : 'b'));
        referee.bombs.forEach(bomb -> symbols.put(bomb.position(), '*'));
        referee.beans.forEach(bean -> symbols.put(Pixels.cellAt(bean.position), bean.team == Team.RED ? 'R' : 'B'));
        return Picture.draw(board.width, board.height, place -> {
                    Square cell = new Square(place.x(), board.height - 1 - place.y());
                    return symbols.getOrDefault(
                            cell,
                            board.at(cell) == Ground.PERMANENT
                                    ? '#'
                                    : board.at(cell).isBlock() ? '+' : '.');
                })
                + "R the example's beans and r their cells, B and b the others', * bomb, + breakable, # permanent";
    }
}

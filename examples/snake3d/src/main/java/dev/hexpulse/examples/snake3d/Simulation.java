package dev.hexpulse.examples.snake3d;

import dev.hexpulse.examples.kit.Dice;
import dev.hexpulse.examples.kit.Outcome;
import dev.hexpulse.examples.kit.Picture;
import dev.hexpulse.examples.kit.Simulate;
import dev.hexpulse.pathfinding.Square;
import dev.hexpulse.pathfinding.Voxel;
import java.io.IOException;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.BiConsumer;
import java.util.stream.IntStream;
import picocli.CommandLine.Option;

/** The bot, as team 0, among seven teams that turn at random. */
final class Simulation extends Simulate {
    private static final int COLUMNS = 90;
    private static final int ROWS = 45;

    @Option(names = "--turns", paramLabel = "N", description = "The ticks in the match. Default: 300.")
    int ticks = 300;

    @Override
    protected Outcome play(Dice dice, Optional<Path> map) throws IOException {
        if (ticks < 1) {
            throw new IllegalArgumentException("--turns must be at least 1, but is " + ticks);
        }
        Referee referee = new Referee(
                map.isPresent() ? Landscape.read(map.get()) : Landscape.generate(dice), ticks, dice.split());
        SnakeBot bot = new SnakeBot(referee.size);
        while (!referee.isOver()) {
            referee.submit(0, bot.play(referee.state(0, List.of(), 1_000)));
            moveOpponents(referee, dice);
            referee.step();
        }
        return outcome(referee);
    }

    /** They keep off fences and edges, or they would spend the match dead. */
    static void moveOpponents(Referee referee, Dice dice) {
        for (Body snake : referee.snakes) {
            if (snake.team != 0 && snake.isAlive()) {
                dice.shuffled(Referee.allowedDirections(snake)).stream()
                        .filter(step -> referee.isOpen(snake.cells.getFirst().plus(step)))
                        .findFirst()
                        .ifPresent(step ->
                                referee.submit(snake.team, new Orders(List.of(new Orders.Order(snake.id, step)))));
            }
        }
    }

    static Outcome outcome(Referee referee) {
        int rival = IntStream.range(1, Referee.TEAMS)
                .boxed()
                .max(referee.standing())
                .orElseThrow();
        return new Outcome(
                referee.standing().compare(0, rival),
                referee.points[0],
                referee.points[rival],
                referee.illegal[0],
                fromAbove(referee));
    }

    private static String fromAbove(Referee referee) {
        Voxel size = referee.size;
        int columns = Math.min(COLUMNS, size.x());
        int rows = Math.min(ROWS, size.y());
        Map<Square, Character> symbols = new HashMap<>();
        BiConsumer<Voxel, Character> mark = (cell, symbol) ->
                symbols.put(new Square(cell.x() * columns / size.x(), cell.y() * rows / size.y()), symbol);
        referee.orchard.cells().forEach(cell -> mark.accept(cell, '.'));
        referee.fences.forEach(cell -> mark.accept(cell, ':'));
        for (Body snake : referee.snakes) {
            snake.cells.forEach(cell -> mark.accept(cell, snake.team == 0 ? 'O' : 'x'));
        }
        return Picture.draw(columns, rows, square -> symbols.getOrDefault(square, ' '))
                + "From above: O the example's snakes, x the others, : fences, . food";
    }
}

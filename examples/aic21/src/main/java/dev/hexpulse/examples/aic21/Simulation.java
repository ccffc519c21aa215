package dev.hexpulse.examples.aic21;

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
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;

/** A colony of the bot against one whose ants walk at random. The dice decide who gets which base. */
final class Simulation extends Simulate {
    @Option(names = "--config", paramLabel = "FILE", description = "A map.config. Default: that of the players' kit.")
    @Nullable
    Path config;

    @Override
    protected Outcome play(Dice dice, Optional<Path> map) throws IOException {
        Board board = map.isPresent() ? Board.read(map.get()) : Board.generate(dice);
        return play(board, dice, briefing -> new AntBot(briefing, dice.split())::play);
    }

    Outcome play(Board board, Dice dice, Function<Briefing, Function<View, Answer>> minds) throws IOException {
        int seat = dice.below(2);
        Nest example = new Nest(board.bases.get(seat), minds);
        Nest random = new Nest(
                board.bases.get(1 - seat),
                briefing -> view -> new Answer(
                        dice.pick(Stream.of(Direction.values())
                                .filter(way ->
                                        board.at(way.from(view.position(), board.width, board.height)) != Ground.WALL)
                                .toList()),
                        Optional.empty()));
        Referee referee = new Referee(
                board,
                List.of(example, random),
                config == null ? Setting.parse("") : Setting.read(config),
                dice.split());
        while (!referee.isOver()) {
            referee.step();
        }
        int verdict = Nest.STANDING.compare(example, random);
        return new Outcome(
                verdict != 0 ? verdict : dice.pick(List.of(-1, 1)),
                example.score(),
                random.score(),
                example.illegal,
                picture(board, example, random));
    }

    private static String picture(Board board, Nest example, Nest random) {
        Map<Square, Character> symbols = new HashMap<>();
        board.piles.forEach((cell, pile) -> symbols.put(cell, pile.kind() == Resource.BREAD ? '*' : '"'));
        random.ants.forEach(ant -> symbols.put(ant.position, ant.caste == Caste.WORKER ? 'w' : 's'));
        example.ants.forEach(ant -> symbols.put(ant.position, ant.caste == Caste.WORKER ? 'W' : 'S'));
        symbols.put(random.base, 'b');
        symbols.put(example.base, 'B');
        return Picture.draw(
                        board.width,
                        board.height,
                        cell -> symbols.getOrDefault(
                                cell,
                                switch (board.at(cell)) {
                                    case WALL -> '#';
                                    case TRAP -> '^';
                                    case SWAMP -> '~';
                                    case BASE, EMPTY -> '.';
                                }))
                + "B base, W worker, S soldier: capitals are the example's. * bread, \" grass, # wall, ^ trap, ~ swamp";
    }
}

package dev.hexpulse.examples.codetroopers;

import dev.hexpulse.client.files.SavedText;
import dev.hexpulse.examples.kit.Dice;
import dev.hexpulse.examples.kit.Outcome;
import dev.hexpulse.examples.kit.Picture;
import dev.hexpulse.examples.kit.Simulate;
import dev.hexpulse.pathfinding.Square;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.IntStream;
import picocli.CommandLine.Option;

/** The bot, as player 0, against squads that do random legal things. */
final class Simulation extends Simulate {
    @Option(names = "--players", paramLabel = "N", description = "2 or 4. Default: 2, as in the final.")
    int players = 2;

    @Option(names = "--squad", paramLabel = "N", description = "Troopers for each player, from 3 to 5. Default: 5.")
    int squadSize = 5;

    @Override
    protected Outcome play(Dice dice, Optional<Path> map) throws IOException {
        if ((players != 2 && players != 4) || squadSize < 3 || squadSize > 5) {
            throw new IllegalArgumentException("--players must be 2 or 4, and --squad from 3 to 5");
        }
        return play(
                map.isPresent() ? Maps.parse(SavedText.read(map.get())) : Maps.generate(dice),
                dice,
                new SquadBot(Game.USUAL)::play);
    }

    Outcome play(Terrain terrain, Dice dice, Function<Context, Move> bot) throws IOException {
        Referee referee = new Referee(terrain, players, squadSize, dice.split());
        referee.play(fighter ->
                fighter.player == 0 ? bot.apply(referee.context(fighter)) : randomMove(referee, fighter, dice));
        int[] scores = referee.field.scores;
        int rival = IntStream.of(scores).skip(1).max().orElseThrow();
        return new Outcome(
                Integer.compare(scores[0], rival),
                scores[0],
                rival,
                referee.crashed[0] ? 1 : 0,
                picture(referee.field));
    }

    /** Attacks go to enemies in view, since a shot at a random cell would never hit. */
    private static Move randomMove(Referee referee, Fighter fighter, Dice dice) {
        List<Square> enemies = referee.context(fighter).world().enemies().stream()
                .map(Trooper::position)
                .toList();
        List<Move> moves = new ArrayList<>();
        for (Move.Action action : Move.Action.values()) {
            List<Square> targets = switch (action) {
                case MOVE -> referee.field.terrain.grid.neighbors(fighter.position);
                case SHOOT, THROW_GRENADE -> enemies;
                default -> List.of(fighter.position);
            };
            targets.forEach(target -> moves.add(Move.at(action, target)));
        }
        return dice.pick(moves.stream()
                .filter(move -> referee.field.isLegal(fighter, move))
                .toList());
    }

    private static String picture(Battlefield field) {
        Terrain terrain = field.terrain;
        return Picture.draw(
                        terrain.width,
                        terrain.height,
                        cell -> field.at(cell)
                                .map(fighter -> (fighter.player == 0 ? "CMSNR" : "cmsnr")
                                        .charAt(List.of(Role.values()).indexOf(fighter.role)))
                                .orElse(
                                        field.bonuses.containsKey(cell)
                                                ? '+'
                                                : ".123".charAt(terrain.cover[terrain.index(cell)])))
                + "C commander, M medic, S soldier, N sniper, R scout: capitals are the example's. "
                + "1 to 3 cover, + bonus";
    }
}

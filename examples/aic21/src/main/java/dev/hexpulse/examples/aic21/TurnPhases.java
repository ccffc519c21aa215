package dev.hexpulse.examples.aic21;

import dev.hexpulse.pathfinding.Square;
import java.util.Comparator;
import java.util.List;
import java.util.function.IntFunction;

/** The phases of one turn, in the official engine's order. */
final class TurnPhases {
    private TurnPhases() {}

    /** Plays one turn with each ant's answer, looked up by its id, and returns the shots. */
    static List<Combat.Shot> play(World world, IntFunction<Answer> answers, Foraging.PickupOrder pickupOrder) {
        List<Combat.Shot> shots = Combat.fight(world);
        for (int team = 0; team < 2; team++) {
            chat(
                    world,
                    world.colonies.get(team),
                    world.antsOf(team).stream()
                            .flatMap(ant -> answers.apply(ant.id).remarks().stream())
                            .toList());
        }
        for (Ant ant : world.ants) {
            answers.apply(ant.id).moves().forEach(direction -> move(world, ant, direction));
            ant.isNewborn = false;
        }
        world.board.delayed.forEach((cell, delayed) -> {
            if (delayed.turn() == world.turn) {
                world.board.drop(cell, delayed.pile());
            }
        });
        Foraging.forage(world, pickupOrder);
        world.turn++;
        Spawning.spawn(world);
        return shots;
    }

    private static void chat(World world, Colony colony, List<Answer.ChatMessage> remarks) {
        List<Answer.ChatMessage> fitting = remarks.stream()
                .filter(remark -> remark.message().length() <= world.get(Setting.MAX_MESSAGE_LENGTH))
                .toList();
        colony.illegal += remarks.size() - fitting.size();
        fitting.stream()
                .sorted(Comparator.comparingInt(Answer.ChatMessage::value).reversed())
                .limit(world.get(Setting.CHAT_LIMIT))
                .forEach(remark -> colony.chat.add(new View.Chat(remark.message(), world.turn)));
    }

    private static void move(World world, Ant ant, Direction direction) {
        Square next = direction.from(ant.position, world.board.width, world.board.height);
        Ground ground = world.board.at(next);
        world.colonies.get(ant.team).illegal += ground == Ground.WALL ? 1 : 0;
        if (ant.stuck > 0) {
            ant.stuck--;
        } else if (direction != Direction.STAY && ground != Ground.WALL) {
            ant.position = next;
            ant.arrival = world.arrivals++;
            ant.load = ground == Ground.TRAP ? Pile.NOTHING : ant.load;
            ant.stuck = ground == Ground.SWAMP ? world.get(Setting.SWAMP_TURNS) : 0;
        }
    }
}

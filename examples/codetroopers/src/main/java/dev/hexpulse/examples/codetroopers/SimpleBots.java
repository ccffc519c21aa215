package dev.hexpulse.examples.codetroopers;

import dev.hexpulse.harness.game.Strategy;
import dev.hexpulse.pathfinding.Goal;
import dev.hexpulse.pathfinding.Pathfinder;
import dev.hexpulse.pathfinding.Square;
import java.util.ArrayDeque;
import java.util.Comparator;
import java.util.Deque;
import java.util.List;
import java.util.Optional;
import java.util.Random;
import java.util.stream.Stream;

/** Two simple bots. */
final class SimpleBots {
    private SimpleBots() {}

    /**
     * Makes random legal moves. It attacks only enemies in view, since a shot at a random cell would almost never hit.
     */
    static Strategy<Context, Move> random(long seed) {
        Random random = new Random(seed);
        return context -> {
            List<Move> moves = Stream.of(Move.Action.values())
                    .flatMap(action -> targets(context, action).stream().map(target -> Move.at(action, target)))
                    .filter(context::allows)
                    .toList();
            return moves.get(random.nextInt(moves.size()));
        };
    }

    private static List<Square> targets(Context context, Move.Action action) {
        return switch (action) {
            case MOVE -> context.world().terrain().grid.neighbors(context.self().position());
            case SHOOT, THROW_GRENADE ->
                context.world().enemies().stream().map(Trooper::position).toList();
            default -> List.of(context.self().position());
        };
    }

    /**
     * Shoots at the weakest enemy in range. Otherwise all troopers walk to where an enemy was last seen, or to a random
     * cell.
     */
    static Strategy<Context, Move> greedy(long seed) {
        Random random = new Random(seed);
        Deque<Square> objectives = new ArrayDeque<>();
        return context -> {
            Trooper self = context.self();
            Terrain terrain = context.world().terrain();
            objectives.removeIf(cell -> Terrain.isWithin(cell, self.position(), 2));
            context.world().enemies().forEach(enemy -> objectives.push(enemy.position()));
            if (objectives.isEmpty()) {
                objectives.push(terrain.freeCells()
                        .get(random.nextInt(terrain.freeCells().size())));
            }
            return context.world().enemies().stream()
                    .filter(enemy -> terrain.reaches(
                            self.shootingRange(), self.position(), self.stance(), enemy.position(), enemy.stance()))
                    .min(Comparator.comparingInt(Trooper::hitpoints))
                    .map(enemy -> Move.at(Move.Action.SHOOT, enemy.position()))
                    .or(() -> stepTowards(context, objectives.element()))
                    .filter(context::allows)
                    .orElse(Move.of(Move.Action.END_TURN));
        };
    }

    private static Optional<Move> stepTowards(Context context, Square objective) {
        return SquadBot.avoiding(
                        Pathfinder.on(context.world().terrain().steps()),
                        context.world().troopers())
                .find(context.self().position(), Goal.within(objective, 1))
                .route()
                .flatMap(route -> route.steps().stream().findFirst())
                .map(step -> Move.at(Move.Action.MOVE, step));
    }
}

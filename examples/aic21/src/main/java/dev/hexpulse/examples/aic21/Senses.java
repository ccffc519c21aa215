package dev.hexpulse.examples.aic21;

import dev.hexpulse.pathfinding.Square;
import java.util.List;
import java.util.Map;

/** What the ants are told before one turn. */
final class Senses {
    private final World world;
    private final List<Combat.Shot> shots;
    private final Map<Square, List<Ant>> crowds;

    /** Takes the shots of the turn before. */
    Senses(World world, List<Combat.Shot> shots) {
        this.world = world;
        this.shots = shots;
        crowds = world.crowds();
    }

    /** The official server sends a rate of 1, whatever is configured. */
    Briefing briefing(Ant ant) {
        Square base = world.nests.get(ant.team).base;
        return new Briefing(
                world.board.width,
                world.board.height,
                ant.caste,
                base.x(),
                base.y(),
                world.health(Caste.WORKER),
                world.health(Caste.SOLDIER),
                world.get(Setting.ANT_MAX_ATTACK_DISTANCE),
                world.get(Setting.ANT_MAX_VIEW_DISTANCE),
                world.cost(Caste.WORKER),
                world.cost(Caste.SOLDIER),
                1);
    }

    View view(Ant ant) {
        List<Square> around = world.board.scan(ant.position, world.get(Setting.ANT_MAX_VIEW_DISTANCE));
        return new View(
                ant.position.x(),
                ant.position.y(),
                ant.health,
                ant.load.kind(),
                ant.load.amount(),
                around.stream().map(cell -> describe(ant.team, cell)).toList(),
                List.copyOf(world.nests.get(ant.team).chat),
                shots.stream()
                        .filter(shot -> around.contains(shot.from()) || around.contains(shot.to()))
                        .map(shot -> new View.Attack(
                                shot.from().y(),
                                shot.from().x(),
                                shot.to().y(),
                                shot.to().x(),
                                shot.team() != ant.team))
                        .toList());
    }

    private View.Cell describe(int team, Square cell) {
        Pile pile = world.board.piles.getOrDefault(cell, Pile.NOTHING);
        return new View.Cell(
                cell.x(),
                cell.y(),
                world.board.at(cell),
                pile.kind(),
                pile.amount(),
                crowds.getOrDefault(cell, List.of()).stream()
                        .map(ant -> new View.Ant(ant.team == team ? Side.OWN : Side.ENEMY, ant.caste))
                        .toList());
    }
}

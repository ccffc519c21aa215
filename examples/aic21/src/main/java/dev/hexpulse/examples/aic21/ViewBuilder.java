package dev.hexpulse.examples.aic21;

import dev.hexpulse.pathfinding.Square;
import java.util.List;
import java.util.Map;

/** Builds the messages that the ants receive before one turn. */
final class ViewBuilder {
    private final World world;
    private final List<Combat.Shot> shots;
    private final Map<Square, List<Ant>> antsByCell;

    /** Takes the shots of the turn before. */
    ViewBuilder(World world, List<Combat.Shot> shots) {
        this.world = world;
        this.shots = shots;
        antsByCell = world.antsByCell();
    }

    /**
     * Builds an ant's briefing. The official server always sends 1 as {@code rate_death_resource}, whatever is
     * configured.
     */
    Briefing briefing(Ant ant) {
        Square base = world.colonies.get(ant.team).base;
        return new Briefing(
                world.board.width,
                world.board.height,
                ant.type,
                base.x(),
                base.y(),
                world.health(AntType.WORKER),
                world.health(AntType.SOLDIER),
                world.get(Setting.ANT_MAX_ATTACK_DISTANCE),
                world.get(Setting.ANT_MAX_VIEW_DISTANCE),
                world.cost(AntType.WORKER),
                world.cost(AntType.SOLDIER),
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
                List.copyOf(world.colonies.get(ant.team).chat),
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
                antsByCell.getOrDefault(cell, List.of()).stream()
                        .map(ant -> new View.Ant(ant.team == team ? Side.OWN : Side.ENEMY, ant.type))
                        .toList());
    }
}

package dev.hexpulse.examples.aic21;

import dev.hexpulse.pathfinding.Square;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;

/**
 * Carries out the shots of one turn, and then removes the dead ants. So an ant that is killed still shoots on that
 * turn.
 */
final class Combat {
    /** One ant or base that was hit. The bases have the ids -1 and -2. */
    record Shot(int team, int attacker, Square from, int defender, Square to) {}

    private final World world;
    private final Map<Square, List<Ant>> antsByCell;
    private final List<Shot> shots = new ArrayList<>();

    private Combat(World world) {
        this.world = world;
        antsByCell = world.antsByCell();
    }

    static List<Shot> fight(World world) {
        Combat combat = new Combat(world);
        for (int team = 0; team < 2; team++) {
            combat.shoot(
                    team,
                    -1 - team,
                    world.colonies.get(team).base,
                    Setting.BASE_MAX_ATTACK_DISTANCE,
                    Setting.BASE_ATTACK_DAMAGE);
        }
        for (int team = 0; team < 2; team++) {
            for (Ant ant : inHashOrder(world.antsOf(team), world.colonies.get(team).peak)) {
                if (ant.type == AntType.SOLDIER) {
                    combat.shoot(
                            team, ant.id, ant.position, Setting.ANT_MAX_ATTACK_DISTANCE, Setting.ANT_ATTACK_DAMAGE);
                }
            }
        }
        inHashOrder(world.ants, world.peak).stream()
                .filter(ant -> ant.health <= 0)
                .forEach(combat::removeDead);
        return combat.shots;
    }

    /**
     * Sorts ants in the order in which the official engine visits them. It keeps them in hash maps, whose tables grow
     * with the peak number of ants and never shrink.
     */
    private static List<Ant> inHashOrder(List<Ant> ants, int peak) {
        int table = IntStream.iterate(16, size -> 2 * size)
                .filter(size -> 4 * peak <= 3 * size)
                .findFirst()
                .orElseThrow();
        return ants.stream()
                .sorted(Comparator.comparingInt(ant -> ant.id % table))
                .toList();
    }

    private void shoot(int team, int attacker, Square from, Setting range, Setting damage) {
        Colony rival = world.colonies.get(1 - team);
        if (rival.health > 0 && world.board.torus.distance(from, rival.base) <= world.get(range)) {
            rival.health -= world.get(damage);
            shots.add(new Shot(team, attacker, from, team - 2, rival.base));
            return;
        }
        Optional<Ant> weakest = world.board.scan(from, world.get(range)).stream()
                .flatMap(cell -> antsByCell.getOrDefault(cell, List.of()).stream())
                .filter(ant -> ant.team != team && ant.health > 0)
                .min(Comparator.<Ant, AntType>comparing(ant -> ant.type).thenComparingInt(ant -> ant.health));
        // A base hits every ant on the cell, including its own.
        for (Ant victim : weakest.map(ant -> attacker < 0 ? antsByCell.get(ant.position) : List.of(ant))
                .orElse(List.of())) {
            victim.health -= world.get(damage);
            shots.add(new Shot(team, attacker, from, victim.id, victim.position));
        }
    }

    private void removeDead(Ant ant) {
        world.ants.remove(ant);
        // The official engine computes with floats, in which 0.6 times 25 is a little more than 15.
        float dropped = (float) world.getDouble(Setting.RATE_DEATH_RESOURCE) * world.cost(ant.type);
        float bread = ant.load.kind() == Resource.BREAD ? ant.load.amount() : 0;
        world.board.drop(ant.position, new Pile(ant.type == AntType.SOLDIER ? Resource.GRASS : Resource.BREAD, (int)
                Math.ceil(dropped + bread)));
        if (ant.load.kind() == Resource.GRASS) {
            world.board.drop(ant.position, ant.load);
        }
    }
}

package dev.hexpulse.examples.aic21;

import dev.hexpulse.pathfinding.Square;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;

/** The shots of one turn, and then its dead. Nobody is removed before all have shot. */
final class Combat {
    /** One ant or base that was hit. The bases have the ids -1 and -2. */
    record Shot(int team, int attacker, Square from, int defender, Square to) {}

    private final World world;
    private final Map<Square, List<Ant>> crowds;
    private final List<Shot> shots = new ArrayList<>();

    private Combat(World world) {
        this.world = world;
        crowds = world.crowds();
    }

    static List<Shot> fight(World world) {
        Combat combat = new Combat(world);
        for (int team = 0; team < 2; team++) {
            combat.shoot(
                    team,
                    -1 - team,
                    world.nests.get(team).base,
                    Setting.BASE_MAX_ATTACK_DISTANCE,
                    Setting.BASE_ATTACK_DAMAGE);
        }
        for (int team = 0; team < 2; team++) {
            for (Ant ant : inHashOrder(world.antsOf(team), world.nests.get(team).peak)) {
                if (ant.caste == Caste.SOLDIER) {
                    combat.shoot(
                            team, ant.id, ant.position, Setting.ANT_MAX_ATTACK_DISTANCE, Setting.ANT_ATTACK_DAMAGE);
                }
            }
        }
        inHashOrder(world.ants, world.peak).stream()
                .filter(ant -> ant.health <= 0)
                .forEach(combat::bury);
        return combat.shots;
    }

    /** The official engine keeps its ants in hash maps, whose tables grow with the peak and never shrink. */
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
        Nest rival = world.nests.get(1 - team);
        if (rival.health > 0 && world.board.torus.distance(from, rival.base) <= world.get(range)) {
            rival.health -= world.get(damage);
            shots.add(new Shot(team, attacker, from, team - 2, rival.base));
            return;
        }
        Optional<Ant> weakest = world.board.scan(from, world.get(range)).stream()
                .flatMap(cell -> crowds.getOrDefault(cell, List.of()).stream())
                .filter(ant -> ant.team != team && ant.health > 0)
                .min(Comparator.<Ant, Caste>comparing(ant -> ant.caste).thenComparingInt(ant -> ant.health));
        // A base hits all on the cell, its own ants too.
        for (Ant victim : weakest.map(ant -> attacker < 0 ? crowds.get(ant.position) : List.of(ant))
                .orElse(List.of())) {
            victim.health -= world.get(damage);
            shots.add(new Shot(team, attacker, from, victim.id, victim.position));
        }
    }

    private void bury(Ant ant) {
        world.ants.remove(ant);
        // The engine reckons in 32 bits, which makes 0.6 times 25 a little more than 15.
        float remains = (float) world.exactly(Setting.RATE_DEATH_RESOURCE) * world.cost(ant.caste);
        float bread = ant.load.kind() == Resource.BREAD ? ant.load.amount() : 0;
        world.board.drop(ant.position, new Pile(ant.caste == Caste.SOLDIER ? Resource.GRASS : Resource.BREAD, (int)
                Math.ceil(remains + bread)));
        if (ant.load.kind() == Resource.GRASS) {
            world.board.drop(ant.position, ant.load);
        }
    }
}

package dev.hexpulse.examples.datspulse.colony;

import dev.hexpulse.client.Turn;
import dev.hexpulse.client.world.World;
import dev.hexpulse.hexgrid.Hex;
import dev.hexpulse.pathfinding.CostMap;
import dev.hexpulse.protocol.Ant;
import dev.hexpulse.protocol.AntKind;
import dev.hexpulse.protocol.Enemy;
import dev.hexpulse.protocol.Rules;
import dev.hexpulse.protocol.TileKind;
import java.util.Comparator;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;

/**
 * Starts the fights that our ants will win. Attacks happen before any ant moves, so we can plan to hit only an enemy
 * that stands still. All ants that move next to it on this turn attack it on the next.
 */
final class FightPlanner {
    private static final int HOME_RADIUS = 8;
    // The damage that we accept for each point that we deal: at home or in the army's attack, and elsewhere.
    private static final double MAX_LOSS_WHEN_NEEDED = 2;
    private static final double MAX_LOSS_OTHERWISE = 0.7;

    /** Ants of different kinds can share a hex. */
    private record AttackPosition(Hex hex, AntKind kind) {}

    private Map<Hex, Set<Integer>> stoodLastTurn = Map.of();

    void fight(Turn turn, UnassignedAnts unassigned, Army army) {
        World world = turn.world();
        Set<AttackPosition> taken = new HashSet<>();
        List<Enemy> targets = world.enemies().stream()
                .filter(enemy ->
                        stoodLastTurn.getOrDefault(enemy.position(), Set.of()).contains(enemy.kindCode()))
                .sorted(Comparator.comparingDouble(enemy -> (double) enemy.health() / Math.max(1, enemy.attack())))
                .toList();
        for (Enemy enemy : targets) {
            boolean atHome = enemy.position().distanceTo(world.spot()) <= HOME_RADIUS;
            boolean mustWin = atHome || army.isAttacking(enemy.position());
            List<Ant> able = unassigned.free().stream()
                    .filter(ant -> !ant.isLoaded()
                            && ant.kind() != AntKind.SCOUT
                            && (mustWin || (ant.kind() == AntKind.FIGHTER && !army.has(ant))))
                    .filter(ant -> ant.position().distanceTo(enemy.position()) <= TripEstimates.speed(turn, ant))
                    .sorted(Comparator.<Ant, Boolean>comparing(ant -> ant.kind() != AntKind.FIGHTER)
                            .thenComparingInt(ant -> ant.position().distanceTo(enemy.position())))
                    .toList();
            Map<Ant, Hex> attackers = gather(turn, enemy, able, taken);
            if (!attackers.isEmpty()
                    && damageTaken(world, attackers)
                            <= (mustWin ? MAX_LOSS_WHEN_NEEDED : MAX_LOSS_OTHERWISE) * damageDealt(turn, attackers)) {
                attackers.forEach((ant, hex) -> {
                    taken.add(new AttackPosition(hex, ant.kind()));
                    unassigned
                            .take(ant)
                            .to(hex)
                            .or()
                            .attack(enemy)
                            .bravingAnthills()
                            .withPriority(2);
                    turn.draw("fights").line(hex, enemy.position(), "red");
                });
            }
        }
        stoodLastTurn = world.enemies().stream()
                .collect(Collectors.groupingBy(
                        Enemy::position, Collectors.mapping(Enemy::kindCode, Collectors.toSet())));
    }

    /** Places ants next to the enemy until their total damage is enough to kill it. */
    private static Map<Ant, Hex> gather(Turn turn, Enemy enemy, List<Ant> able, Set<AttackPosition> taken) {
        World world = turn.world();
        List<Hex> open = enemy.position().neighbors().stream()
                .filter(hex -> world.tileAt(hex)
                                .filter(tile -> tile.kind() != TileKind.ACID)
                                .isPresent()
                        && world.pointsToEnter(hex) != CostMap.IMPASSABLE
                        && !world.home().contains(hex))
                .filter(hex -> world.enemies().stream()
                        .noneMatch(other -> other.position().equals(hex)))
                .toList();
        Map<Ant, Hex> attackers = new LinkedHashMap<>();
        for (Ant ant : able) {
            if (!attackers.isEmpty() && damageDealt(turn, attackers) >= enemy.health()) {
                break;
            }
            open.stream()
                    .filter(hex -> hex.distanceTo(ant.position()) < TripEstimates.speed(turn, ant)
                            && !taken.contains(new AttackPosition(hex, ant.kind())))
                    .filter(hex -> turn.ants().stream()
                            .noneMatch(other -> other.kind() == ant.kind()
                                    && !other.equals(ant)
                                    && (other.position().equals(hex) || hex.equals(attackers.get(other)))))
                    .min(Comparator.comparingInt(hex -> 10 * hex.distanceTo(ant.position())
                            + exposure(world, hex) / 3
                            - (isSupported(hex, attackers) ? 25 : 0)))
                    .ifPresent(hex -> attackers.put(ant, hex));
        }
        return attackers;
    }

    private static boolean isSupported(Hex hex, Map<Ant, Hex> attackers) {
        return attackers.values().stream().anyMatch(other -> other.distanceTo(hex) == 1);
    }

    private static int damageDealt(Turn turn, Map<Ant, Hex> attackers) {
        Rules rules = turn.rules();
        return attackers.entrySet().stream()
                .mapToInt(member -> rules.damage(
                        rules.stats(member.getKey().kind()).attack(),
                        isSupported(member.getValue(), attackers),
                        member.getValue().distanceTo(turn.world().spot()) <= rules.anthillRange()))
                .sum();
    }

    private static int exposure(World world, Hex hex) {
        return world.enemies().stream()
                .filter(enemy -> enemy.position().distanceTo(hex) == 1)
                .mapToInt(Enemy::attack)
                .sum();
    }

    /** Each enemy attacks once, even if several of our ants are next to it. */
    private static int damageTaken(World world, Map<Ant, Hex> attackers) {
        int fromAnts = world.enemies().stream()
                .filter(enemy -> attackers.values().stream().anyMatch(hex -> hex.distanceTo(enemy.position()) == 1))
                .mapToInt(Enemy::attack)
                .sum();
        return fromAnts
                + (int) attackers.values().stream()
                                .filter(world.anthillZones()::contains)
                                .count()
                        * world.rules().anthillDamage();
    }
}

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
 * Picks the fights that are won before they start. Blows fall before anyone moves, so only an enemy that stays can be
 * hit on purpose, and the ants that close in on it now all strike on the next turn.
 */
final class Melee {
    private static final int HOME_GROUND = 8;
    // The damage that is accepted for each point dealt: where the ground must be held, and elsewhere.
    private static final double BOLD = 2;
    private static final double SHY = 0.7;

    /** Ants of different kinds can share a hex. */
    private record Stand(Hex hex, AntKind kind) {}

    private Map<Hex, Set<Integer>> stoodLastTurn = Map.of();

    void fight(Turn turn, Crew crew, Army army) {
        World world = turn.world();
        Set<Stand> taken = new HashSet<>();
        List<Enemy> targets = world.enemies().stream()
                .filter(enemy ->
                        stoodLastTurn.getOrDefault(enemy.position(), Set.of()).contains(enemy.kindCode()))
                .sorted(Comparator.comparingDouble(enemy -> (double) enemy.health() / Math.max(1, enemy.attack())))
                .toList();
        for (Enemy enemy : targets) {
            boolean atHome = enemy.position().distanceTo(world.spot()) <= HOME_GROUND;
            boolean mustWin = atHome || army.isStorming(enemy.position());
            List<Ant> able = crew.free().stream()
                    .filter(ant -> !ant.isLoaded()
                            && ant.kind() != AntKind.SCOUT
                            && (mustWin || (ant.kind() == AntKind.FIGHTER && !army.has(ant))))
                    .filter(ant -> ant.position().distanceTo(enemy.position()) <= Trips.speed(turn, ant))
                    .sorted(Comparator.<Ant, Boolean>comparing(ant -> ant.kind() != AntKind.FIGHTER)
                            .thenComparingInt(ant -> ant.position().distanceTo(enemy.position())))
                    .toList();
            Map<Ant, Hex> party = gather(turn, enemy, able, taken);
            if (!party.isEmpty() && blowsTaken(world, party) <= (mustWin ? BOLD : SHY) * blowsDealt(turn, party)) {
                party.forEach((ant, hex) -> {
                    taken.add(new Stand(hex, ant.kind()));
                    crew.take(ant).to(hex).or().attack(enemy).bravingAnthills().withPriority(2);
                    turn.draw("fights").line(hex, enemy.position(), "red");
                });
            }
        }
        stoodLastTurn = world.enemies().stream()
                .collect(Collectors.groupingBy(
                        Enemy::position, Collectors.mapping(Enemy::kindCode, Collectors.toSet())));
    }

    /** Places ants beside the enemy until their blows add up to its health. */
    private static Map<Ant, Hex> gather(Turn turn, Enemy enemy, List<Ant> able, Set<Stand> taken) {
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
        Map<Ant, Hex> party = new LinkedHashMap<>();
        for (Ant ant : able) {
            if (!party.isEmpty() && blowsDealt(turn, party) >= enemy.health()) {
                break;
            }
            open.stream()
                    .filter(hex -> hex.distanceTo(ant.position()) < Trips.speed(turn, ant)
                            && !taken.contains(new Stand(hex, ant.kind())))
                    .filter(hex -> turn.ants().stream()
                            .noneMatch(other -> other.kind() == ant.kind()
                                    && !other.equals(ant)
                                    && (other.position().equals(hex) || hex.equals(party.get(other)))))
                    .min(Comparator.comparingInt(hex -> 10 * hex.distanceTo(ant.position())
                            + exposure(world, hex) / 3
                            - (isSupported(hex, party) ? 25 : 0)))
                    .ifPresent(hex -> party.put(ant, hex));
        }
        return party;
    }

    private static boolean isSupported(Hex hex, Map<Ant, Hex> party) {
        return party.values().stream().anyMatch(other -> other.distanceTo(hex) == 1);
    }

    private static int blowsDealt(Turn turn, Map<Ant, Hex> party) {
        Rules rules = turn.rules();
        return party.entrySet().stream()
                .mapToInt(member -> rules.damage(
                        rules.stats(member.getKey().kind()).attack(),
                        isSupported(member.getValue(), party),
                        member.getValue().distanceTo(turn.world().spot()) <= rules.anthillRange()))
                .sum();
    }

    private static int exposure(World world, Hex hex) {
        return world.enemies().stream()
                .filter(enemy -> enemy.position().distanceTo(hex) == 1)
                .mapToInt(Enemy::attack)
                .sum();
    }

    /** Each enemy strikes once, however many of the party it touches. */
    private static int blowsTaken(World world, Map<Ant, Hex> party) {
        int fromAnts = world.enemies().stream()
                .filter(enemy -> party.values().stream().anyMatch(hex -> hex.distanceTo(enemy.position()) == 1))
                .mapToInt(Enemy::attack)
                .sum();
        return fromAnts
                + (int) party.values().stream()
                                .filter(world.anthillZones()::contains)
                                .count()
                        * world.rules().anthillDamage();
    }
}

package dev.hexpulse.examples.datspulse;

import dev.hexpulse.client.Bot;
import dev.hexpulse.client.Turn;
import dev.hexpulse.hexgrid.Hex;
import dev.hexpulse.protocol.Ant;
import dev.hexpulse.protocol.AntKind;
import dev.hexpulse.protocol.Enemy;
import dev.hexpulse.protocol.TileKind;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;

/**
 * A forager that fights and steals. Its fighters approach an enemy in pairs, for the support bonus, and its workers rob
 * the anthills that the others find.
 */
public final class Raider implements Bot {
    @Override
    public void play(Turn turn) {
        List<Ant> fighters = new ArrayList<>();
        for (Ant ant : turn.ants()) {
            if (ant.isLoaded()) {
                turn.send(ant).home().avoidingEnemies();
            } else if (ant.kind() == AntKind.SCOUT) {
                turn.send(ant).flee().orExplore().or().raid();
            } else if (ant.kind() == AntKind.WORKER) {
                // A unit of nectar is worth three of bread, and the victim loses it too.
                turn.send(ant).raid().orGather().orExplore();
            } else {
                turn.send(ant).attack().or().raid().orGather().orExplore();
                fighters.add(ant);
            }
        }
        for (Enemy enemy : turn.world().enemies()) {
            attackInPairs(turn, enemy, fighters);
        }
    }

    /**
     * Sends two fighters to an enemy. Ants attack automatically, before any ant moves, so a fight depends on where they
     * ended the previous turn. Two ants that are next to the enemy and to each other both deal 50% more damage.
     */
    private static void attackInPairs(Turn turn, Enemy enemy, List<Ant> fighters) {
        Hex target = enemy.position();
        int reach = turn.rules().fighter().movementPoints();
        List<Ant> pair = fighters.stream()
                .filter(ant -> ant.position().distanceTo(target) <= reach)
                .sorted(Comparator.comparingInt(ant -> ant.position().distanceTo(target)))
                .limit(2)
                .toList();
        if (pair.size() < 2) {
            return;
        }
        List<Hex> open = target.neighbors().stream()
                .filter(hex -> turn.world()
                        .tileAt(hex)
                        .filter(tile -> tile.isPassable() && tile.kind() != TileKind.ACID)
                        .isPresent())
                .sorted(Comparator.comparingInt(pair.get(0).position()::distanceTo))
                .toList();
        for (Hex first : open) {
            Optional<Hex> second = open.stream()
                    .filter(hex -> hex.distanceTo(first) == 1)
                    .min(Comparator.comparingInt(pair.get(1).position()::distanceTo));
            if (second.isPresent()) {
                // A later intent for an ant replaces the earlier one.
                turn.send(pair.get(0)).to(first).or().attack(enemy);
                turn.send(pair.get(1)).to(second.get()).or().attack(enemy);
                turn.draw("pairs").line(List.of(first, target, second.get()), "crimson");
                fighters.removeAll(pair);
                return;
            }
        }
    }
}

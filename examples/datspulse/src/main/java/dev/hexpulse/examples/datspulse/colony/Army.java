package dev.hexpulse.examples.datspulse.colony;

import dev.hexpulse.client.Turn;
import dev.hexpulse.client.intent.Intent;
import dev.hexpulse.harness.game.Knob;
import dev.hexpulse.hexgrid.Direction;
import dev.hexpulse.hexgrid.Hex;
import dev.hexpulse.protocol.Ant;
import dev.hexpulse.protocol.AntKind;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * Attacks an anthill that is too well defended for single raiders. The ants walk together, wait for each other near the
 * anthill, and attack at the same time. The workers leave with the nectar, and the fighters stay to protect later
 * raiders.
 */
final class Army {
    private static final int STRENGTH_TO_GO_ON = 250;
    private static final int BEATEN_DEFENCE = 200;
    private static final int ATTACK_RADIUS = 6;

    /** The distance from the enemy anthill at which the army gathers. */
    private final int camp = Knob.whole("camp", 7, 4, 12);

    /**
     * The fraction of the fighters that must have arrived before the attack starts. The rest arrive during the fight.
     */
    private final double quorum = Knob.real("quorum", 0.4, 0.1, 0.9);

    /** How many hexes an ant may be ahead of the main group of fighters. */
    private final int vanguard = Knob.whole("vanguard", 4, 0, 16);

    private final Set<String> members = new HashSet<>();
    private @Nullable RaidTarget target;
    private int attackByTurn;
    private boolean attacking;
    private boolean finalAttack;

    boolean has(Ant ant) {
        return members.contains(ant.id());
    }

    boolean hasTarget() {
        return target != null;
    }

    boolean isAttacking(Hex hex) {
        return attacking && target != null && target.position().distanceTo(hex) <= ATTACK_RADIUS;
    }

    boolean isOnFinalAttack() {
        return finalAttack;
    }

    void setOut(Turn turn, RaidTarget raidTarget, List<Ant> ants) {
        target = raidTarget;
        attacking = false;
        attackByTurn = turn.number()
                + 10
                + raidTarget.position().distanceTo(turn.world().spot()) / 3;
        ants.forEach(ant -> members.add(ant.id()));
    }

    void joinFinalAttack(Turn turn, RaidTarget raidTarget, List<Ant> ants) {
        if (!finalAttack && !raidTarget.equals(target)) {
            setOut(turn, raidTarget, ants);
        }
        finalAttack = true;
        ants.forEach(ant -> members.add(ant.id()));
    }

    static int strength(Turn turn, List<Ant> ants) {
        return ants.stream()
                .mapToInt(ant -> turn.rules().stats(ant.kind()).attack())
                .sum();
    }

    void lead(Turn turn, UnassignedAnts unassigned, List<RaidTarget> raidTargets) {
        List<Ant> ants = turn.ants().stream()
                .filter(ant -> has(ant) && (!ant.isLoaded() || ant.kind() == AntKind.FIGHTER))
                .toList();
        members.retainAll(ants.stream().map(Ant::id).toList());
        raidTargets.forEach(raidTarget -> raidTarget.setHeldByArmy(false));
        int strength = strength(turn, ants);
        if (target != null && target.nectar() < 2) {
            Optional<RaidTarget> next = ArmyPlanner.choose(turn, target.position(), raidTargets, strength);
            target = null;
            next.ifPresent(raidTarget -> setOut(turn, raidTarget, ants));
        }
        RaidTarget raidTarget = target;
        if (raidTarget == null || ants.isEmpty() || (strength < STRENGTH_TO_GO_ON && !finalAttack)) {
            finalAttack = false;
            target = null;
            members.clear();
            return;
        }
        List<Integer> distances = sortedDistances(ants, raidTarget);
        attacking |= distances.get((int) (quorum * distances.size())) <= camp + 1
                || TripEstimates.turnsLeft(turn) <= 10
                || turn.number() > attackByTurn;
        raidTarget.setHeldByArmy(attacking && raidTarget.defence() < BEATEN_DEFENCE);
        turn.draw("army")
                .label(
                        raidTarget.position().neighbor(Direction.SOUTH_EAST),
                        (attacking ? "attacked by " : "approached by ") + ants.size());
        int front = distances.get((int) (quorum * distances.size()))
                - turn.rules().fighter().movementPoints()
                - vanguard;
        // The army does not avoid enemies: it would stop in front of a busy anthill and lose its ants there.
        ants.stream().filter(unassigned::isFree).forEach(ant -> send(unassigned.take(ant), ant, raidTarget, front));
    }

    /** Lists how far the fighters are from the anthill, the nearest first; without fighters, the others. */
    private static List<Integer> sortedDistances(List<Ant> ants, RaidTarget raidTarget) {
        List<Ant> fighters =
                ants.stream().filter(ant -> ant.kind() == AntKind.FIGHTER).toList();
        return (fighters.isEmpty() ? ants : fighters)
                .stream()
                        .map(ant -> ant.position().distanceTo(raidTarget.position()))
                        .sorted()
                        .toList();
    }

    private void send(Intent intent, Ant ant, RaidTarget raidTarget, int front) {
        Hex anthill = raidTarget.position();
        if (!attacking) {
            intent.near(anthill, Math.max(front, ant.kind() == AntKind.FIGHTER ? camp - 1 : camp));
        } else if (ant.kind() == AntKind.WORKER) {
            intent.raid(raidTarget.anthill()).or().near(anthill, 4);
        } else {
            intent.near(anthill, 3).or().near(anthill, 4);
        }
    }
}

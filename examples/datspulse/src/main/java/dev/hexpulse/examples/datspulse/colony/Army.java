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
 * For anthills that single raiders do not come back from. Its ants march together, wait for each other just short of
 * the anthill, and storm it at once. The workers leave with their loot, and the fighters hold the ground for those that
 * follow.
 */
final class Army {
    private static final int STRENGTH_TO_GO_ON = 250;
    private static final int BEATEN_DEFENCE = 200;
    private static final int STORMED_RADIUS = 6;

    /** How far from the anthill it gathers. */
    private final int camp = Knob.whole("camp", 7, 4, 12);

    /** The share of the fighters that it waits for. The rest arrive while the fight is on. */
    private final double quorum = Knob.real("quorum", 0.4, 0.1, 0.9);

    /** How many hexes an ant may be ahead of the middle fighter. */
    private final int vanguard = Knob.whole("vanguard", 4, 0, 16);

    private final Set<String> members = new HashSet<>();
    private @Nullable Victim target;
    private int stormsBy;
    private boolean storming;
    private boolean lastMarch;

    boolean has(Ant ant) {
        return members.contains(ant.id());
    }

    boolean isAfield() {
        return target != null;
    }

    boolean isStorming(Hex hex) {
        return storming && target != null && target.position().distanceTo(hex) <= STORMED_RADIUS;
    }

    boolean isOnLastMarch() {
        return lastMarch;
    }

    void setOut(Turn turn, Victim victim, List<Ant> ants) {
        target = victim;
        storming = false;
        stormsBy =
                turn.number() + 10 + victim.position().distanceTo(turn.world().spot()) / 3;
        ants.forEach(ant -> members.add(ant.id()));
    }

    void joinLastMarch(Turn turn, Victim victim, List<Ant> ants) {
        if (!lastMarch && !victim.equals(target)) {
            setOut(turn, victim, ants);
        }
        lastMarch = true;
        ants.forEach(ant -> members.add(ant.id()));
    }

    static int strength(Turn turn, List<Ant> ants) {
        return ants.stream()
                .mapToInt(ant -> turn.rules().stats(ant.kind()).attack())
                .sum();
    }

    void lead(Turn turn, Crew crew, List<Victim> victims) {
        List<Ant> ants = turn.ants().stream()
                .filter(ant -> has(ant) && (!ant.isLoaded() || ant.kind() == AntKind.FIGHTER))
                .toList();
        members.retainAll(ants.stream().map(Ant::id).toList());
        victims.forEach(victim -> victim.setBesieged(false));
        int strength = strength(turn, ants);
        if (target != null && target.nectar() < 2) {
            Optional<Victim> next = Campaign.choose(turn, target.position(), victims, strength);
            target = null;
            next.ifPresent(victim -> setOut(turn, victim, ants));
        }
        Victim victim = target;
        if (victim == null || ants.isEmpty() || (strength < STRENGTH_TO_GO_ON && !lastMarch)) {
            lastMarch = false;
            target = null;
            members.clear();
            return;
        }
        List<Integer> ranks = distancesOfTheRanks(ants, victim);
        storming |= ranks.get((int) (quorum * ranks.size())) <= camp + 1
                || Trips.turnsLeft(turn) <= 10
                || turn.number() > stormsBy;
        victim.setBesieged(storming && victim.defence() < BEATEN_DEFENCE);
        turn.draw("army")
                .label(
                        victim.position().neighbor(Direction.SOUTH_EAST),
                        (storming ? "stormed by " : "marched on by ") + ants.size());
        int front = ranks.get((int) (quorum * ranks.size()))
                - turn.rules().fighter().movementPoints()
                - vanguard;
        // An army that steps round enemies stalls in front of a busy anthill, and is worn down there.
        ants.stream().filter(crew::isFree).forEach(ant -> send(crew.take(ant), ant, victim, front));
    }

    /** Lists how far the fighters are from the anthill, the nearest first; without fighters, the others. */
    private static List<Integer> distancesOfTheRanks(List<Ant> ants, Victim victim) {
        List<Ant> fighters =
                ants.stream().filter(ant -> ant.kind() == AntKind.FIGHTER).toList();
        return (fighters.isEmpty() ? ants : fighters)
                .stream()
                        .map(ant -> ant.position().distanceTo(victim.position()))
                        .sorted()
                        .toList();
    }

    private void send(Intent intent, Ant ant, Victim victim, int front) {
        Hex anthill = victim.position();
        if (!storming) {
            intent.near(anthill, Math.max(front, ant.kind() == AntKind.FIGHTER ? camp - 1 : camp));
        } else if (ant.kind() == AntKind.WORKER) {
            intent.raid(victim.anthill()).or().near(anthill, 4);
        } else {
            intent.near(anthill, 3).or().near(anthill, 4);
        }
    }
}

package dev.hexpulse.examples.codetroopers;

import static org.assertj.core.api.Assertions.assertThat;

import dev.hexpulse.examples.kit.Dice;
import dev.hexpulse.examples.kit.Outcome;
import dev.hexpulse.pathfinding.Square;
import java.io.IOException;
import java.util.List;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

class RefereeTest {
    private static List<Stance> seenIn(String map, Square to) throws IOException {
        Terrain terrain = Maps.parse(map);
        return Stream.of(Stance.values())
                .filter(stance -> terrain.reaches(9, new Square(0, 0), Stance.STANDING, to, stance))
                .toList();
    }

    @Test
    void coverHidesWhoeverIsNoTallerEvenAtItsCorner() throws IOException {
        assertThat(seenIn(".1.", new Square(2, 0))).containsExactly(Stance.KNEELING, Stance.STANDING);
        assertThat(seenIn(".3.", new Square(2, 0))).isEmpty();
        assertThat(seenIn(".2\n2.", new Square(1, 1))).containsExactly(Stance.STANDING);
        assertThat(seenIn(".3\n..", new Square(1, 1))).hasSize(3);
    }

    @Test
    void aGrenadeScoresItsDamageAndTheLastKill() throws IOException {
        Battlefield field = new Battlefield(Maps.parse("......"), 2);
        Fighter soldier = new Fighter(0, Role.SOLDIER, new Square(0, 0));
        field.fighters.addAll(List.of(
                soldier, new Fighter(1, Role.SCOUT, new Square(4, 0)), new Fighter(1, Role.SNIPER, new Square(5, 0))));
        field.fighters.get(1).health = 80;
        field.fighters.get(2).health = 10;
        soldier.points = 16;
        Move move = Move.at(Move.Action.THROW_GRENADE, new Square(4, 0));
        field.apply(soldier, move);
        assertThat(field.scores).containsExactly(80 + 25 + 10 + 100, 0);
        assertThat(field.isLegal(soldier, move)).isFalse();
    }

    @Test
    void aRationNeverRaisesThePointsPastTheInitialOnes() throws IOException {
        Battlefield field = new Battlefield(Maps.parse("."), 2);
        Fighter scout = new Fighter(0, Role.SCOUT, new Square(0, 0));
        scout.points = 11;
        field.apply(scout, Move.of(Move.Action.EAT_FIELD_RATION));
        assertThat(scout.points).isEqualTo(12);
    }

    @Test
    void anIllegalActionIsCountedAndEndsThePlayersGame() throws IOException {
        AtomicInteger asked = new AtomicInteger();
        Outcome outcome = new Simulation().play(Maps.generate(new Dice(1)), new Dice(1), context -> {
            asked.incrementAndGet();
            return Move.at(Move.Action.SHOOT, context.self().position());
        });
        assertThat(outcome.illegal()).isEqualTo(1);
        assertThat(asked).hasValue(1);
    }
}

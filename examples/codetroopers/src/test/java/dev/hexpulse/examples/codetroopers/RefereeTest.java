package dev.hexpulse.examples.codetroopers;

import static org.assertj.core.api.Assertions.assertThat;

import dev.hexpulse.harness.Harness;
import dev.hexpulse.pathfinding.Square;
import dev.hexpulse.testing.Ran;
import dev.hexpulse.testing.SharedData;
import java.awt.geom.Rectangle2D;
import java.io.IOException;
import java.util.List;
import java.util.Random;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import java.util.stream.StreamSupport;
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
    void aLineMayEndAtAnyPointOfItsCell() throws IOException {
        Terrain terrain = Maps.parse(SharedData.text("games/codetroopers/map01.txt"));
        assertThat(terrain.reaches(20, new Square(2, 0), Stance.PRONE, new Square(6, 8), Stance.PRONE))
                .isTrue();
    }

    /** Tries a fine lattice of points just inside the rim of the target. Lengths are in 840ths of a cell. */
    private static boolean anyLineIsFree(Terrain terrain, Square from, Square to, int stance) {
        List<Rectangle2D> cover = StreamSupport.stream(terrain.grid.cells().spliterator(), false)
                .filter(cell -> terrain.cover[terrain.index(cell)] > stance)
                .<Rectangle2D>map(cell ->
                        new Rectangle2D.Double(840 * cell.x() - 420.001, 840 * cell.y() - 420.001, 840.002, 840.002))
                .toList();
        return IntStream.rangeClosed(-419, 419)
                .boxed()
                .flatMap(at ->
                        Stream.of(new Square(at, -419), new Square(at, 419), new Square(-419, at), new Square(419, at)))
                .anyMatch(aim -> cover.stream()
                        .noneMatch(cell -> cell.intersectsLine(
                                840 * from.x(), 840 * from.y(), 840 * to.x() + aim.x(), 840 * to.y() + aim.y())));
    }

    @Test
    void theTableOfSightAgreesWithLinesThatAreTriedOneByOne() throws IOException {
        Random random = new Random(1);
        Terrain terrain = Maps.parse(Stream.generate(() -> random.ints(9, 0, 12)
                        .mapToObj(roll -> roll > 2 ? "." : "" + (roll + 1))
                        .collect(Collectors.joining()))
                .limit(7)
                .collect(Collectors.joining("\n")));
        for (Square from : terrain.freeCells()) {
            for (Square to : terrain.freeCells()) {
                Stance stance = Stance.values()[random.nextInt(3)];
                assertThat(terrain.reaches(20, from, stance, to, stance))
                        .as("%s to %s, %s", from, to, stance)
                        .isEqualTo(anyLineIsFree(terrain, from, to, stance.height));
            }
        }
    }

    @Test
    void aGrenadeScoresItsDamageAndTheLastKill() throws IOException {
        Battlefield field = new Battlefield(Maps.parse("......"), 2);
        TrooperState soldier = new TrooperState(0, Role.SOLDIER, new Square(0, 0));
        field.fighters.addAll(List.of(
                soldier,
                new TrooperState(1, Role.SCOUT, new Square(4, 0)),
                new TrooperState(1, Role.SNIPER, new Square(5, 0))));
        field.fighters.get(1).health = 80;
        field.fighters.get(2).health = 10;

        Move move = Move.at(Move.Action.THROW_GRENADE, new Square(4, 0));
        field.apply(soldier, move);
        assertThat(field.scores).containsExactly(80 + 25 + 10 + 100, 0);
        assertThat(soldier.items).isEmpty();
    }

    @Test
    void aRationNeverRaisesThePointsPastTheInitialOnes() throws IOException {
        Battlefield field = new Battlefield(Maps.parse("."), 2);
        TrooperState scout = new TrooperState(0, Role.SCOUT, new Square(0, 0));
        scout.points = 9;
        field.apply(scout, Move.of(Move.Action.EAT_FIELD_RATION));
        assertThat(scout.points).isEqualTo(12);
    }

    @Test
    void anIllegalActionIsCountedAndEndsThePlayersGame() throws IOException {
        AtomicInteger asked = new AtomicInteger();
        Harness<Context, Move> game = Main.harness().bot("clumsy", () -> context -> {
            asked.incrementAndGet();
            return Move.at(Move.Action.SHOOT, context.self().position());
        });
        assertThat(Ran.of(game::execute, "simulate", "--bots", "clumsy,random", "--json")
                        .result())
                .contains("},\"illegal\":1");
        assertThat(asked).hasValue(1);
    }
}

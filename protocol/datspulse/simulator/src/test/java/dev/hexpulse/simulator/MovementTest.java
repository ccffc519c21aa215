package dev.hexpulse.simulator;

import static org.assertj.core.api.Assertions.assertThat;

import dev.hexpulse.hexgrid.Hex;
import dev.hexpulse.protocol.AntKind;
import dev.hexpulse.protocol.Move;
import dev.hexpulse.protocol.MoveRequest;
import dev.hexpulse.protocol.Rules;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class MovementTest {
    @Test
    void dirtTakesTwoPointsAndAnAntStopsWhenItsPointsRunOut() {
        SceneRunner play = SceneRunner.of("w . ~ . ~ .").send("w1", 5).step();
        assertThat(play.column("w1")).isEqualTo(3);
        assertThat(play.log()).containsExactly("turn 1: ant w1 moved from {0 0} to {3 0} (dirt on path: 1)");
    }

    @Test
    void dirtCostsWhatItsTileSays() {
        SceneRunner play = new SceneRunner(
                Scene.of("w ~ ~ ~ ~ ~").rules(Rules.builder().dirtCost(1).build()));
        assertThat(play.send("w1", 5).step().column("w1")).isEqualTo(5);
    }

    @Test
    void rockStopsAnAntEvenWhereItIsCheap() {
        SceneRunner play = new SceneRunner(
                        Scene.of("w . # .").rules(Rules.builder().rockCost(1).build()))
                .send("w1", 3)
                .step();
        assertThat(play.log())
                .containsExactly(
                        "turn 1: ant w1 cannot move to {2 0} Rock tile", "turn 1: ant w1 moved from {0 0} to {1 0}");
    }

    @ParameterizedTest
    @CsvSource({"w . w . ., 1, 1", "w . f s ., 4, 0", "w . S . ., 1, 0", "w . O . ., 1, 0", "w . o . ., 4, 0"})
    void anAntStopsBeforeItsOwnKindAnEnemyAndAnEnemyAnthill(String drawing, int column, int selfBlocked) {
        SceneRunner play = SceneRunner.of(drawing).send("w1", 4).step();
        assertThat(play.column("w1")).isEqualTo(column);
        assertThat(play.game.selfBlocked(0)).isEqualTo(selfBlocked);
    }

    @Test
    void whoeverMovesFirstCanEndOnTheOthersPath() {
        Set<Integer> columns = new HashSet<>();
        for (int seed = 0; seed < 20; seed++) {
            SceneRunner play =
                    new SceneRunner(SceneRunner.drawn("w . . . . . W").seed(seed));
            columns.add(play.send("w1", 4).send("W1", -3).step().column("w1"));
        }
        assertThat(columns).containsOnly(2, 4);
    }

    @Test
    void acidBurnsOnEnteringAndOnStayingButNotOnLeaving() {
        SceneRunner play = SceneRunner.of("w % .");
        assertThat(play.send("w1", 1).step().ant("w1").health()).isEqualTo(110);
        assertThat(play.step().ant("w1").health()).isEqualTo(90);
        assertThat(play.send("w1", 1).step().ant("w1").health()).isEqualTo(90);
    }

    @Test
    void acidBurnsForEveryHexCrossedAndStopsTheAntThatItKills() {
        SceneRunner play = new SceneRunner(
                        SceneRunner.drawn("1 % % % .").ant('1', 0, AntKind.WORKER, ant -> ant.health(30)))
                .send("11", 4)
                .step();
        assertThat(play.log())
                .containsExactly(
                        "turn 1: ant 11 damaged by acid, health now 10",
                        "turn 1: ant 11 killed by acid",
                        "turn 1: ant 11 moved from {0 0} to {2 0}");
        assertThat(play.ant("11").health()).isZero();
        assertThat(play.game.submit(0, MoveRequest.of(List.of(Move.of("11", List.of())))))
                .containsExactly("ant 11 is dead");
        assertThat(play.step().log()).containsExactly("turn 2: ant 11 killed");
        assertThat(play.game.arena(0).ants()).isEmpty();
    }

    @Test
    void aTeamSeesAlongThePathWalkedForOneTurn() {
        SceneRunner play = SceneRunner.of("w . . . . . . .").send("w1", 5).step();
        assertThat(play.game.arena(0).tiles()).hasSize(7);
        assertThat(play.step().game.arena(0).tiles()).hasSize(3);
    }

    @Test
    void aFaultyOrderIsDroppedAloneAndALaterOneReplacesAnEarlier() {
        SceneRunner play = SceneRunner.of("w . . f .").send("w1", 2).send("w1", 1);
        List<Move> moves = List.of(
                Move.of("x", List.of()), Move.of("w1", List.of(new Hex(-1, 0))), Move.of("f1", List.of(new Hex(4, 0))));
        assertThat(play.game.submit(0, MoveRequest.of(moves)))
                .containsExactly("ant x not found", "ant w1 cannot move to {-1 0}, tile not found");
        assertThat(play.ant("w1").move()).hasSize(1);
        assertThat(List.of(play.step().column("w1"), play.column("f1"))).containsExactly(1, 4);
    }
}

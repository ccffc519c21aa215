package dev.hexpulse.simulator;

import static org.assertj.core.api.Assertions.assertThat;

import dev.hexpulse.protocol.Ant;
import dev.hexpulse.protocol.AntKind;
import dev.hexpulse.protocol.Enemy;
import dev.hexpulse.protocol.LogEvent;
import dev.hexpulse.protocol.Rules;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class CombatTest {
    private static int damageOfTheFighter(Scene scene) {
        return new SceneRunner(scene)
                .step().game.events(0).stream()
                        .filter(event -> event instanceof LogEvent.Attacked attack
                                && attack.antId().equals("f1"))
                        .mapToInt(event -> ((LogEvent.Attacked) event).damage())
                        .sum();
    }

    @ParameterizedTest
    @CsvSource({
        "'. . . f F', 70",
        "'. . . f . F', 0",
        "'. . . f F/ . . . w', 105",
        "'. . . f F/ . . w .', 70",
        "'. . . w/ . . f F/. . . w', 105",
        "'. @ . f F', 87",
        "'@ o . f F', 70",
        "'. @ . f F/ . . . w', 122"
    })
    void anAttackGetsTheSupportAndTheAnthillBonus(String drawing, int damage) {
        assertThat(damageOfTheFighter(SceneRunner.drawn(drawing.replace('/', '\n'))))
                .isEqualTo(damage);
    }

    @Test
    void aTeammateOnTheSameHexIsNoSupport() {
        assertThat(damageOfTheFighter(SceneRunner.drawn("f F").ant('f', 0, AntKind.WORKER)))
                .isEqualTo(70);
    }

    @Test
    void theBonusesCanMultiply() {
        Rules rules = SceneRunner.NO_BIRTHS.toBuilder()
                .bonusStacking(Rules.BonusStacking.MULTIPLY)
                .build();
        assertThat(damageOfTheFighter(Scene.of(". @ . f F\n . . . w").rules(rules)))
                .isEqualTo(131);
    }

    @Test
    void antsStrikeFromWhereTheyStoodAndStillMove() {
        SceneRunner play = SceneRunner.of(". . w F");
        String enemyId = play.game.arena(0).enemies().get(0).id().orElseThrow();
        Ant worker = play.send("w1", -2).step().ant("w1");
        assertThat(List.of(worker.health(), play.column("w1"), play.ant("F1").health()))
                .containsExactly(60, 0, 150);
        assertThat(worker.lastAttack()).contains(play.scene.hex('F'));
        assertThat(worker.lastEnemyAnt()).contains(enemyId);
        assertThat(play.step().ant("w1").lastAttack()).isEmpty();
    }

    @Test
    void anAntStrikesOneEnemyAtRandomAndOneThatDiesFirstStrikesNone() {
        Set<List<Integer>> outcomes = new HashSet<>();
        for (int seed = 0; seed < 40; seed++) {
            SceneRunner play = new SceneRunner(SceneRunner.drawn("F 1 F")
                            .ant('1', 0, AntKind.WORKER, ant -> ant.health(10))
                            .seed(seed))
                    .step();
            outcomes.add(List.of(play.ant("F1").health(), play.ant("F2").health()));
        }
        assertThat(outcomes).containsOnly(List.of(180, 180), List.of(150, 180), List.of(180, 150));
    }

    @Test
    void anAnthillStrikesWithinTwoOfItsMainHexBeforeAnyAntActs() {
        SceneRunner play = new SceneRunner(
                        SceneRunner.drawn("w 1 . & O . f").ant('1', 0, AntKind.SCOUT, ant -> ant.health(20)))
                .send("11", -1)
                .step();
        assertThat(Stream.of("w1", "11", "f1").map(id -> play.ant(id).health())).containsExactly(130, 0, 180);
        assertThat(play.column("11")).isOne();
        assertThat(play.game.antsLost(0)).isOne();
    }

    @Test
    void aDeadAntIsShownOnceAndBlocksNothing() {
        SceneRunner play = new SceneRunner(SceneRunner.drawn("f 1 .").ant('1', 1, AntKind.SCOUT, ant -> ant.health(5)))
                .send("f1", 2)
                .step();
        assertThat(play.column("f1")).isEqualTo(2);
        assertThat(play.game.arena(0).enemies()).extracting(Enemy::health).containsExactly(0);
        assertThat(play.game.arena(1).tiles()).hasSize(3);
        assertThat(play.step().game.arena(0).enemies()).isEmpty();
    }
}

package dev.hexpulse.simulator;

import static org.assertj.core.api.Assertions.assertThat;

import dev.hexpulse.hexgrid.Hex;
import dev.hexpulse.protocol.AntKind;
import dev.hexpulse.protocol.FoodKind;
import dev.hexpulse.protocol.Load;
import dev.hexpulse.protocol.Rules;
import dev.hexpulse.protocol.TileKind;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class FoodTest {
    private static final Load APPLES = Load.of(FoodKind.APPLE, 3);

    private static Scene carrying(String drawing, Load load) {
        return SceneRunner.drawn(drawing)
                .ant('1', 0, AntKind.WORKER, ant -> ant.id("carrier").load(load).health(20));
    }

    @Test
    void anAntTopsUpTheSameKindWhereItEndsAndIgnoresAnother() {
        SceneRunner play = new SceneRunner(carrying("1 a b a", APPLES));
        assertThat(play.send("carrier", 2).step().ant("carrier").load()).isEqualTo(APPLES);
        assertThat(play.send("carrier", 1).step().ant("carrier").load()).isEqualTo(Load.of(FoodKind.APPLE, 8));
        assertThat(Stream.of(1, 3).map(q -> play.pile(new Hex(q, 0)).amount())).containsExactly(10, 5);
    }

    @Test
    void aDeliveryMakesNectarOnItsHexAndNobodyCollectsTheirOwn() {
        SceneRunner play = new SceneRunner(
                        carrying("1 o o", Load.of(FoodKind.BREAD, 8)).score(0, 50))
                .send("carrier", 2)
                .step();
        assertThat(play.log()).endsWith("turn 1: ant carrier stocked up 8 Bread (160 cal)");
        assertThat(play.step().game.score(0)).isEqualTo(210);
        assertThat(Stream.of(1, 2).map(q -> play.pile(new Hex(q, 0))))
                .containsExactly(Load.none(), Load.of(FoodKind.NECTAR, 3));
    }

    private static SceneRunner raid(Rules.Builder rules, Load load) {
        Scene scene = Scene.of("o 1 a O O")
                .ant('1', 0, AntKind.WORKER, ant -> ant.id("thief").load(load));
        return new SceneRunner(
                        scene.food('O', FoodKind.NECTAR, 9).score(1, 1080).rules(rules.build()))
                .send("thief", 1)
                .step();
    }

    @Test
    void aRaidTakesAFullLoadFromOneHexInPlaceOfCollecting() {
        SceneRunner play = raid(Rules.builder(), Load.none());
        assertThat(play.ant("thief").load()).isEqualTo(Load.of(FoodKind.NECTAR, 8));
        assertThat(Stream.of(2, 3, 4).map(q -> play.pile(new Hex(q, 0)).amount()))
                .containsExactlyInAnyOrder(10, 9, 1);
        assertThat(play.game.score(1)).isEqualTo(600);
        assertThat(play.send("thief", -2).step().game.score(0)).isEqualTo(480);
    }

    @Test
    void whatARaidCostsAndWhetherItHappensAreSettings() {
        assertThat(raid(Rules.builder().raidPenalty(0), Load.none()).game.score(1))
                .isEqualTo(1080);
        assertThat(raid(Rules.builder().raidsAllowed(false), Load.none())
                        .ant("thief")
                        .load()
                        .kind())
                .isEqualTo(FoodKind.APPLE);
        assertThat(raid(Rules.builder(), APPLES).game.score(1)).isEqualTo(1080);
    }

    @ParameterizedTest
    @CsvSource({
        "'# 1 #', NONE, 0, 3, 0",
        "'# 1 #', APPLE, 0, 5, 0",
        "'# 1 .', BREAD, 0, 2, 3",
        "'b 1 a', BREAD, 10, 2, 13",
        "'b 1 f', BREAD, 10, 2, 0"
    })
    void aLoadIsDroppedWhereTheAntDiesOrBesideOtherFoodOrIsLost(
            String drawing, FoodKind under, int left, int middle, int right) {
        Scene scene =
                carrying(drawing, APPLES).ground('1', TileKind.ACID).food('1', under, under == FoodKind.NONE ? 0 : 2);
        SceneRunner play = new SceneRunner(scene).step();
        assertThat(play.ant("carrier").load()).isEqualTo(Load.none());
        assertThat(Stream.of(0, 1, 2).map(q -> play.pile(new Hex(q, 0)).amount()))
                .containsExactly(left, middle, right);
    }

    @Test
    void foodRegrowsAtTheSetRateButNeverUnderAnAntOrOnRockOrAnthills() {
        SceneRunner play = new SceneRunner(Scene.of("s # o . . . . . . .")
                .rules(Rules.builder().regrowthPerMillion(50_000).build()));
        IntStream.range(0, 8).forEach(turn -> play.step());
        assertThat(IntStream.range(0, 10).filter(q -> play.pile(new Hex(q, 0)).amount() > 0))
                .hasSize(4)
                .allMatch(q -> q > 2);
    }
}

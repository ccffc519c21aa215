package dev.hexpulse.protocol;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;

import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

class RulesTest {
    @Test
    void thePresetsDifferInLength() {
        assertThat(Rules.FINALS.turns()).isEqualTo(300);
        assertThat(Rules.TEST_ROUNDS.turns()).isEqualTo(420);
        assertThat(Rules.builder().build()).isEqualTo(Rules.FINALS);
    }

    @Test
    void damageRoundsDown() {
        assertThat(IntStream.of(30, 70, 20).map(attack -> Rules.FINALS.damage(attack, false, true)))
                .containsExactly(37, 87, 25);
        assertThat(Rules.FINALS.damage(20, true, false)).isEqualTo(30);
    }

    @Test
    void bonusesAddOrMultiply() {
        Rules multiplying =
                Rules.builder().bonusStacking(Rules.BonusStacking.MULTIPLY).build();
        assertThat(Rules.FINALS.damage(70, true, true)).isEqualTo(122);
        assertThat(multiplying.damage(70, true, true)).isEqualTo(131);
    }

    @Test
    void pointsFollowThePublishedTable() {
        List<Integer> points = Rules.FINALS.placePoints();
        assertThat(Stream.of(1, 6, 7, 27, 50).map(place -> points.get(place - 1)))
                .containsExactly(170, 50, 44, 24, 1);
    }

    @Test
    void aValueOutOfRangeIsRefusedByName() {
        assertThatIllegalArgumentException()
                .isThrownBy(() -> Rules.builder().dirtCost(0).build())
                .withMessage("dirtCost must be from 1 to 100, but is 0");
        assertThatIllegalArgumentException()
                .isThrownBy(() -> Rules.FINALS.scout().toBuilder().sight(-1).build())
                .withMessageContaining("sight");
    }
}

package dev.hexpulse.harness.internal.tournament;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;

import dev.hexpulse.harness.game.Flag;
import dev.hexpulse.harness.game.Flags;
import org.junit.jupiter.api.Test;

class SeedsTest {
    @Test
    void anyLongIsASeed() {
        assertThat(Seeds.parse("1234567890123456789,-7000000000000000001").stream())
                .containsExactly(-7000000000000000001L, 1234567890123456789L);
        assertThat(Seeds.parse("9223372036854775806..9223372036854775807,-9223372036854775808").stream())
                .containsExactly(Long.MIN_VALUE, Long.MAX_VALUE - 1, Long.MAX_VALUE);
    }

    @Test
    void neitherASeedNorTheirCountOverflows() {
        assertThatIllegalArgumentException()
                .isThrownBy(() -> Seeds.parse("9223372036854775808"))
                .withMessageContaining("a seed must be from");
        assertThatIllegalArgumentException()
                .isThrownBy(() -> Seeds.parse("-9223372036854775808..9223372036854775807"))
                .withMessageContaining("at most 1,000,000 seeds");
    }

    @Test
    void anyLongIsAFlagsValue() {
        Flag<Long> flag = Flag.wholeLong("--map-seed", 0, Long.MIN_VALUE, Long.MAX_VALUE, "The seed of the map.");
        assertThat(Flags.DEFAULTS.with(flag, "-9223372036854775808").get(flag)).isEqualTo(Long.MIN_VALUE);
        assertThatIllegalArgumentException()
                .isThrownBy(() -> Flags.DEFAULTS.with(flag, "9223372036854775808"))
                .withMessageContaining("--map-seed must be from");
    }
}

package dev.hexpulse.hexgrid.bitboard;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;
import static org.assertj.core.api.Assertions.assertThatIndexOutOfBoundsException;

import java.util.HashSet;
import java.util.Random;
import java.util.Set;
import org.junit.jupiter.api.Test;

class ZobristKeysTest {
    @Test
    void theKeysAreThePublishedOutputsOfSplitMix64() {
        ZobristKeys keys = ZobristKeys.of(3, 1, 0);
        assertThat(new long[] {keys.key(0, 0), keys.key(1, 0), keys.key(2, 0)})
                .containsExactly(0xE220A8397B1DCDAFL, 0x6E789E6AA1B965F4L, 0x06C45D188009454FL);
    }

    @Test
    void aKeyDependsOnTheSeedAndNotOnTheSizeOfTheTable() {
        assertThat(ZobristKeys.of(37, 8, 5).key(30, 7))
                .isEqualTo(ZobristKeys.of(121, 9, 5).key(30, 7))
                .isNotEqualTo(ZobristKeys.of(37, 8, 6).key(30, 7));
    }

    @Test
    void allKeysDiffer() {
        ZobristKeys keys = ZobristKeys.of(200, 8, 1);
        Set<Long> seen = new HashSet<>();
        for (int kind = 0; kind < 8; kind++) {
            for (int cell = 0; cell < 200; cell++) {
                seen.add(keys.key(cell, kind));
                seen.add(keys.featureKey(kind, cell - 100));
            }
        }
        assertThat(seen).hasSize(2 * 8 * 200);
    }

    @Test
    void theHashOfASetIsThatOfItsCellsAddedOneByOne() {
        ZobristKeys keys = ZobristKeys.of(128, 2, 1);
        Random random = new Random(5);
        long[] set = new long[2];
        long hash = 0;
        for (int move = 0; move < 500; move++) {
            int cell = random.nextInt(move < 200 ? 64 : 128);
            set[cell / 64] ^= 1L << cell;
            hash ^= keys.key(cell, 1);
            assertThat(move < 200 ? keys.hash(set[0], 1) : keys.hash(set, 1)).isEqualTo(hash);
        }
    }

    @Test
    void badInputIsRefused() {
        ZobristKeys keys = ZobristKeys.of(37, 2, 1);
        assertThatIllegalArgumentException()
                .isThrownBy(() -> ZobristKeys.of(-1, 2, 1))
                .withMessage("negative cells: -1");
        assertThatIllegalArgumentException()
                .isThrownBy(() -> ZobristKeys.of(1, -2, 1))
                .withMessage("negative kinds: -2");
        assertThatIllegalArgumentException()
                .isThrownBy(() -> keys.featureKey(-1, 0))
                .withMessage("negative feature: -1");
        assertThatIndexOutOfBoundsException().isThrownBy(() -> keys.key(37, 0));
        assertThatIndexOutOfBoundsException().isThrownBy(() -> keys.key(0, 2));
        assertThatIndexOutOfBoundsException().isThrownBy(() -> keys.hash(1L << 37, 0));
    }
}

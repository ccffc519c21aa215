package dev.hexpulse.gametree.check;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.hexpulse.gametree.Moves;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class IsLegalCheckTest {
    enum Fault {
        NONE,
        ACCEPTS_ALL,
        REJECTS_SIX,
        KEEPS_SPARE,
        THROWS,
        WRITES
    }

    private static final class Picks extends PickGame<Picks> {
        private final Fault fault;

        Picks(Fault fault) {
            this.fault = fault;
        }

        @Override
        Picks blank() {
            return new Picks(fault);
        }

        @Override
        public boolean isLegal(int move, Moves spare) {
            boolean isFree = (picked >> move & 1) == 0;
            return switch (fault) {
                case NONE -> isFree;
                case ACCEPTS_ALL -> true;
                case REJECTS_SIX -> isFree && move != 6;
                case KEEPS_SPARE -> {
                    legalMoves(spare);
                    yield spare.indexOf(move) >= 0;
                }
                case THROWS -> spare.fill(this).get(move) == move;
                case WRITES -> {
                    picked |= 0b111L << 20;
                    yield isFree;
                }
            };
        }
    }

    @Test
    void acceptsAMethodThatAgreesWithTheList() {
        assertThat(StateChecker.check(seed -> new Picks(Fault.NONE), 20, 4)).contains("checked: isLegal.");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            ACCEPTS_ALL | IS_LEGAL_AGREES        | is true, but legalMoves() does not list it
            REJECTS_SIX | IS_LEGAL_AGREES        | isLegal(6) is false, but legalMoves() lists it
            KEEPS_SPARE | IS_LEGAL_AGREES        | is true, but legalMoves() does not list it
            THROWS      | IS_LEGAL_AGREES        | isLegal(
            WRITES      | QUERIES_CHANGE_NOTHING | The checker called isLegal()
            """)
    void namesTheFault(Fault fault, StateRule rule, String detail) {
        assertThatThrownBy(() -> StateChecker.check(seed -> new Picks(fault)))
                .isInstanceOf(AssertionError.class)
                .hasMessageStartingWith(rule.text())
                .hasMessageContaining(detail);
    }
}

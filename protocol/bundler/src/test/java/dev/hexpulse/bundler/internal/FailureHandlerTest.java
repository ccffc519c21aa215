package dev.hexpulse.bundler.internal;

import static org.assertj.core.api.Assertions.assertThat;

import dev.hexpulse.testing.Ran;
import org.junit.jupiter.api.Test;

class FailureHandlerTest {
    @Test
    void anInternalFailureIsOneLineThatSaysWhereItHappened() {
        Ran ran = Ran.of((out, err, args) -> FailureHandler.run(
                () -> {
                    throw new AssertionError("two\nlines");
                },
                err));
        assertThat(ran.status()).isOne();
        assertThat(ran.err())
                .hasLineCount(1)
                .containsSubsequence(
                        "error: internal error", "nothing was written", "two lines", "FailureHandlerTest.java");
    }
}

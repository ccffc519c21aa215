package dev.hexpulse.harness.internal.identity;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.api.Test;

class RefereeVersionsTest {
    private final RefereeVersions versions = new RefereeVersions();

    private static String rules(String hash) {
        return "{\"--turns\":\"5\",\"referee\":\"" + hash + "\"}";
    }

    @Test
    void theExactHashDecidesWhereBothHaveOne() {
        versions.add(rules("a/x"));
        assertThat(versions.apply(rules("a"))).isEqualTo(rules("a/x"));
        assertThat(versions.apply(rules("b/x"))).isEqualTo(rules("a/x"));
        assertThat(versions.apply(rules("a/y"))).isEqualTo(rules("a/y"));
        assertThat(versions.apply(rules("c"))).isEqualTo(rules("c"));
    }

    @Test
    void anOlderFileThatWasContinuedOpensWithoutItsReferee() {
        assertThat(versions.apply(rules("a"))).isEqualTo(versions.apply(rules("a/x")));
    }
}

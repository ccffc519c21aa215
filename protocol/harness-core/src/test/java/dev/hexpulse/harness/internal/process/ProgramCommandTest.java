package dev.hexpulse.harness.internal.process;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class ProgramCommandTest {
    @ParameterizedTest
    @ValueSource(strings = {"x {k}", "x --depth={k}", "sh -c './bot {k} ${HOME}'", "awk -v n={k} '{print}'"})
    void aPlaceholderIsFound(String command) {
        assertThat(ProgramCommand.parse(command).placeholders()).containsExactly("k");
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "sh -c 'f() { echo ${k} {a,b} {a..z} {}; }; f'",
                "awk '{print $1; fflush()} END {exit}'",
                "sh -c \"./bot | awk '/a/ {n} {print}'\"",
                "python3 -u -c \"print(f'{x}')\"",
                "bot '{\"depth\":3}'"
            })
    void bracesOfOtherLanguagesAreNone(String command) {
        assertThat(ProgramCommand.parse(command).placeholders()).isEmpty();
    }
}

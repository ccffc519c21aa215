package dev.hexpulse.harness.internal.match;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.nio.file.Path;
import org.junit.jupiter.api.Test;

class KnobCommandsTest {
    @Test
    void aValueGoesIntoItsPlaceholderOrElseIntoAProperty() {
        String once = BotVariant.parse("mine:a=1:b=-0.5:c=3").fill("java -cp new Player {c}");
        assertThat(once).isEqualTo("java -DHEXPULSE_KNOBS=a=1,b=-0.5 -cp new Player 3");
        assertThat(BotVariant.parse("mine:b=2:d=4").fill(once))
                .isEqualTo("java -DHEXPULSE_KNOBS=a=1,b=2,d=4 -cp new Player 3");
    }

    @Test
    void javaIsFoundAsWindowsWritesIt() {
        assertThat(KnobCommands.withVariable("\"C:\\Program Files\\jdk\\bin\\JAVA.EXE\" Player", "A=1", true))
                .isEqualTo("\"C:\\Program Files\\jdk\\bin\\JAVA.EXE\" -DA=1 Player");
    }

    @Test
    void anotherCommandGetsAVariableOfTheEnvironmentWhereThatIsPossible() {
        assertThat(KnobCommands.withVariable("sh run-java", "A=1", false)).isEqualTo("env A=1 sh run-java");
        assertThatThrownBy(() -> KnobCommands.withVariable("run.bat", "A=1", true))
                .hasMessageContaining("starts with java");
    }

    @Test
    void theListsPathHasNoSpacesOrQuotes() {
        assertThat(KnobCommands.listingTo("java Player", Path.of("Ann O'Neil", "list"))
                        .split("[ ']", -1))
                .hasSize(3);
    }
}

package dev.hexpulse.harness.internal.identity;

import static org.assertj.core.api.Assertions.assertThat;

import dev.hexpulse.harness.internal.process.ProgramCommand;
import dev.hexpulse.json.internal.JsonInput;
import dev.hexpulse.json.internal.JsonOutput;
import example.SearchBot;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class ProgramFilesTest {
    @TempDir
    Path folder;

    private static ProgramFiles of(String command) throws IOException {
        return ProgramFiles.ofBot(ProgramCommand.parse(command));
    }

    private Path copy(Class<?> type, String name) throws IOException {
        Path file = folder.resolve(name + ".class");
        Files.createDirectories(Objects.requireNonNull(file.getParent()));
        try (InputStream code = type.getResourceAsStream(type.getSimpleName() + ".class")) {
            return Files.write(file, Objects.requireNonNull(code).readAllBytes());
        }
    }

    @Test
    void aRebuildIsNoticedAndAnOlderFileStillFits() throws IOException {
        Path player = Files.writeString(folder.resolve("Player.class"), "old");
        String command = "java '--class-path=" + folder + "' Player";
        ProgramFiles before = of(command);
        Fingerprint stored = JsonInput.parse(
                        JsonOutput.text(out -> before.fingerprint().write(out, "a")), Fingerprint::read)
                .getValue();
        Fingerprint released = new Fingerprint(
                CodeHash.ofTexts(ProgramCommand.parse(command).words().stream()), "", "", "", List.of(), true);
        assertThat(of(command).fingerprint().canBe(stored)).isTrue();
        assertThat(stored.canBe(released)).isTrue();
        assertThat(released.completedBy(stored)).isEqualTo(stored);
        assertThat(stored.completedBy(released)).isEqualTo(stored);
        assertThat(before.warning("a")).isEmpty();

        Files.writeString(player, "rebuilt");
        assertThat(of(command).fingerprint().canBe(stored)).isFalse();
        assertThat(before.changed()).contains(player);
    }

    @Test
    void onTheDefaultClassPathOnlyTheClassesThatTheBotUsesCount() throws IOException {
        Path player = copy(FingerprintTest.class, "Player");
        Path helper = copy(SearchBot.class, "example/SearchBot");
        copy(SearchBot.class, "Other");
        List<String> command = List.of("timeout", "9", "java", "--add-opens", "a/b=c", "-Xmx1g", "Player", "Other");
        assertThat(new ImpliedCode(command, Map.of("CLASSPATH", folder.toString())).files())
                .containsExactly(player, helper);
    }

    @Test
    void aProgramOnThePathCountsButAnInterpreterDoesNot() throws IOException {
        for (String name : List.of("mybot", "python3")) {
            assertThat(Files.writeString(folder.resolve(name), name).toFile().setExecutable(true))
                    .isTrue();
        }
        Map<String, String> environment = Map.of("PATH", folder.toString());
        assertThat(new ImpliedCode(List.of("mybot"), environment).files()).containsExactly(folder.resolve("mybot"));
        assertThat(new ImpliedCode(List.of("python3", "a.py"), environment).files())
                .isEmpty();
    }

    @ParameterizedTest
    @ValueSource(strings = {"sh -c 'cd bot && ./run'", "cargo run", "python3 -m bot", "java Missing"})
    void whereARebuildCannotBeKnownThereIsAWarning(String command) throws IOException {
        assertThat(of(command).warning("the bot a").orElseThrow()).contains("the bot a", "a rebuild cannot be noticed");
    }
}

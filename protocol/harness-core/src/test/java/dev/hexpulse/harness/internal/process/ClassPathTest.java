package dev.hexpulse.harness.internal.process;

import static org.assertj.core.api.Assertions.assertThat;

import dev.hexpulse.harness.internal.identity.ProgramFiles;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class ClassPathTest {
    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
        x.jar:/opt/y/*                  | x.jar, /opt/y/*
        C:\\My Games\\x.jar;D:/lib/*    | C:\\My Games\\x.jar, D:/lib/*
        C:\\game\\classes               | C:\\game\\classes
        C:/x.jar:D:/y.jar               | C:/x.jar, D:/y.jar
        "C:\\x;y\\z.jar";\\\\pc\\share  | C:\\x;y\\z.jar, \\\\pc\\share
        x.jar;                          | x.jar, .
        """)
    void bothKindsOfSeparatorWorkOnAnySystem(String text, String entries) {
        assertThat(String.join(", ", ClassPath.split(text))).isEqualTo(entries);
    }

    @Test
    void backslashesLeadToTheFile(@TempDir Path folder) throws IOException {
        Path jar = Files.createFile(Files.createDirectory(folder.resolve("lib")).resolve("x.jar"));
        assertThat(ClassPath.split(folder + "\\lib\\x.jar").stream().map(Path::of))
                .containsExactly(jar);
    }

    @Test
    void commandsKeepThePathsOfWindows() {
        assertThat(ProgramCommand.parse("\"C:\\Program Files\\java.exe\" -cp C:\\Users\\O'Brien\\a;b \"D:\\my maps\\\"")
                        .words())
                .containsExactly("C:\\Program Files\\java.exe", "-cp", "C:\\Users\\O'Brien\\a;b", "D:\\my maps\\");
        assertThat(new ProgramCommand(List.of("C:\\bot.exe", "a;b", "D:\\my maps\\", "x=\"y\"")).toString(true))
                .isEqualTo("C:\\bot.exe \"a;b\" \"D:\\my maps\\\\\" \"x=\\\"y\\\"\"");
    }

    @Test
    void aRebuildIsNoticedInAnEntryWithASpace(@TempDir Path folder) throws IOException {
        Path jar = Files.writeString(folder.resolve("my bot.jar"), "old");
        ProgramFiles files = ProgramFiles.ofBot(ProgramCommand.parse("JAVA.EXE -cp \"C:\\lib;" + jar + "\" Bot"));
        Files.writeString(jar, "newer");
        assertThat(files.changed()).contains(jar);
    }
}

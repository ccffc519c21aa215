package dev.hexpulse.harness;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import dev.hexpulse.harness.game.Knob;
import dev.hexpulse.testing.Programs;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Scanner;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.api.io.TempDir;

@Timeout(120)
class ProgramKnobsTest {
    /** Speaks the protocol of knobs by hand, since a tuning would start a JVM over a hundred times. */
    private static final String BOT = """
        read turn || exit
        bid=2; case $HEXPULSE_KNOBS in bid=*) bid=${HEXPULSE_KNOBS#bid=};; esac
        [ -z "$HEXPULSE_KNOB_LIST" ] || [ -e "$0.silent" ] ||
            printf 'bid\\twhole\\t%s\\t2\\t0\\t9\\tPlayer\\t1\\n' $bid >> "${HEXPULSE_KNOB_LIST#file://}"
        echo $bid
        """;

    private static final String SOURCE =
            "import dev.hexpulse.harness.game.Knob; class Player { static int b = Knob.whole(\"bid\", %d, 0, 9); }";

    @TempDir
    Path folder;

    private String referee = "";
    private String bot = "";

    /** An entry with one knob in a static field, and one that it reads only once the input has begun. */
    public static final class Entry {
        private static final int BID = Knob.whole("bid", 1, 0, 5);

        private Entry() {}

        public static void main(String[] args) {
            for (Scanner in = new Scanner(System.in, StandardCharsets.UTF_8); in.hasNextLine(); in.nextLine()) {
                System.out.println(BID + (int) Knob.real("extra", 0, 0, 4) + args.length);
            }
        }
    }

    /** The referee starts the bots itself, splits their commands at spaces, and takes each answer as a score. */
    @BeforeEach
    void writeScripts() throws IOException {
        assumeTrue(Programs.has("sh"), "there is no sh");
        referee =
                "sh " + Files.writeString(folder.resolve("referee.sh"), "echo 1 | $2; echo 1 | $3") + " {seed} {1} {2}";
        bot = "sh " + Files.writeString(folder.resolve("bot.sh"), BOT);
    }

    private Run run(String line) {
        return Run.of(Tool::execute, line + " --referee", referee, "--bot", "mine=" + bot);
    }

    @Test
    void twoSettingsOfAJavaProgramPlayInOneRound() {
        bot = String.join(" ", Programs.java(Entry.class));
        assertThat(run("tournament --seeds 1 --json --bots mine:bid=5:extra=2,mine:bid=3")
                        .succeeded())
                .containsPattern("\"bot\":\"mine:bid=5:extra=2\".*?\"score\":\\{[^}]*:7[,.]")
                .containsPattern("\"bot\":\"mine:bid=3\".*?\"score\":\\{[^}]*:3[,.]");
    }

    @Test
    void aWrongNameOrValueIsRefused() throws IOException {
        run("tournament --seeds 1 --bots mine,mine:bit=3").assertRefused(2, "has no knob 'bit'; choose from bid");
        run("tournament --seeds 1 --bots mine,mine:bid=10").assertRefused(2, "from 0 to 9, not 10");
        Files.createFile(folder.resolve("bot.sh.silent"));
        run("tournament --seeds 1 --bots mine,mine:bid=3").assertRefused(2, "has no {bid}");
        run("tune").assertRefused(2, "mine has no knob");
    }

    @Test
    void aProgramThatFailsIsNotSaidToLackKnobs() {
        Run.of(Auction.harness(Auction::new)::execute, "tune --bot", "mine=sh -c 'echo no class >&2; exit 3'")
                .assertRefused(1, "the round that finds the knobs of mine failed: it ended with status 3");
    }

    @Test
    void aConfirmedResultIsWrittenAndAnUnconfirmedOneIsNot() throws IOException {
        Path source = Files.writeString(folder.resolve("Player.java"), SOURCE.formatted(2));
        Run tooShort = run("tune --rounds 12 --write " + folder);
        assertThat(tooShort.status()).isOne();
        assertThat(tooShort.out()).startsWith("Keep the starting values");
        assertThat(tooShort.err()).contains("nothing was written");
        assertThat(source).hasContent(SOURCE.formatted(2));

        Run run = run("tune --rounds 80 --check 12 --json --write " + folder);
        int best = Integer.parseInt(run.succeeded().replaceAll("(?s).*\"best\":\\{\"bid\":(\\d)}.*", "$1"));
        assertThat(best).isGreaterThan(2);
        assertThat(source).hasContent(SOURCE.formatted(best));
        assertThat(run.err()).contains("Player.java:1: bid was 2, and is now " + best);
    }

    @Test
    void aStoppedTuningGoesOnWithTheKnobsThatItHadFound() throws IOException {
        Path file = folder.resolve("tuning.jsonl");
        String whole = run("tune --rounds 20 --results " + file).succeeded();
        Files.write(file, Files.readAllLines(file).subList(0, 6));
        Files.createFile(folder.resolve("bot.sh.silent"));
        assertThat(run("tune --rounds 20 --results " + file).succeeded()).isEqualTo(whole);
    }
}

package dev.hexpulse.examples.skirmish;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import dev.hexpulse.harness.game.Actions;
import dev.hexpulse.hexgrid.Hex;
import dev.hexpulse.testing.Programs;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.PrintStream;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class BattleTest {
    private static Hex hex(int column, int row) {
        return Board.LAYOUT.toHex(column, row);
    }

    /** The map is one column, with red at its top and blue at its bottom. */
    private static Battle column(String symbols) {
        return new Battle(
                Board.drawn(String.join("\n\n", symbols.split(""))),
                List.of(
                        new Archer(0, Archer.Side.RED, hex(0, 0), 3),
                        new Archer(1, Archer.Side.BLUE, hex(0, symbols.length() - 1), 1)));
    }

    @Test
    void aWallBlocksSightAndShots() {
        Battle battle = column(".#..");
        assertThat(battle.view(0).enemies()).isEmpty();
        battle.step(Actions.of());
        assertThat(battle.dead).isEmpty();
    }

    @Test
    void anArcherWalksAsFarAsItsPointsGoAndThenShoots() {
        Battle battle = column(".~....");
        battle.step(Actions.of(Map.of(battle.archers.get(0), List.of(hex(0, 1), hex(0, 2), hex(0, 3)))));
        assertThat(battle.archers.get(0).position()).isEqualTo(hex(0, 2));
        assertThat(battle.dead).extracting(Archer::id).containsExactly(1);
    }

    private static int status(String... args) {
        return Main.harness().execute(System.out, System.err, args);
    }

    private static String output(String... args) {
        ByteArrayOutputStream out = new ByteArrayOutputStream();
        assertThat(Main.harness().execute(new PrintStream(out, true, UTF_8), System.err, args))
                .isZero();
        return out.toString(UTF_8);
    }

    @Test
    void theGameKeepsItsPromises() {
        Main.harness().check();
    }

    @Test
    void theStalkerIsSignificantlyBetterThanTheCharger() {
        assertThat(output(
                        "tournament", "--bots", "charger,stalker", "--seeds", "1..30", "--think-ms", "60000", "--json"))
                .containsPattern("\"ahead\":\"stalker\",\"behind\":\"charger\".*\"beyondNoise\":true")
                .doesNotContainPattern("\"(crashes|overruns|unfinishedRounds)\":[1-9]");
    }

    @Test
    void theBotInPythonFights() {
        assumeTrue(Programs.has("python3"), "python3 is not installed");
        String result = output("simulate", "--bot", "rusher=python3 rusher.py", "--think-ms", "60000", "--json");
        assertThat(result)
                .contains("\"bot\":\"rusher\"")
                .doesNotContainPattern("\"crashes\":[1-9]|overruns|\"score\":12");
    }

    @Test
    void theManualShowsWhatTheCommandDraws(@TempDir Path folder) throws IOException {
        Path manual = Path.of(System.getProperty("hexpulse.root"), "docs/images/skirmish.svg");
        Path painted = "write".equals(System.getProperty("pictures")) ? manual : folder.resolve("battle.svg");
        assertThat(status("--seed", "1", "--svg", painted.toString())).isZero();
        assertThat(painted).hasSameTextualContentAs(manual);
        assertThat(status("--seed")).isEqualTo(2);
    }

    @Test
    void aFlagGivenTwiceIsWrongUsage() {
        assertThat(status("--seed", "1", "--seed", "2")).isEqualTo(2);
    }
}

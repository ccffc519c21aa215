package dev.hexpulse.examples.skirmish;

import static org.assertj.core.api.Assertions.assertThat;

import dev.hexpulse.hexgrid.Hex;
import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class BattleTest {
    private static Hex hex(int column, int row) {
        return Field.LAYOUT.toHex(column, row);
    }

    /** The map is one column, with red at its top and blue at its bottom. */
    private static Battle column(String symbols) {
        return new Battle(
                Field.drawn(String.join("\n\n", symbols.split(""))),
                List.of(
                        new Archer(0, Archer.Side.RED, hex(0, 0), 3),
                        new Archer(1, Archer.Side.BLUE, hex(0, symbols.length() - 1), 1)));
    }

    @Test
    void aWallHidesAndShields() {
        Battle battle = column(".#..");
        assertThat(battle.view(Archer.Side.RED).enemies()).isEmpty();
        battle.playTurn(view -> Map.of());
        assertThat(battle.fallen).isEmpty();
    }

    @Test
    void anArcherWalksAsFarAsItsPointsGoAndThenShoots() {
        Battle battle = column(".~....");
        battle.playTurn(view -> Map.of(view.own().get(0), List.of(hex(0, 1), hex(0, 2), hex(0, 3))));
        assertThat(battle.archers.get(0).position()).isEqualTo(hex(0, 2));
        assertThat(battle.fallen).extracting(Archer::id).containsExactly(1);
    }

    @Test
    void theStalkerBeatsTheChargerMoreOftenThanNot() {
        int lead = 0;
        for (int seed = 1; seed <= 20; seed++) {
            Battle battle = Battle.random(seed);
            battle.fight(new Charger(), new Stalker());
            assertThat(battle.fallen).as("the fallen on seed %d", seed).isNotEmpty();
            lead += Integer.signum(battle.health(Archer.Side.BLUE) - battle.health(Archer.Side.RED));
        }
        assertThat(lead).isGreaterThan(5);
    }

    @Test
    void theManualShowsWhatTheCommandPaints(@TempDir Path folder) throws IOException {
        Path manual = Path.of(System.getProperty("hexpulse.root"), "docs/images/skirmish.svg");
        Path painted = "write".equals(System.getProperty("pictures")) ? manual : folder.resolve("battle.svg");
        assertThat(Main.run("--seed", "1", "--svg", painted.toString())).isZero();
        assertThat(painted).hasSameTextualContentAs(manual);
        assertThat(Main.run("--seed")).isEqualTo(2);
    }

    @Test
    void aFlagGivenTwiceIsWrongUsage() {
        assertThat(Main.run("--seed", "1", "--seed", "2")).isEqualTo(2);
    }
}

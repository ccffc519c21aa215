package dev.hexpulse.examples.aic21;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIOException;

import dev.hexpulse.harness.game.Actions;
import dev.hexpulse.pathfinding.Square;
import dev.hexpulse.records.SavedFiles;
import dev.hexpulse.testing.Ran;
import dev.hexpulse.testing.SharedData;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Random;
import java.util.Set;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class RefereeTest {
    private final Board board = new Board(40, 9);

    /** Team 0 walks to the right from column 0. Team 1 sits in column 20, and says too much. */
    private World play(String config, int turns) throws IOException {
        board.bases.addAll(List.of(new Square(0, 0), new Square(20, 0)));
        Referee referee = new Referee(new World(board, Setting.parse(config)), new Random(1));
        for (int turn = 0; turn < turns; turn++) {
            referee.step(Actions.copyOf(IntStream.range(0, referee.seats())
                    .mapToObj(seat -> referee.team(seat) == 0
                            ? Answer.of(Direction.RIGHT, Optional.empty())
                            : Answer.of(Direction.STAY, Optional.of(new Answer.ChatMessage("x".repeat(33), 1))))
                    .toList()));
        }
        return referee.world;
    }

    @Test
    void aSwampCostsThreeMovesAndATrapDestroysTheLoad() throws IOException {
        board.piles.put(new Square(1, 0), new Pile(Resource.BREAD, 14));
        board.set(new Square(2, 0), Ground.SWAMP);
        board.set(new Square(3, 0), Ground.TRAP);
        Ant walker = play("INIT_ANTS = 1;\nSWAMP_TURNS = 3", 6).ants.get(0);
        assertThat(board.piles).containsEntry(new Square(1, 0), new Pile(Resource.BREAD, 4));
        assertThat(walker.position).isEqualTo(new Square(3, 0));
        assertThat(walker.load).isEqualTo(Pile.NOTHING);
    }

    @Test
    void soldiersThatABaseKillsStillShoot() throws IOException {
        World world = play("INIT_ANTS = 0\nINIT_SCORPIONS = 3\nBASE_INIT_HEALTH = 50", 17);
        assertThat(world.antsOf(0)).isEmpty();
        assertThat(world.colonies.get(1).health).isEqualTo(50 - 3 * 2);
        assertThat(board.piles.values()).containsExactly(new Pile(Resource.GRASS, 36));
    }

    @Test
    void aBaseHitsItsOwnAntsOnTheCellThatItShootsAt() throws IOException {
        World world = play("INIT_ANTS = 1", 0);
        world.ants.forEach(ant -> ant.position = new Square(18, 0));
        Combat.fight(world);
        assertThat(world.ants).extracting(ant -> ant.health).containsExactly(3, 3);
    }

    @Test
    void whatADeadAntDropsIsComputedInSinglePrecision() throws IOException {
        World world = play("INIT_ANTS = 1\nRATE_DEATH_RESOURCE = 0.6\nGENERATE_WORKER_BREAD_AMOUNT = 25", 0);
        world.ants.get(0).health = 0;
        Combat.fight(world);
        assertThat(board.piles).containsExactly(Map.entry(new Square(39, 0), new Pile(Resource.BREAD, 16)));
    }

    @Test
    void atMostTwoHundredAntsAreEverBorn() throws IOException {
        assertThat(play("INIT_ANTS = 150", 0).colonies)
                .extracting(colony -> colony.antsMade)
                .containsExactly(150, 50);
    }

    @Test
    void aConfigWithoutASettingOrWithABadOneIsRefused(@TempDir Path folder) {
        assertThatIOException()
                .isThrownBy(() -> Setting.read(Files.writeString(folder.resolve("config"), "{}")))
                .withMessageContaining("is not a map.config");
        assertThatIOException()
                .isThrownBy(() -> Setting.parse("INIT_ANTS = many"))
                .withMessageContaining("INIT_ANTS must be");
    }

    @Test
    void aMoveIntoAWallAndALongMessageAreIllegal() throws IOException {
        board.set(new Square(1, 0), Ground.WALL);
        World world = play("INIT_ANTS = 1", 2);
        assertThat(world.colonies).extracting(colony -> colony.illegal).containsExactly(2, 2);
        assertThat(world.colonies.get(1).chat).isEmpty();
    }

    @Test
    void aMapFileHasCodesOfItsOwnAndPilesWithOneCodeAppearTogether(@TempDir Path folder) throws IOException {
        Board read = Maps.read(
                Files.writeString(folder.resolve("map.json"), """
        {"MAP_WIDTH":4,"MAP_HEIGHT":3,"cells_type":[{"row":2,"col":1,"cell_type":1,"rec1":0,"rec2":0},
        {"row":0,"col":0,"cell_type":0,"rec1":3,"rec2":0},{"row":0,"col":1,"cell_type":3,"rec1":0,"rec2":0},
        {"row":0,"col":2,"cell_type":2,"rec1":5,"rec2":0},{"row":1,"col":3,"cell_type":9,"rec1":0,"rec2":7},
        {"row":0,"col":3,"cell_type":9,"rec1":0,"rec2":7},]}""", StandardCharsets.UTF_16), 100, new Random(1));
        assertThat(read.bases).containsExactly(new Square(1, 2), new Square(0, 0));
        assertThat(read.at(new Square(1, 0))).isEqualTo(Ground.WALL);
        assertThat(read.piles.values()).containsExactly(new Pile(Resource.GRASS, 5));
        assertThat(read.delayed).hasSize(2);
        assertThat(Set.copyOf(read.delayed.values()))
                .extracting(Board.Delayed::pile)
                .containsExactly(new Pile(Resource.BREAD, 7));
    }

    @Test
    void theOfficialGamesConformAndAWrongWinnerDoesNot(@TempDir Path folder) throws IOException {
        Path traces = SharedData.path("games/aic21/traces.jsonl.gz");
        assertThat(Ran.of(Main.harness(Map.of())::execute, "conform", traces, "--json")
                        .result())
                .isEqualTo("{\"games\":10,\"turns\":978,\"differ\":0}");
        String game = SavedFiles.text(traces).lines().findFirst().orElseThrow();
        Path wrong = Files.writeString(
                folder.resolve("wrong"),
                game.contains("\"winner\":0")
                        ? game.replace("\"winner\":0", "\"winner\":1")
                        : game.replace("\"winner\":1", "\"winner\":0"));
        Ran ran = Ran.of(Main.harness(Map.of())::execute, "conform", wrong, "--json");
        assertThat(ran.status()).isOne();
        assertThat(ran.out()).endsWith("\"differ\":1}");
        assertThat(ran.err()).endsWith("in the winner");
    }
}

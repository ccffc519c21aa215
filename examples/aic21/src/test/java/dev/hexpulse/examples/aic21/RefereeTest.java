package dev.hexpulse.examples.aic21;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIOException;

import dev.hexpulse.examples.kit.Dice;
import dev.hexpulse.pathfinding.Square;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class RefereeTest {
    private final Board board = new Board(40, 9);
    private final Nest walkers =
            new Nest(new Square(0, 0), briefing -> view -> new Answer(Direction.RIGHT, Optional.empty()));
    private final Nest sitters = new Nest(
            new Square(20, 0),
            briefing -> view -> new Answer(Direction.STAY, Optional.of(new Answer.Remark("x".repeat(33), 1))));

    private void play(String config, int turns) throws IOException {
        Referee referee = new Referee(board, List.of(walkers, sitters), Setting.parse(config), new Dice(1));
        IntStream.range(0, turns).forEach(turn -> referee.step());
    }

    @Test
    void aSwampSwallowsThreeMovesAndATrapTheLoad() throws IOException {
        board.piles.put(new Square(1, 0), new Board.Pile(Resource.BREAD, 14));
        board.set(new Square(2, 0), Ground.SWAMP);
        board.set(new Square(3, 0), Ground.TRAP);
        play("INIT_ANTS = 1;", 7);
        assertThat(board.piles).containsEntry(new Square(1, 0), new Board.Pile(Resource.BREAD, 4));
        assertThat(walkers.ants.get(0).position).isEqualTo(new Square(3, 0));
        assertThat(walkers.ants.get(0).load.amount()).isZero();
    }

    @Test
    void aBaseKillsAllSoldiersOnOneCellBeforeTheyShoot() throws IOException {
        play("INIT_ANTS = 0\nINIT_SCORPIONS = 3", 18);
        assertThat(walkers.ants).isEmpty();
        assertThat(sitters.health).isEqualTo(20);
        assertThat(board.piles.values()).containsExactly(new Board.Pile(Resource.GRASS, 36));
    }

    @Test
    void aConfigWithoutASettingOrWithABadOneIsRefused(@TempDir Path folder) {
        assertThatIOException()
                .isThrownBy(() -> Setting.read(Files.writeString(folder.resolve("config"), "{}")))
                .withMessageContaining("is no map.config");
        assertThatIOException()
                .isThrownBy(() -> Setting.parse("INIT_ANTS = many"))
                .withMessageContaining("INIT_ANTS must be");
    }

    @Test
    void aWallAndALongRemarkAreIllegal() throws IOException {
        board.set(new Square(1, 0), Ground.WALL);
        play("INIT_ANTS = 1", 3);
        assertThat(List.of(walkers.illegal, sitters.illegal)).containsExactly(2, 2);
        assertThat(sitters.chat).isEmpty();
    }

    @Test
    void aMapFileHasCodesOfItsOwnAndMayEndInAComma(@TempDir Path folder) throws IOException {
        Board read = Board.read(Files.writeString(folder.resolve("map.json"), """
        {"MAP_WIDTH":4,"MAP_HEIGHT":3,"cells_type":[{"row":2,"col":1,"cell_type":1,"rec1":0,"rec2":0},
         {"row":0,"col":0,"cell_type":0,"rec1":0,"rec2":0},{"row":0,"col":1,"cell_type":3,"rec1":0,"rec2":0},
         {"row":0,"col":2,"cell_type":2,"rec1":5,"rec2":0},
                 {"row":0,"col":3,"cell_type":9,"rec1":0,"rec2":7},]}""", StandardCharsets.UTF_16));
        assertThat(read.bases).containsExactly(new Square(1, 2), new Square(0, 0));
        assertThat(read.at(new Square(1, 0))).isEqualTo(Ground.WALL);
        assertThat(read.piles.values()).containsExactly(new Board.Pile(Resource.GRASS, 5));
        assertThat(read.delayed.values()).containsExactly(new Board.Pile(Resource.BREAD, 7));
    }
}

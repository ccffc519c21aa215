package dev.hexpulse.simulator;

import static org.assertj.core.api.Assertions.assertThat;

import dev.hexpulse.hexgrid.Hex;
import dev.hexpulse.protocol.Ant;
import dev.hexpulse.protocol.AntKind;
import dev.hexpulse.protocol.Arena;
import dev.hexpulse.protocol.Food;
import dev.hexpulse.protocol.FoodKind;
import dev.hexpulse.protocol.Load;
import dev.hexpulse.protocol.Move;
import dev.hexpulse.protocol.MoveRequest;
import dev.hexpulse.protocol.Rules;
import dev.hexpulse.protocol.Tile;
import dev.hexpulse.protocol.TileKind;
import dev.hexpulse.simulator.map.GameMap;
import java.util.List;
import org.junit.jupiter.api.Test;

class GameTest {
    private static final Hex SPOT = Hex.ORIGIN;

    private static Game game(Hex antAt, Hex pileAt) {
        List<Hex> home = GameMap.anthillAt(SPOT);
        Ant ant = Ant.builder()
                .id("a")
                .kind(AntKind.WORKER)
                .health(130)
                .position(antAt)
                .build();
        Arena arena = Arena.builder()
                .turn(1)
                .spot(SPOT)
                .home(home)
                .ants(List.of(ant))
                .food(List.of(Food.of(pileAt, FoodKind.BREAD, 10)))
                .tiles(SPOT.disc(9).stream()
                        .map(hex -> Tile.of(hex, home.contains(hex) ? TileKind.ANTHILL : TileKind.PLAIN, 1))
                        .toList())
                .build();
        return Game.resume(arena, Rules.FINALS, 1);
    }

    private static Arena walk(Game game, Hex... path) {
        assertThat(game.submit(0, MoveRequest.of(List.of(Move.of("a", List.of(path))))))
                .isEmpty();
        game.step();
        return game.arena(0);
    }

    @Test
    void anAntCollectsWhatItCanCarryAndDeliversItAsNectar() {
        Game game = game(new Hex(2, 0), new Hex(1, 0));
        assertThat(walk(game, new Hex(1, 0)).ants().get(0).load()).isEqualTo(Load.of(FoodKind.BREAD, 8));
        Arena home = walk(game, new Hex(1, -1));
        assertThat(home.score()).isEqualTo(160);
        assertThat(home.food())
                .containsExactlyInAnyOrder(
                        Food.of(new Hex(1, -1), FoodKind.NECTAR, 2), Food.of(new Hex(1, 0), FoodKind.BREAD, 2));
    }

    @Test
    void foodBeyondSightIsNotShown() {
        Game game = game(new Hex(6, 0), new Hex(8, 0));
        assertThat(game.arena(0).food()).isEmpty();
        assertThat(walk(game, new Hex(7, 0), new Hex(6, 0)).food()).hasSize(1);
    }
}

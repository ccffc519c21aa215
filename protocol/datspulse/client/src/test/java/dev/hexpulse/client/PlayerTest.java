package dev.hexpulse.client;

import static org.assertj.core.api.Assertions.assertThat;

import dev.hexpulse.hexgrid.Hex;
import dev.hexpulse.protocol.Arena;
import dev.hexpulse.protocol.Food;
import dev.hexpulse.protocol.FoodKind;
import dev.hexpulse.protocol.Rules;
import dev.hexpulse.protocol.Tile;
import dev.hexpulse.protocol.TileKind;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

class PlayerTest {
    private static final Hex SPOT = new Hex(-4, -3);

    private final List<String> calls = new ArrayList<>();
    private int bots;
    private final Player player = new Player(this::newBot, Rules.FINALS);

    private Bot newBot() {
        int number = ++bots;
        return turn ->
                calls.add("bot " + number + " knows " + turn.world().food().size());
    }

    /** A reply in which one tile, with an apple on it, is in sight; another one on each turn. */
    private static Arena reply(Hex spot, int turn) {
        Hex hex = spot.plus(new Hex(turn, 5));
        return Arena.builder()
                .spot(spot)
                .turn(turn)
                .tiles(List.of(Tile.of(hex, TileKind.PLAIN, 1)))
                .food(List.of(Food.of(hex, FoodKind.APPLE, 3)))
                .build();
    }

    @Test
    void anotherSpotOrAnEarlierTurnStartsAFreshMemoryAndAFreshBot() {
        Stream.of(reply(SPOT, 5), reply(SPOT, 7), reply(SPOT, 6), reply(Hex.ORIGIN, 8))
                .forEach(player::play);
        assertThat(calls).containsExactly("bot 1 knows 1", "bot 1 knows 2", "bot 2 knows 1", "bot 3 knows 1");
    }

    @Test
    void theBotIsCalledOnceATurnAndNeverForTheEmptyArena() {
        player.play(reply(SPOT, 1));
        player.play(reply(SPOT, 1));
        assertThat(player.play(Arena.builder().build()).moves()).isEmpty();
        player.play(reply(SPOT, 2));
        assertThat(calls).containsExactly("bot 1 knows 1", "bot 1 knows 2");
    }
}

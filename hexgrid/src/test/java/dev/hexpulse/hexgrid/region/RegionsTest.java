package dev.hexpulse.hexgrid.region;

import static org.assertj.core.api.Assertions.assertThat;

import dev.hexpulse.hexgrid.Hex;
import dev.hexpulse.hexgrid.OffsetLayout;
import dev.hexpulse.hexgrid.collect.HexMap;
import dev.hexpulse.hexgrid.draw.HexText;
import dev.hexpulse.hexgrid.wrap.Wraparound;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import org.junit.jupiter.api.Test;

class RegionsTest {
    private final HexMap<Character> map = HexText.parse("""
            a a # b
             # a # b
            c # # b
            """);

    @Test
    void hexesFallIntoTheGroupsThatTouch() {
        map.values().removeIf(symbol -> symbol == '#');
        assertThat(Regions.connected(map.keySet()))
                .extracting(
                        region -> region.stream().map(hex -> "" + map.get(hex)).collect(Collectors.joining()))
                .containsExactly("aaa", "bbb", "c");
        assertThat(Regions.connected(Wraparound.cylinder(OffsetLayout.ODD_R, 4), map.keySet()))
                .hasSize(1);
    }

    @Test
    void aFillStopsAtWallsAndAtItsLastStep() {
        Predicate<Hex> open = hex -> map.getOrDefault(hex, '#') != '#';
        assertThat(Regions.floodFill(Hex.ORIGIN, open)).hasSize(3);
        assertThat(Regions.floodFill(Hex.ORIGIN, open, 1)).hasSize(2);
        assertThat(Regions.floodFill(new Hex(2, 0), open)).isEmpty();
    }
}

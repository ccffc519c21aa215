package dev.hexpulse.simulator.map;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import dev.hexpulse.hexgrid.Direction;
import dev.hexpulse.hexgrid.Hex;
import dev.hexpulse.hexgrid.collect.HexMap;
import dev.hexpulse.hexgrid.collect.HexSet;
import dev.hexpulse.hexgrid.region.Regions;
import dev.hexpulse.protocol.Rules;
import dev.hexpulse.protocol.Tile;
import dev.hexpulse.protocol.TileKind;
import dev.hexpulse.testing.SharedData;
import java.util.EnumSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Predicate;
import java.util.regex.Pattern;
import net.jqwik.api.Arbitraries;
import net.jqwik.api.Arbitrary;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.Provide;
import net.jqwik.api.constraints.IntRange;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class MapStyleTest {
    private static HexSet hexes(GameMap map, Predicate<TileKind> kind) {
        return HexSet.copyOf(map.tiles().stream()
                .filter(tile -> kind.test(tile.kind()))
                .map(Tile::position)
                .toList());
    }

    @ParameterizedTest
    @CsvSource({
        "SCATTERED, DIRT, 10, 1, 10",
        "SCATTERED, ACID, 11, 1, 10",
        "SCATTERED, ROCK, 7, 1, 10",
        "BLOTCHED, DIRT, 20, 10, 40",
        "BLOTCHED, ACID, 4, 10, 40",
        "BLOTCHED, ROCK, 12, 10, 40"
    })
    void groundComesInTheMeasuredSharesAndPatches(
            MapStyle style, TileKind kind, double percent, int smallest, int largest) {
        GameMap map = style.generate(20, Rules.FINALS, 3);
        HexSet hexes = hexes(map, kind::equals);
        assertThat(100.0 * hexes.size() / map.tiles().size()).isCloseTo(percent, within(0.5));
        assertThat(Regions.connected(hexes))
                .filteredOn(patch -> patch.size() < smallest || patch.size() > largest)
                .hasSizeLessThan(3);
        assertThat(100.0 * map.food().size() / map.tiles().size()).isCloseTo(9, within(0.1));
    }

    /**
     * The real patches are cut off at the rim of what was explored, so ours are seen through the same window, in
     * several places.
     */
    @ParameterizedTest
    @CsvSource({"DIRT, 3", "ACID, 4", "ROCK, 5"})
    void speckledGroundLooksLikeThatOfARealRound(TileKind kind, int code) {
        Map<Hex, Integer> real = new HexMap<>();
        Pattern.compile("\"q\":(-?\\d+),\"r\":(-?\\d+),\"type\":(\\d)")
                .matcher(SharedData.text("datspulse/captures/explored-terrain.json"))
                .results()
                .forEach(tile -> real.put(
                        Hex.fromOddR(Integer.parseInt(tile.group(1)), Integer.parseInt(tile.group(2))),
                        Integer.valueOf(tile.group(3))));
        List<Hex> theirs =
                real.keySet().stream().filter(hex -> real.get(hex) == code).toList();
        GameMap map = MapStyle.VAST.generate(2, Rules.FINALS, 1);
        HexSet all = hexes(map, kind::equals);
        Hex corner = real.keySet().iterator().next();
        List<Set<Hex>> patches = Hex.ORIGIN.disc(1).stream()
                .flatMap(way -> Regions.connected(real.keySet().stream()
                                .filter(hex -> all.contains(hex.minus(corner).plus(way.times(70))))
                                .toList())
                        .stream())
                .<Set<Hex>>map(Set::copyOf)
                .toList();
        double hexes = patches.stream().mapToInt(Set::size).sum();
        assertThat(map.tiles()).hasSize(Hex.ORIGIN.disc(200).size());
        assertThat(hexes / 7).isCloseTo(theirs.size(), withinPercentage(8));
        assertThat(hexes / patches.size())
                .isCloseTo((double) theirs.size() / Regions.connected(theirs).size(), withinPercentage(8));
    }

    @Provide
    Arbitrary<MapStyle> smallStyles() {
        return Arbitraries.of(EnumSet.complementOf(EnumSet.of(MapStyle.VAST)));
    }

    @Property(seed = "1", tries = 60)
    void anthillsAreSpacedClearedAndConnected(
            @ForAll("smallStyles") MapStyle style, @ForAll @IntRange(min = 1, max = 24) int teams, @ForAll long seed) {
        GameMap map = style.generate(teams, Rules.FINALS, seed);
        HexSet plain = hexes(map, TileKind.PLAIN::equals);
        HexSet walkable = hexes(map, kind -> kind != TileKind.ROCK && kind != TileKind.ANTHILL);
        HexSet reached = Regions.floodFill(map.spots().get(0).neighbor(Direction.EAST), walkable::contains);
        assertThat(hexes(map, TileKind.ANTHILL::equals)).hasSize(3 * teams);
        assertThat(map.food())
                .allMatch(pile -> walkable.contains(pile.position()) && pile.amount() >= 1 && pile.amount() <= 15);
        for (Hex spot : map.spots()) {
            assertThat(spot.disc(2).stream().filter(hex -> !plain.contains(hex)))
                    .hasSameElementsAs(GameMap.anthillAt(spot));
            assertThat(reached.contains(spot.neighbor(Direction.EAST))).isTrue();
            assertThat(map.spots().stream()
                            .filter(other -> !other.equals(spot))
                            .mapToInt(spot::distanceTo)
                            .min()
                            .orElse(27))
                    .isBetween(20, 34);
        }
    }

    @ParameterizedTest
    @ValueSource(ints = {2, 3, 4, 5, 7, 12, 30})
    void onASymmetricMapEverySeatHasTheSameGroundAndFood(int teams) {
        GameMap map = MapStyle.SYMMETRIC.generate(teams, Rules.FINALS, 2);
        Map<Hex, String> cells = new HexMap<>();
        map.tiles().forEach(tile -> cells.put(tile.position(), tile.kind().name()));
        map.food().forEach(pile -> cells.merge(pile.position(), pile.kind().name() + pile.amount(), String::concat));
        assertThat(map.spots().stream()
                        .map(spot -> spot.disc(13).stream().map(cells::get).toList())
                        .distinct())
                .hasSize(1);
        assertThat(map.food())
                .allMatch(pile -> map.spots().stream().anyMatch(spot -> spot.distanceTo(pile.position()) <= 12));
    }

    @Test
    void theSizeFollowsTheTeams() {
        assertThat(MapStyle.BLOTCHED
                        .generate(200, Rules.FINALS, 1)
                        .tiles()
                        .get(0)
                        .position()
                        .r())
                .isBetween(-225, -215);
        assertThatIllegalArgumentException()
                .isThrownBy(() -> MapStyle.SCATTERED.generate(1001, Rules.FINALS, 1))
                .withMessageContaining("1,000");
    }
}

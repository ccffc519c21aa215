package dev.hexpulse.hexgrid.collect;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.entry;

import dev.hexpulse.hexgrid.Hex;
import dev.hexpulse.hexgrid.RandomHexes;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.TreeMap;
import java.util.stream.Stream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.api.Test;

class HexCollectionsTest {
    @Property(seed = "1", tries = 60)
    void allThreeFollowATreeMapAsTheyGrowAndShrink(@ForAll Random random) {
        int reach = List.of(4, 40, 1_000_000_000).get(random.nextInt(3));
        List<Hex> hexes = new ArrayList<>(Stream.generate(() -> RandomHexes.near(random, reach))
                .limit(300)
                .toList());
        hexes.addAll(
                List.of(new Hex(Integer.MIN_VALUE, Integer.MAX_VALUE), new Hex(Integer.MAX_VALUE, Integer.MIN_VALUE)));
        Map<Hex, Integer> model = new TreeMap<>();
        HexMap<Integer> map = new HexMap<>();
        HexIntMap ints = new HexIntMap();
        HexSet set = new HexSet();
        for (double adding : new double[] {0.9, 0.02, 0.5}) {
            for (int step = 0; step < 800; step++) {
                Hex hex = hexes.get(random.nextInt(hexes.size()));
                boolean had = model.containsKey(hex);
                if (random.nextDouble() < adding) {
                    assertThat(List.of(map.merge(hex, step, Integer::sum), ints.add(hex, step)))
                            .containsOnly(model.merge(hex, step, Integer::sum));
                    assertThat(set.add(hex)).isNotEqualTo(had);
                } else {
                    assertThat(map.remove(hex)).isEqualTo(model.remove(hex));
                    assertThat(List.of(ints.remove(hex), set.remove(hex))).containsOnly(had);
                }
            }
            assertThat(List.copyOf(map.entrySet())).isEqualTo(List.copyOf(model.entrySet()));
            assertThat(List.copyOf(set)).isEqualTo(List.copyOf(model.keySet()));
            assertThat(ints).hasToString(model.toString());
        }
    }

    @Test
    void aCopyIsIndependentOfItsOriginal() {
        HexMap<String> map = HexMap.copyOf(Map.of(Hex.ORIGIN, "old"));
        HexMap.copyOf(map).put(Hex.ORIGIN, "new");
        assertThat(map).containsExactly(entry(Hex.ORIGIN, "old"));

        HexIntMap ints = new HexIntMap();
        ints.put(Hex.ORIGIN, 1);
        HexIntMap copy = HexIntMap.copyOf(ints);
        assertThat(copy).isEqualTo(ints).hasSameHashCodeAs(ints);
        copy.add(Hex.ORIGIN, 1);
        assertThat(copy).isNotEqualTo(ints);
    }

    @Test
    void theKeysOfAMapRefuseAdditionsButTheirCopyAcceptsThem() {
        HexIntMap map = new HexIntMap();
        map.put(Hex.ORIGIN, 7);
        Hex east = new Hex(1, 0);

        assertThatThrownBy(() -> map.keySet().add(east)).isInstanceOf(UnsupportedOperationException.class);
        HexSet copy = HexSet.copyOf(map.keySet());
        copy.add(east);

        assertThat(copy).containsExactly(Hex.ORIGIN, east);
        assertThat(map.keySet()).containsExactly(Hex.ORIGIN);
    }
}

package dev.hexpulse.hexgrid.draw;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;
import static org.assertj.core.api.Assertions.entry;

import dev.hexpulse.hexgrid.Hex;
import dev.hexpulse.hexgrid.OffsetLayout;
import dev.hexpulse.hexgrid.RandomHexes;
import dev.hexpulse.hexgrid.collect.HexMap;
import dev.hexpulse.hexgrid.pixel.PixelLayout;
import java.io.ByteArrayInputStream;
import java.nio.charset.StandardCharsets;
import java.util.Random;
import javax.xml.parsers.DocumentBuilderFactory;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.api.Test;

class DrawingTest {
    @Test
    void aDrawingIsReadAsOddRWhateverItsLineEnds() {
        assertThat(HexText.parse("\uFEFFa   b \r\n c\r\n"))
                .containsExactly(
                        entry(Hex.fromOddR(0, 0), 'a'), entry(Hex.fromOddR(2, 0), 'b'), entry(Hex.fromOddR(0, 1), 'c'));
    }

    @Property(seed = "1")
    void aMapKeepsItsShapeThroughText(@ForAll Random random, @ForAll OffsetLayout layout) {
        HexMap<Character> map = new HexMap<>();
        Hex shift = RandomHexes.near(random, 20);
        map.put(shift, '@');
        RandomHexes.some(random, 4, 0.5)
                .forEach(hex -> map.put(hex.plus(shift), (char) ('a' + Math.floorMod(hex.hashCode(), 26))));
        HexMap<Character> read = HexText.parse(HexText.format(map, symbol -> symbol, layout), layout);
        Hex moved =
                read.keySet().iterator().next().minus(map.keySet().iterator().next());
        assertThat(read).hasSameSizeAs(map);
        map.forEach((hex, symbol) -> assertThat(read).containsEntry(hex.plus(moved), symbol));
    }

    @Test
    void aSymbolBetweenHexesIsRefusedWithItsPlace() {
        assertThatIllegalArgumentException()
                .isThrownBy(() -> HexText.parse("a b\nc d"))
                .withMessageStartingWith("line 2, column 1: 'c'");
        assertThatIllegalArgumentException()
                .isThrownBy(() -> HexText.parse("a\tb"))
                .withMessageContaining("tab");
    }

    @Test
    void labelsStayTextInAPicture() throws Exception {
        String text = "</text><script>é & \"x\"";
        String svg = new HexSvg(PixelLayout.flat(10))
                .fill(Hex.ORIGIN, "\"/><g")
                .label(Hex.ORIGIN, text, "red")
                .toString();
        var document = DocumentBuilderFactory.newInstance()
                .newDocumentBuilder()
                .parse(new ByteArrayInputStream(svg.getBytes(StandardCharsets.US_ASCII)));
        assertThat(document.getElementsByTagName("*").getLength()).isEqualTo(3);
        assertThat(document.getElementsByTagName("text").item(0).getTextContent())
                .isEqualTo(text);
    }
}

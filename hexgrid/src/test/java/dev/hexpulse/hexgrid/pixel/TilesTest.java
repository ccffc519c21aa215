package dev.hexpulse.hexgrid.pixel;

import static org.assertj.core.api.Assertions.assertThat;

import dev.hexpulse.hexgrid.Hex;
import dev.hexpulse.hexgrid.HexShape;
import dev.hexpulse.hexgrid.Offset;
import dev.hexpulse.hexgrid.OffsetLayout;
import dev.hexpulse.testing.SharedData;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.Random;
import java.util.function.ToIntFunction;
import java.util.stream.IntStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class TilesTest {
    @Test
    void squashedHexesAndOtherSidesAreWhereTiledDrawsThem() {
        assertThat(PixelLayout.tiles(OffsetLayout.ODD_R, 14, 12, 6).hexAt(new Point(280, 177)))
                .isEqualTo(Hex.fromOddR(19, 19));
        assertThat(PixelLayout.tiles(OffsetLayout.ODD_R, 16, 16, 1).hexAt(new Point(4.5, 3.5)))
                .isEqualTo(Hex.ORIGIN);
    }

    @ParameterizedTest
    @CsvSource({"hexagonal-mini.tmx, 287, 183", "test_hexagonal_tile_60x60x30.tmx, 915, 1230"})
    void aMapOfTiledFillsItsPicture(String file, double width, double height) {
        String map = SharedData.text("maps/" + file);
        ToIntFunction<String> number =
                name -> Integer.parseInt(map.split(" " + name + "=\"", 3)[1].split("\"", 2)[0]);
        OffsetLayout layout = map.contains("staggeraxis=\"y\"") ? OffsetLayout.ODD_R : OffsetLayout.ODD_Q;
        PixelLayout pixels = PixelLayout.tiles(
                layout,
                number.applyAsInt("tilewidth"),
                number.applyAsInt("tileheight"),
                number.applyAsInt("hexsidelength"));
        List<Point> corners = HexShape.rectangle(layout, new Offset(0, 0), 20, 20).stream()
                .flatMap(hex -> pixels.corners(hex).stream())
                .toList();
        DoubleSummaryStatistics xs = corners.stream().mapToDouble(Point::x).summaryStatistics();
        DoubleSummaryStatistics ys = corners.stream().mapToDouble(Point::y).summaryStatistics();
        assertThat(new double[] {xs.getMin(), ys.getMin(), xs.getMax(), ys.getMax()})
                .containsExactly(new double[] {0, 0, width, height}, org.assertj.core.data.Offset.offset(1e-6));
    }

    @Property(seed = "1", tries = 500)
    void aPointLiesInsideTheCornersOfItsHex(
            @ForAll OffsetLayout layout, @ForAll boolean upwards, @ForAll Random random) {
        PixelLayout tiles =
                PixelLayout.tiles(layout, 10 + random.nextInt(30), 10 + random.nextInt(30), random.nextInt(11));
        PixelLayout pixels = upwards ? tiles.withRowsUpwards() : tiles;
        Point point = new Point(random.nextDouble(-300, 300), random.nextDouble(-300, 300));
        List<Point> corners = pixels.corners(pixels.hexAt(point));
        for (int i = 0; i < 6; i++) {
            Point a = corners.get(i);
            Point b = corners.get((i + 1) % 6);
            assertThat(((b.x() - a.x()) * (point.y() - a.y()) - (b.y() - a.y()) * (point.x() - a.x()))
                            * (upwards ? -1 : 1))
                    .isGreaterThan(-1e-6);
        }
    }

    @Test
    void eachHexOfAnUnbrokenSpiralTouchesTheLast() {
        Hex center = new Hex(-3, 8);
        List<Hex> spiral = HexShape.unbrokenSpiral(center, 9).toList();
        assertThat(spiral).startsWith(center).containsExactlyInAnyOrderElementsOf(center.disc(9));
        assertThat(IntStream.range(1, spiral.size()))
                .allMatch(i -> spiral.get(i).distanceTo(spiral.get(i - 1)) == 1);
    }
}

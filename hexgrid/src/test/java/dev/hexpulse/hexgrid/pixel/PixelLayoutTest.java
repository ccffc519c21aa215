package dev.hexpulse.hexgrid.pixel;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.hexpulse.hexgrid.Direction;
import dev.hexpulse.hexgrid.Hex;
import java.util.Random;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.api.Test;

class PixelLayoutTest {
    private static double distance(Point a, Point b) {
        return Math.hypot(a.x() - b.x(), a.y() - b.y());
    }

    @Test
    void aPixelNearACornerIsNotRoundedAxisByAxis() {
        assertThat(PixelLayout.pointy(10).hexAt(new Point(10.5, 6))).isEqualTo(new Hex(1, 0));
    }

    @Property(seed = "1", tries = 2000)
    void aPixelBelongsToTheHexWithTheNearestCentre(@ForAll Random random, @ForAll boolean pointy) {
        PixelLayout layout = (pointy ? PixelLayout.pointy(7) : PixelLayout.flat(7)).withOrigin(new Point(3, -40));
        Point point = new Point(random.nextGaussian() * 100, random.nextGaussian() * 100);
        Hex hex = layout.hexAt(point);
        assertThat(hex.neighbors())
                .allMatch(other -> distance(layout.center(other), point) >= distance(layout.center(hex), point));
        assertThat(layout.corners(hex)).allMatch(corner -> Math.abs(distance(corner, layout.center(hex)) - 7) < 1e-9);
        assertThat(layout.corners(hex))
                .filteredOn(layout.corners(hex.neighbor(Direction.WEST))::contains)
                .hasSize(2);
    }

    @Test
    void invalidSizesAndPointsAreRefused() {
        assertThatIllegalArgumentException().isThrownBy(() -> PixelLayout.flat(0));
        assertThatIllegalArgumentException()
                .isThrownBy(() -> PixelLayout.flat(1).hexAt(new Point(Double.NaN, 0)));
        assertThatThrownBy(() -> PixelLayout.flat(1).hexAt(new Point(1e300, 0)))
                .isInstanceOf(ArithmeticException.class);
    }
}

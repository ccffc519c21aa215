package dev.hexpulse.hexgrid.draw;

import static org.assertj.core.api.Assertions.assertThat;

import dev.hexpulse.hexgrid.Direction;
import dev.hexpulse.hexgrid.Hex;
import dev.hexpulse.hexgrid.HexBounds;
import dev.hexpulse.hexgrid.HexShape;
import dev.hexpulse.hexgrid.Offset;
import dev.hexpulse.hexgrid.OffsetLayout;
import dev.hexpulse.hexgrid.memory.MapMemory;
import dev.hexpulse.hexgrid.memory.Visibility;
import dev.hexpulse.hexgrid.pixel.PixelLayout;
import dev.hexpulse.hexgrid.sight.Sight;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

/** Draws the manual's pictures. With {@code -Dpictures=write} it saves them; otherwise it checks the saved ones. */
class ManualPicturesTest {
    private static final String PAPER = "#f4f1e8";
    private static final String INK = "#333";
    private static final String BLUE = "#9cc3e6";
    private static final String GOLD = "#f6cf65";
    private static final String RED = "#c0392b";
    private static final String WALL = "#555";
    private static final String CAPTION = "#888";

    private static void check(String name, HexSvg picture) throws IOException {
        Path file = Path.of(System.getProperty("hexpulse.root", ".."), "docs", "images", name + ".svg");
        if ("write".equals(System.getProperty("pictures"))) {
            Files.writeString(file, picture.toString());
        }
        assertThat(file).hasContent(picture.toString());
    }

    @Test
    void axialBesideOddR() throws IOException {
        HexSvg picture = new HexSvg(PixelLayout.pointy(28));
        Hex right = new Hex(6, 0);
        for (Hex hex : Hex.ORIGIN.disc(2)) {
            Offset cell = hex.toOddR();
            picture.fill(hex, hex.q() == 0 ? BLUE : PAPER).label(hex, hex.q() + "," + hex.r(), INK);
            picture.fill(hex.plus(right), cell.col() == 0 ? BLUE : PAPER)
                    .label(hex.plus(right), cell.col() + "," + cell.row(), INK);
        }
        check(
                "coordinates",
                picture.label(new Hex(-1, 3), "axial: q, r", CAPTION)
                        .label(new Hex(5, 3), "odd-r: column, row", CAPTION));
    }

    @Test
    void shapesInTheirOrder() throws IOException {
        HexSvg picture = new HexSvg(PixelLayout.pointy(20));
        List<HexShape> shapes = List.of(
                HexShape.spiral(Hex.ORIGIN, 2),
                HexShape.wedge(Hex.ORIGIN, 2, Direction.NORTH_EAST, 2),
                HexBounds.disc(new Hex(-2, 0), 3).intersect(HexBounds.disc(new Hex(1, 0), 2)),
                HexShape.line(new Hex(-2, 1), new Hex(2, -1)));
        List<String> names = List.of("spiral", "wedge", "two ranges", "line");
        for (int i = 0; i < shapes.size(); i++) {
            Hex center = new Hex(6 * i, 0);
            center.disc(2).forEach(hex -> picture.fill(hex, PAPER));
            int number = 0;
            for (Hex hex : shapes.get(i)) {
                picture.fill(center.plus(hex), BLUE).label(center.plus(hex), String.valueOf(number++), INK);
            }
            picture.label(center.plus(new Hex(-1, 3)), names.get(i), CAPTION);
        }
        check("shapes", picture);
    }

    @Test
    void aFieldOfView() throws IOException {
        Set<Hex> walls = Set.of(new Hex(2, 0), new Hex(2, -1), new Hex(-2, 1), new Hex(0, -3), new Hex(-1, 3));
        Set<Hex> lit = Sight.blockedBy(walls::contains).fieldOfView(Hex.ORIGIN, 6);
        HexSvg picture = new HexSvg(PixelLayout.flat(14));
        Hex.ORIGIN
                .disc(6)
                .forEach(hex -> picture.fill(hex, walls.contains(hex) ? WALL : lit.contains(hex) ? GOLD : PAPER));
        check("sight", picture.outline(lit, RED).dot(Hex.ORIGIN, RED));
    }

    @Test
    void aScoutsMemory() throws IOException {
        HexShape map = HexShape.rectangle(OffsetLayout.ODD_R, new Offset(0, 0), 16, 9);
        Set<Hex> rock = Set.of(Hex.fromOddR(4, 6), Hex.fromOddR(5, 6), Hex.fromOddR(6, 6), Hex.fromOddR(5, 5));
        MapMemory<Hex, Boolean> memory = MapMemory.ofHexes(isRock -> !isRock);
        List<Hex> walk = Hex.fromOddR(3, 4).lineTo(Hex.fromOddR(8, 4));
        walk = Stream.concat(walk.stream(), Hex.fromOddR(9, 4).lineTo(Hex.fromOddR(12, 1)).stream())
                .toList();
        for (int turn = 0; turn < walk.size(); turn++) {
            List<Hex> view = walk.get(turn).disc(2);
            memory.update(
                    turn,
                    view,
                    view.stream().filter(map::contains).collect(Collectors.toMap(hex -> hex, rock::contains)));
        }
        HexSvg picture = new HexSvg(PixelLayout.pointy(20));
        Map<Visibility, String> colors =
                Map.of(Visibility.VISIBLE, GOLD, Visibility.REMEMBERED, PAPER, Visibility.NEVER_SEEN, "#b9bec4");
        map.forEach(
                hex -> picture.fill(hex, memory.get(hex).orElse(false) ? WALL : colors.get(memory.visibility(hex))));
        memory.frontier()
                .forEach(hex -> picture.fill(hex, BLUE).label(hex, String.valueOf(memory.revealedFrom(hex, 2)), INK));
        memory.offMap().forEach(hex -> picture.fill(hex, "none").label(hex, "off", RED));
        check("memory", picture.path(walk, RED).dot(walk.get(walk.size() - 1), RED));
    }
}

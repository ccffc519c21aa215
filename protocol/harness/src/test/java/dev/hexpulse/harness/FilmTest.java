package dev.hexpulse.harness;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import dev.hexpulse.harness.game.Strategy;
import dev.hexpulse.harness.picture.Canvas;
import dev.hexpulse.harness.picture.Film;
import dev.hexpulse.harness.picture.Look;
import dev.hexpulse.harness.picture.Picture;
import dev.hexpulse.hexgrid.Hex;
import dev.hexpulse.hexgrid.OffsetLayout;
import dev.hexpulse.testing.Programs;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.Consumer;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class FilmTest {
    private static final String START =
            "{\"kind\":\"hexpulse-film\",\"version\":1}\n{\"round\":\"r\",\"cells\":\"pointy\",\"teams\":[\"a\"]}\n";

    @TempDir
    Path folder;

    private Run view(Path film) {
        return Run.of(
                Tool::execute,
                "view",
                film.toString(),
                "--out",
                folder.resolve("page.html").toString());
    }

    private Path film(String name, int turns, Consumer<Canvas> drawing) throws IOException {
        try (Film film = Film.create(folder.resolve(name), List.of("a", "b"))) {
            IntStream.rangeClosed(1, turns).forEach(turn -> film.turn(turn, drawing));
        }
        return folder.resolve(name);
    }

    private static void still(Canvas canvas) {
        Picture<Hex> picture = canvas.hexes(OffsetLayout.ODD_R);
        picture.ground(new Hex(0, 2), Look.of("grass"));
        picture.item(Hex.ORIGIN, Look.of("gem"), 3);
        picture.piece("x", 1, Herds.COW, Hex.ORIGIN)
                .health(1, 2)
                .ordered(List.of(new Hex(1, 0), new Hex(1, 1)))
                .body(List.of(new Hex(5, 0)))
                .fact("a", 1);
        picture.sees(0, List.of(Hex.ORIGIN));
        picture.chart("Gold", 1, 7);
    }

    @Test
    void onlyDifferencesAreStored() throws IOException {
        List<String> lines = Files.readAllLines(film("film", 2, FilmTest::still));
        assertThat(lines.get(2))
                .contains(
                        "\"ground\":[[1,2,\"grass\"]]",
                        "\"orders\":[[0,\"01\"]]",
                        "\"bodies\":[[0,[5,0]]]",
                        "\"charts\":[[\"Gold\",null,7]]");
        assertThat(lines.get(3)).isEqualTo("{\"turn\":2}");
    }

    @ParameterizedTest
    @ValueSource(strings = {"film", "film.gz"})
    void aFilmThatIsCutShowsItsWholeTurns(String name) throws IOException {
        Path film = film(
                name,
                2,
                canvas -> canvas.flatHexes()
                        .layer("long")
                        .label(Hex.ORIGIN, "a label that makes the line long enough to cut"));
        byte[] bytes = Files.readAllBytes(film);
        Run run = view(Files.write(film, Arrays.copyOf(bytes, bytes.length - 30)));
        run.succeeded();
        assertThat(run.err()).contains("cut short");
    }

    @Test
    void aTurnThatIsLargerThanOneDocumentIsSpreadOverLines() throws IOException {
        Path film = film("film", 1, canvas -> {
            Picture<Hex> picture = canvas.pointyHexes();
            Hex.ORIGIN.disc(130).forEach(hex -> picture.ground(hex, Look.of("x".repeat(400))));
        });
        assertThat(Files.size(film)).isGreaterThan(16 << 20);
        view(film).succeeded();
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
        {"turn":1,"moves":[[7,0,0]]}                  | piece that was listed under new
        {"turn":1,"ground":[[0,2000000,"x"]]}         | limit of +/-1,000,000
        {"turn":1,"ground":[[0,0]]}                   | place 2 is missing
        {"turn":1,"new":[[1,1,"x"]]}                  | a team from 0 to 0
        {"turn":1,"new":[[1,0,"x"]],"sight":[[1,999]]} | limit of 200
        {"turn":1,"draw":[[0,"l","blob","red",0,0]]}  | mark, line, label or heat
        {"round":"r","cells":"round","teams":["a"]}   | choose from
        {"unknown":1}                                 | no whole turn
        """)
    void aFaultIsNamedWithItsLine(String line, String cause) throws IOException {
        view(Files.writeString(folder.resolve("film"), START + line)).assertRefused(1, cause);
    }

    @Test
    void botsDrawOnlyWhenAReplayIsWritten() throws IOException {
        assumeTrue(Programs.has("sh"), "there is no sh");
        AtomicInteger drawings = new AtomicInteger();
        Harness<Integer, Integer> harness = Auction.harness(start -> new Herds(start, 5, 2))
                .bot("artist", () -> new Strategy<Integer, Integer>() {
                    @Override
                    public Integer act(Integer turn) {
                        return 1;
                    }

                    @Override
                    public void draw(Canvas canvas) {
                        canvas.<Integer>squares(x -> x, x -> 0).layer("java").mark(drawings.incrementAndGet(), "red");
                    }
                });
        String program = "p=sh "
                + Files.writeString(
                        folder.resolve("bot.sh"),
                        "while read t; do [ $HEXPULSE_DRAW ] && echo '#draw [\"shell\",\"heat\",0.5,3,4]'; echo 1;"
                                + " done");
        Run.of(harness::execute, "simulate --bots artist,p --bot", program).succeeded();
        assertThat(drawings).hasValue(0);
        assertThat(Run.of(
                                harness::execute,
                                "simulate --json --bots artist,p --bot",
                                program,
                                "--replay",
                                folder.resolve("film").toString())
                        .succeeded())
                .contains("\"passes\":0")
                .doesNotContainPattern("crashes\":[1-9]");
        assertThat(folder.resolve("film"))
                .content()
                .contains("[[0,\"java\",\"mark\",\"red\",5,0],[1,\"shell\",\"heat\",\"0.5\",3,4]]");
    }

    @Test
    void aProgramDrawsTheBoardOfAGameWithoutOneAndAWrongLineCostsItNothing() throws IOException {
        assumeTrue(Programs.has("sh"), "there is no sh");
        Path script = Files.writeString(folder.resolve("artist.sh"), """
                while read t; do
                    echo '#draw cells ["squares"]
                #draw ground ["sand",-1,3,4]
                thinking
                #draw note ["hello"]' >&2
                    echo '#draw ["l","blob",1,2,3]'; printf '#draw '; head -c 1100000 /dev/zero; echo; echo 1
                done
                """);
        Path film = folder.resolve("film");
        Run run = Run.of(
                Auction.harness(Auction::new)::execute,
                "simulate --json --think-ms 9000 --bots shy,p --replay " + film + " --bot",
                "p=sh " + script);
        assertThat(run.succeeded()).doesNotContainPattern("(crashes|overruns)\":[1-9]");
        assertThat(run.err()).contains("thinking").doesNotContain("#draw cells");
        assertThat(film).content().contains("\"cells\":\"squares\"", "[3,4,\"sand\"]", "[1,\"hello\",1]");
    }
}

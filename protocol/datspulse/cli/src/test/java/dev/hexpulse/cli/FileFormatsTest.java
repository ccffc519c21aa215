package dev.hexpulse.cli;

import static org.assertj.core.api.Assertions.assertThat;

import dev.hexpulse.hexgrid.Hex;
import dev.hexpulse.json.internal.files.JsonLinesWriter;
import dev.hexpulse.protocol.Ant;
import dev.hexpulse.protocol.Rules;
import dev.hexpulse.simulator.Snapshot;
import dev.hexpulse.simulator.match.Match;
import dev.hexpulse.simulator.match.Replay;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.Function;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class FileFormatsTest {
    @TempDir
    Path folder;

    /** The fixtures are what users of the first version have stored. Never write them anew. */
    static Path fixture(String name) {
        return Path.of("src/test/resources/formats", name);
    }

    private String file(String name) {
        return folder.resolve(name).toString();
    }

    @Test
    void theFirstFormatsOpenWhole() throws IOException {
        Replay replay = Replay.read(fixture("replay-v1.jsonl"), 1);
        assertThat(replay.teams()).containsExactly("explorer", "explorer");
        assertThat(replay.turns()).extracting(Snapshot::turn).containsExactly(1, 2, 3, 4, 5);
        assertThat(replay.turns().get(4).teams())
                .extracting(Snapshot.Team::score)
                .containsExactly(380, 170);
        assertThat(Run.of("repeat", fixture("recording-v1.jsonl").toString())
                        .out()
                        .lines())
                .hasSize(4);
    }

    @Test
    void aReplayHoldsEveryStateOfTheRound() throws IOException {
        List<String> lines = new ArrayList<>();
        List<Snapshot> states = new ArrayList<>();
        Match.Builder match = Match.builder()
                .rules(Rules.builder().turns(60).anthillSpacing(9).build())
                .replayTo(lines::add);
        IntStream.range(0, 3).forEach(team -> match.team("explorer", Run.Explorer::new));
        match.afterEachTurn(game -> states.add(game.snapshot())).build().play();
        List<Snapshot> read =
                Replay.read(Files.write(folder.resolve("replay"), lines), 1).turns();
        assertThat(states.get(59).teams()).anyMatch(team -> team.antsLost() > 0);
        assertThat(read.stream().skip(1).map(FileFormatsTest::essence).toList())
                .isEqualTo(states.stream().map(FileFormatsTest::essence).toList());
    }

    private static List<Object> essence(Snapshot state) {
        Function<Ant, List<Object>> ant =
                each -> List.of(each.id(), each.kind(), each.position(), each.health(), each.load(), each.lastMove());
        Stream<List<Object>> teams = state.teams().stream()
                .map(team -> List.of(
                        team.spot(),
                        team.score(),
                        team.antsLost(),
                        team.ants().stream().map(ant).toList()));
        return List.of(state.turn(), state.tiles(), state.food(), teams.toList());
    }

    @ParameterizedTest
    @ValueSource(strings = {"cut.jsonl", "cut.jsonl.gz"})
    @Tag("slow")
    void aReplayCutAtAnyByteOpensUpToItsLastWholeTurn(String name) throws IOException {
        Path file = folder.resolve(name);
        var bytes = new ByteArrayOutputStream();
        List<Integer> turnEnds = new ArrayList<>();
        for (String line : Files.readAllLines(fixture("replay-v1.jsonl"))) {
            bytes.writeBytes(JsonLinesWriter.encode(file, line));
            if (line.startsWith("{\"turn\"")) {
                turnEnds.add(bytes.size());
            }
        }
        for (int length = turnEnds.get(0); length <= bytes.size(); length++) {
            int cut = length;
            int whole = (int) turnEnds.stream().filter(end -> end <= cut).count();
            // A line also counts once only its line end, or the end of its gzip member, is missing.
            int nearlyWhole =
                    (int) turnEnds.stream().filter(end -> end <= cut + 12).count();
            assertThat(Replay.read(Files.write(file, Arrays.copyOf(bytes.toByteArray(), cut)), 1)
                            .turns())
                    .hasSizeBetween(whole, nearlyWhole);
        }
    }

    @ParameterizedTest
    @ValueSource(strings = {"replay-v1.jsonl", "recording-v1.jsonl"})
    void aFileFromANewerVersionSaysSo(String name) throws IOException {
        Files.writeString(
                folder.resolve(name), Files.readString(fixture(name)).replace("\"version\":1", "\"version\":2"));
        Run.of("view", file(name), "--out", file("page.html"))
                .assertRefused(1, "format version 2, from a newer Hexpulse");
    }

    @Test
    void aSimulationGoesOnFromAnyTurnOfAReplayWithOtherBots() throws IOException {
        Launcher bots = Run.LAUNCHER.and("idle", () -> turn -> {});
        Run.of(bots, "simulate", "--bots", "explorer,explorer", "--turns", "20", "--replay", file("first.gz"));
        Run.of(
                bots,
                "simulate",
                "--from",
                file("first.gz"),
                "--from-turn",
                "12",
                "--bots",
                "explorer,idle",
                "--replay",
                file("second"));
        List<Snapshot> second = Replay.read(folder.resolve("second"), 1).turns();
        Snapshot fork = Replay.read(folder.resolve("first.gz"), 1).turns().get(11);
        assertThat(essence(second.get(0))).isEqualTo(essence(fork));
        assertThat(second).hasSize(10);
        assertThat(second.get(9).teams().get(0).score())
                .isGreaterThan(fork.teams().get(0).score());
        Run.of("simulate", "--from", file("first.gz"), "--from-turn", "99")
                .assertRefused(2, "--from-turn must be from 1 to 21");
        Run.of("simulate", "--from", file("first.gz"), "--replay", file("first.gz"))
                .assertRefused(2, "would replace");
        Run.of("simulate", "--from", file("first.gz"), "--map", "blotched").assertRefused(2, "--map has no effect");
    }

    @Test
    void noOtherFileIsEverOverwritten() throws IOException {
        Path notes = Files.writeString(folder.resolve("notes"), "mine");
        Run.of("simulate", "--replay", notes.toString()).assertRefused(1, "left alone");
        Run.of("view", fixture("replay-v1.jsonl").toString(), "--out", notes.toString())
                .assertRefused(1, "left alone");
        assertThat(notes).hasContent("mine");
    }

    @Test
    void nothingDrawnIsKeptWhileNobodyLooks() {
        List<Boolean> seen = new ArrayList<>();
        Launcher bot = Launcher.with(
                "artist",
                () -> turn -> seen.add(turn.draw("x").mark(Hex.ORIGIN, "red").isSeen()));
        Run.of(bot, "simulate", "--bots", "artist", "--turns", "1");
        Run.of(bot, "simulate", "--bots", "artist", "--turns", "1", "--replay", file("replay"));
        assertThat(seen).containsExactly(false, true);
    }
}

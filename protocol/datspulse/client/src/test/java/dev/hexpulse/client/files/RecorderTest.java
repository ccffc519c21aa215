package dev.hexpulse.client.files;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatCode;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.hexpulse.client.internal.TurnNotes;
import dev.hexpulse.hexgrid.Hex;
import dev.hexpulse.protocol.Arena;
import dev.hexpulse.protocol.Move;
import dev.hexpulse.protocol.MoveRequest;
import dev.hexpulse.protocol.OrderError;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class RecorderTest {
    @TempDir
    Path folder;

    private static void record(Recorder recorder, int... turns) {
        for (int turn : turns) {
            recorder.reply(Arena.builder().turn(turn).build());
            recorder.orders(
                    turn,
                    MoveRequest.of(List.of(Move.of("a", List.of(Hex.ORIGIN)))),
                    true,
                    List.of(new OrderError.Dead("a")),
                    TurnNotes.NONE);
        }
    }

    private static List<Integer> turns(Path file) throws IOException {
        List<Integer> turns = new ArrayList<>();
        try (SavedReplies replies = SavedReplies.open(file, warning -> {})) {
            for (Optional<Arena> next = replies.next(); next.isPresent(); next = replies.next()) {
                turns.add(next.get().turn());
            }
        }
        return turns;
    }

    @ParameterizedTest
    @ValueSource(strings = {"round.jsonl", "round.jsonl.gz"})
    void aRecordingCutAtAnyByteOpensAndGoesOnFromItsLastWholeTurn(String name) throws IOException {
        Path file = folder.resolve(name);
        List<Long> sizes = new ArrayList<>();
        try (Recorder recorder = Recorder.open(file)) {
            recorder.startRound("old", false, arena -> {});
            record(recorder, 9);
            recorder.startRound("new", false, arena -> {});
            for (int turn = 0; turn <= 2; turn++) {
                sizes.add(Files.size(file));
                recorder.reply(Arena.builder().turn(turn + 1).build());
            }
        }
        byte[] whole = Files.readAllBytes(file);
        for (int length = sizes.get(0).intValue(); length < whole.length; length++) {
            long cut = length;
            Files.write(file, Arrays.copyOf(whole, length));
            List<Integer> kept = turns(file);
            assertThat(kept.size()).isGreaterThanOrEqualTo((int)
                    sizes.stream().filter(size -> size <= cut).count());
            List<Integer> recalled = new ArrayList<>(List.of(9));
            try (Recorder recorder = Recorder.open(file)) {
                recorder.startRound("new", true, arena -> recalled.add(arena.turn()));
                record(recorder, 5);
            }
            assertThat(recalled).isEqualTo(kept);
            assertThat(turns(file))
                    .isEqualTo(Stream.concat(kept.stream(), Stream.of(5)).toList());
        }
    }

    @ParameterizedTest
    @ValueSource(strings = {"my notes", "{\"turnNo\":1}", "{\"kind\":\"hexpulse-recording\",\"version\":2}\n"})
    void anyOtherFileIsLeftAlone(String content) throws IOException {
        Path file = Files.writeString(folder.resolve("precious"), content);
        assertThatThrownBy(() -> Recorder.open(file))
                .hasMessageContaining(content.contains("version") ? "newer Hexpulse" : "left alone");
        assertThat(file).hasContent(content);
    }

    @Test
    void aFullDiskStopsTheRecordingAndNothingElse() {
        Path full = Path.of("/dev/full");
        org.junit.jupiter.api.Assumptions.assumeTrue(
                Files.isWritable(full), "this system has no device that is always full");
        assertThatCode(() -> {
                    try (Recorder recorder = Recorder.open(full)) {
                        record(recorder, 1, 2);
                    }
                })
                .doesNotThrowAnyException();
    }
}

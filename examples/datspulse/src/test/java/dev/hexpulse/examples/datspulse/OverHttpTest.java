package dev.hexpulse.examples.datspulse;

import static org.assertj.core.api.Assertions.assertThat;

import dev.hexpulse.client.Player;
import dev.hexpulse.client.api.DatsPulseClient;
import dev.hexpulse.client.api.Token;
import dev.hexpulse.client.files.Recorder;
import dev.hexpulse.client.loop.PlayListener;
import dev.hexpulse.client.loop.TurnLoop;
import dev.hexpulse.client.transport.Ticker;
import dev.hexpulse.protocol.Arena;
import dev.hexpulse.protocol.DatsPulseJson;
import dev.hexpulse.protocol.MoveRequest;
import dev.hexpulse.protocol.OrderError;
import dev.hexpulse.protocol.Rules;
import dev.hexpulse.simulator.match.Match;
import dev.hexpulse.simulator.match.MatchResult;
import dev.hexpulse.simulator.match.TeamResult;
import dev.hexpulse.simulator.server.LocalServer;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.CompletableFuture;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.api.io.TempDir;

@Timeout(120)
class OverHttpTest {
    @Test
    void aLockstepRoundEndsLikeTheSimulatedOneAndItsRecordingGivesTheSameOrders(@TempDir Path folder) throws Exception {
        Rules rules =
                Rules.builder().turns(40).turnDuration(Duration.ofMinutes(1)).build();
        Path file = folder.resolve("round.jsonl.gz");
        List<String> sent = new ArrayList<>();
        CompletableFuture<MatchResult> served = new CompletableFuture<>();
        try (LocalServer server = LocalServer.builder()
                        .rules(rules)
                        .seed(5)
                        .houseBot("forager", Forager::new)
                        .lockstep()
                        .afterEachRound(served::complete)
                        .start();
                Recorder recorder = Recorder.open(file)) {
            PlayListener listener = new PlayListener() {
                @Override
                public void ordersSent(Arena arena, MoveRequest orders, List<OrderError> errors) {
                    recorder.reply(arena);
                    sent.add(DatsPulseJson.write(orders));
                }
            };
            DatsPulseClient client = DatsPulseClient.builder(server.url(), Token.of("test"))
                    .requestsPerSecond(0)
                    .build();
            new TurnLoop(client, new Player(Forager::new, rules), listener, Ticker.system()).play(1);
        }
        MatchResult simulated = Match.builder()
                .rules(rules)
                .seed(5)
                .team("a", Forager::new)
                .team("b", Forager::new)
                .build()
                .play();
        assertThat(served.get().teams().stream().map(TeamResult::score))
                .isEqualTo(simulated.teams().stream().map(TeamResult::score).toList());
        // The planner knows that nothing is born after the last turn, so it needs the round's length.
        String brief = Files.writeString(folder.resolve("rules.json"), "{\"turns\":40}")
                .toString();
        assertThat(CommandResult.of("repeat", file.toString(), "--rules", brief)
                        .out()
                        .lines())
                .hasSize(40)
                .isEqualTo(sent);
        CommandResult stopped = CommandResult.of("repeat", file.toString(), "--until", "7", "--explain");
        assertThat(stopped.out().lines()).isEqualTo(sent.subList(0, 7));
        assertThat(stopped.err().lines()).isNotEmpty().hasSizeLessThan(9).allMatch(line -> line.startsWith("ant "));
    }
}

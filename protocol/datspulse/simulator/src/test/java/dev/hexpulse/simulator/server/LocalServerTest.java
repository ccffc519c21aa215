package dev.hexpulse.simulator.server;

import static org.assertj.core.api.Assertions.assertThat;

import dev.hexpulse.hexgrid.Direction;
import dev.hexpulse.hexgrid.Hex;
import dev.hexpulse.protocol.Ant;
import dev.hexpulse.protocol.AntKind;
import dev.hexpulse.protocol.ApiError;
import dev.hexpulse.protocol.Arena;
import dev.hexpulse.protocol.DatsPulseJson;
import dev.hexpulse.protocol.LogEntry;
import dev.hexpulse.protocol.LogEvent;
import dev.hexpulse.protocol.Logs;
import dev.hexpulse.protocol.Move;
import dev.hexpulse.protocol.MoveReply;
import dev.hexpulse.protocol.MoveRequest;
import dev.hexpulse.protocol.OrderError;
import dev.hexpulse.protocol.Registration;
import dev.hexpulse.protocol.Round;
import dev.hexpulse.protocol.Rules;
import dev.hexpulse.protocol.Schedule;
import dev.hexpulse.simulator.match.Standings;
import java.io.InputStream;
import java.net.InetAddress;
import java.net.Socket;
import java.net.http.HttpClient;
import java.net.http.HttpRequest;
import java.net.http.HttpResponse;
import java.nio.charset.StandardCharsets;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.Callable;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.atomic.AtomicLong;
import java.util.concurrent.locks.LockSupport;
import java.util.stream.IntStream;
import java.util.zip.GZIPInputStream;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;

@Timeout(60)
class LocalServerTest {
    private static final Duration HOUR = Duration.ofHours(1);
    private static final Rules PATIENT =
            Rules.builder().turns(3).turnDuration(HOUR).breakDuration(HOUR).build();
    private static final HttpClient HTTP =
            HttpClient.newBuilder().version(HttpClient.Version.HTTP_1_1).build();

    private LocalServer server;

    private record Reply(int status, String body) {
        <T> T as(Class<T> type) {
            assertThat(status).as(body).isEqualTo(200);
            return DatsPulseJson.read(body, type);
        }

        void assertRefused(int expected, String... words) {
            assertThat(status).isEqualTo(expected);
            assertThat(DatsPulseJson.read(body, ApiError.class).message()).contains(words);
        }
    }

    @AfterEach
    void stop() {
        server.close();
    }

    private static LocalServer.Builder lockstep() {
        return LocalServer.builder().rules(PATIENT).lockstep();
    }

    private HttpRequest.Builder request(String token, String endpoint) {
        return HttpRequest.newBuilder(server.url().resolve("/api/" + endpoint)).header("X-Auth-Token", token);
    }

    private static Reply send(HttpRequest.Builder request) throws Exception {
        HttpResponse<String> response = HTTP.send(request.build(), HttpResponse.BodyHandlers.ofString());
        return new Reply(response.statusCode(), response.body());
    }

    private Reply get(String token, String endpoint) throws Exception {
        return send(request(token, endpoint));
    }

    private Reply post(String token, String endpoint, String body) throws Exception {
        return send(request(token, endpoint).POST(HttpRequest.BodyPublishers.ofString(body)));
    }

    private Reply poll(Callable<Reply> request, String until) throws Exception {
        for (int tries = 0; tries < 3000; tries++) {
            Reply reply = request.call();
            if (reply.body().contains(until)) {
                return reply;
            }
            Thread.sleep(10);
        }
        throw new AssertionError("no reply had " + until);
    }

    private Arena join(String... tokens) throws Exception {
        for (String token : tokens) {
            post(token, "register", "").as(Registration.class);
        }
        return get(tokens[0], "arena").as(Arena.class);
    }

    @Test
    void theLobbyShowsTheEmptyArenaAndTakesATeamTwice() throws Exception {
        server = lockstep().lobbyDuration(HOUR).start();
        get("a", "arena").assertRefused(400, "not registered in the game");
        Registration first = post("a", "register", "").as(Registration.class);
        assertThat(first.lobbyEndsIn()).isPositive();
        assertThat(post("a", "register", "").as(Registration.class).name())
                .isEqualTo(first.name())
                .isEqualTo("team-1");
        assertThat(get("a", "arena").body())
                .isEqualTo("{\"ants\":[],\"enemies\":[],\"map\":[],\"food\":[],\"turnNo\":0,\"nextTurnIn\":0,"
                        + "\"home\":[],\"score\":0,\"spot\":{\"q\":0,\"r\":0}}");
        assertThat(get("a", "rounds").as(Schedule.class).active().map(Round::name))
                .contains(first.realm());
        assertThat(server.url().getHost()).isEqualTo("127.0.0.1");
    }

    @Test
    void whenRegisteringSaysThatTheLobbyIsOverTheArenaShowsTheFirstTurn() throws Exception {
        server = lockstep()
                .houseBot("slow to start", () -> {
                    LockSupport.parkNanos(TimeUnit.MILLISECONDS.toNanos(200));
                    return turn -> {};
                })
                .start();
        assertThat(post("a", "register", "").as(Registration.class).lobbyEndsIn())
                .isZero();
        assertThat(get("a", "arena").as(Arena.class).turn()).isOne();
    }

    @Test
    void aTokenInTheQueryNamesTheSameTeamAndIsNeverSentBack() throws Exception {
        server = lockstep().start();
        String query = "?x=1&token=s3cret%2B%2F%26+x%3D&y";
        Arena arena = join("s3cret+/& x=");
        assertThat(get("", "arena" + query).as(Arena.class).spot()).isEqualTo(arena.spot());
        assertThat(List.of(
                        post("", "register" + query, ""),
                        get("", "logs" + query),
                        get("", "rounds" + query),
                        post("", "move" + query, "{"),
                        get("", "move" + query),
                        get("", "nothing" + query),
                        get("the header decides", "arena" + query),
                        get("", "arena?token="),
                        get("", "arena?mytoken=s3cret")))
                .noneMatch(reply -> reply.body().contains("s3cret"))
                .extracting(Reply::status)
                .containsExactly(200, 200, 200, 400, 405, 404, 400, 401, 401);
    }

    @Test
    void duringARoundOnlyRegisteredTeamsCanRegisterAndEachSeesItsOwnAnts() throws Exception {
        server = lockstep().seats(2).start();
        Arena arena = join("a", "b");
        post("c", "register", "").assertRefused(400, "lobby ended", "you are too late");
        assertThat(post("a", "register", "").as(Registration.class).lobbyEndsIn())
                .isNegative();
        String id = arena.ants().get(0).id();
        assertThat(post("b", "move", "{\"moves\":[{\"ant\":\"" + id + "\"}]}")
                        .as(MoveReply.class)
                        .errors())
                .containsExactly(new OrderError.NotFound(id));
        assertThat(get("b", "arena").as(Arena.class).spot()).isNotEqualTo(arena.spot());
    }

    @Test
    void inLockstepATurnEndsWithTheLastTeamsOrders() throws Exception {
        server = lockstep().seats(2).start();
        Ant scout = join("a", "b").ants().get(0);
        List<Hex> path = List.of(scout.position().neighbor(Direction.EAST));
        String orders = DatsPulseJson.write(MoveRequest.of(List.of(Move.of(scout.id(), path))));
        assertThat(post("a", "move", orders.replace("moves", "Moves"))
                        .as(MoveReply.class)
                        .arena()
                        .ants()
                        .get(0)
                        .move())
                .isEqualTo(path);
        assertThat(get("a", "arena").as(Arena.class).turn()).isOne();
        assertThat(post("b", "move", "").as(MoveReply.class).arena().turn()).isOne();
        assertThat(poll(() -> get("a", "arena"), "\"turnNo\":2,")
                        .as(Arena.class)
                        .ants()
                        .get(0)
                        .lastMove())
                .isEqualTo(path);
        assertThat(get("a", "logs").as(Logs.class).entries())
                .extracting(LogEntry::event)
                .startsWith(new LogEvent.Spawned(0, AntKind.SCOUT))
                .contains(new LogEvent.Moved(1, scout.id(), scout.position(), path.get(0), 0));
    }

    @Test
    void roundsFollowOneAnotherAndADeadClientCannotHangThem() throws Exception {
        server = lockstep()
                .rules(PATIENT.toBuilder()
                        .turnDuration(Duration.ofMillis(20))
                        .breakDuration(Duration.ZERO)
                        .build())
                .rounds(2)
                .start();
        assertThat(post("a", "register", "").as(Registration.class).realm()).isEqualTo("antprotocol-local-1");
        poll(() -> get("a", "arena"), "not registered");
        assertThat(post("a", "register", "").as(Registration.class).realm()).isEqualTo("antprotocol-local-2");
        server.awaitEnd();
        get("a", "arena").assertRefused(400, "no active game");
        assertThat(get("a", "rounds").as(Schedule.class).rounds())
                .extracting(Round::status)
                .containsExactly("finished", "finished");
        assertThat(server.standings().rows()).extracting(Standings.Row::team).containsExactly("team-1");
    }

    @Test
    void badRequestsGetTheirStatus() throws Exception {
        server = lockstep().start();
        join("a");
        assertThat(get("", "arena")).isEqualTo(new Reply(401, "{\"error\":\"not authorized\",\"errCode\":14}"));
        post("a", "move", "{\"moves\":[{\"ant\":5}]}").assertRefused(400, "$.moves[0].ant");
        post("a", "move", " ".repeat(3 << 20)).assertRefused(413, "1 MiB");
        get("a", "move").assertRefused(405, "POST");
        get("a", "nothing").assertRefused(404, "/api/arena");
    }

    @Test
    void aTokenGetsThreeRequestsASecond() throws Exception {
        AtomicLong millis = new AtomicLong();
        TokenRateLimiter limits = new TokenRateLimiter(3, () -> TimeUnit.MILLISECONDS.toNanos(millis.get()));
        assertThat(IntStream.of(0, 100, 200, 900, 1000, 1001, 1100).mapToObj(at -> {
                    millis.set(at);
                    return limits.admit("a");
                }))
                .containsExactly(true, true, true, false, true, false, true);
        assertThat(limits.admit("b")).isTrue();

        server = LocalServer.builder().start();
        assertThat(poll(() -> get("a", "rounds"), "too many"))
                .isEqualTo(new Reply(429, "{\"error\":\"too many requests from this user\",\"errCode\":24}"));
    }

    @Test
    void repliesAreGzippedOnRequest() throws Exception {
        server = lockstep().start();
        Arena arena = join("a");
        var response = HTTP.send(
                request("a", "arena")
                        .header("Accept-Encoding", "br, gzip;q=0.5")
                        .build(),
                HttpResponse.BodyHandlers.ofInputStream());
        assertThat(response.headers().firstValue("Content-Encoding")).contains("gzip");
        try (InputStream body = new GZIPInputStream(response.body())) {
            assertThat(DatsPulseJson.read(new String(body.readAllBytes(), StandardCharsets.UTF_8), Arena.class)
                            .tiles())
                    .isEqualTo(arena.tiles());
        }
        assertThat(send(request("a", "arena").header("Accept-Encoding", "gzip;q=0"))
                        .body())
                .startsWith("{");
    }

    @Test
    void stalledClientsHoldUpNobody() throws Exception {
        server = lockstep().start();
        join("a");
        List<Socket> stalled = new ArrayList<>();
        try {
            for (int i = 0; i < 40; i++) {
                stalled.add(new Socket(
                        InetAddress.getLoopbackAddress(), server.url().getPort()));
                String head = "POST /api/move HTTP/1.1\r\nX-Auth-Token: a\r\nContent-Length: 99\r\n"
                        + (i % 2 == 0 ? "\r\n{" : "");
                stalled.get(i).getOutputStream().write(head.getBytes(StandardCharsets.US_ASCII));
            }
            post("a", "move", "{}").as(MoveReply.class);
            assertThat(poll(() -> get("a", "arena"), "\"turnNo\":2,").status()).isEqualTo(200);
        } finally {
            for (Socket socket : stalled) {
                socket.close();
            }
        }
    }

    @Test
    void requestsOverTheRateLimitAreCountedForTheirOwnTeam() throws Exception {
        server = lockstep().seats(2).requestsPerSecond(1).start();
        post("calm", "register", "").as(Registration.class);
        post("eager", "register", "").as(Registration.class);
        poll(() -> get("eager", "logs"), "too many requests");
        assertThat(server.remoteTeams().get(0).refusedRequests()).isEmpty();
        assertThat(server.remoteTeams().get(1).refusedRequests())
                .singleElement()
                .extracting(RemoteTeamStats.Rejection::reason, RemoteTeamStats.Rejection::count)
                .containsExactly("over the rate limit", 1);
    }
}

package dev.hexpulse.examples.codetroopers;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import dev.hexpulse.client.transport.TcpConnection;
import dev.hexpulse.pathfinding.Square;
import dev.hexpulse.testing.OneClientServer;
import dev.hexpulse.testing.Programs;
import dev.hexpulse.testing.Ran;
import java.io.IOException;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

@Timeout(120)
class ProtocolTest {
    /** A kneeling soldier with id 7 at (0, 0): 120 of 100 hitpoints, 12 of 10 points, and a grenade. */
    private static final String SOLDIER = """
        01 0700000000000000 00000000 00000000 0100000000000000 02000000 01 02 01
        78000000 64000000 0c000000 0a000000 0000000000001c40 0000000000002040 04000000
        19000000 1e000000 23000000 1e000000 01 00 00
        """;

    /** Move 3 on a map of 2 by 1, with one player "é", the soldier, and an absent bonus before a medikit. */
    private static final String CONTEXT =
            "06 01" + SOLDIER + """
                01 03000000 02000000 01000000
                01000000 01 0100000000000000 02000000 c3a9 2a000000 00 ffffffff ffffffff
                01000000
                """ + SOLDIER + "02000000 00 01 0900000000000000 01000000 00000000 01";

    /** Two columns, the second with medium cover. From the first only a standing trooper sees the second. */
    private static final String TERRAIN =
            "02000000 01000000 00 01000000 02  02000000 01000000 03000000 010101 000001 000000 010101";

    @Test
    void readsAndWritesAsTheProtocolSays() throws Exception {
        try (OneClientServer server = new OneClientServer((in, out) -> {
                    assertThat(in.readNBytes(7))
                            .isEqualTo(
                                    new MessageBytes().hex("02 02000000 6162").done());
                    out.write(new MessageBytes()
                            .opening()
                            .hex(CONTEXT + TERRAIN + CONTEXT + "01")
                            .done());
                    assertThat(in.readNBytes(29))
                            .isEqualTo(new MessageBytes()
                                    .hex("04 02000000  07 01 00 ff ffffffff ffffffff  07 01 05 02 03000000 04010000")
                                    .done());
                });
                TcpConnection connection = TcpConnection.to("127.0.0.1", Integer.parseInt(server.port()))
                        .open()) {
            Protocol protocol = new Protocol(connection, "ab");
            Context context = protocol.next().orElseThrow();
            assertThat(context.game()).isEqualTo(GameConstants.OFFICIAL);
            assertThat(new Encoder()
                            .put(Protocol.SQUAD_SIZE, 5, Protocol.GAME)
                            .game(GameConstants.OFFICIAL)
                            .put(Protocol.CONTEXT)
                            .context(context, true)
                            .bytes())
                    .isEqualTo(new MessageBytes()
                            .opening()
                            .hex(CONTEXT.replace("02000000 00 01 09", "01000000 01 09") + TERRAIN)
                            .done());
            assertThat(context.self())
                    .isEqualTo(new Trooper(
                            7,
                            new Square(0, 0),
                            1,
                            2,
                            true,
                            Role.SOLDIER,
                            Stance.KNEELING,
                            120,
                            100,
                            12,
                            10,
                            7,
                            8,
                            4,
                            new PerStance<>(25, 30, 35),
                            30,
                            Set.of(Item.GRENADE)));
            assertThat(context.world().players())
                    .containsExactly(new World.Player(1, "é", 42, false, Optional.empty()));
            assertThat(context.world().bonuses()).containsExactly(new World.Bonus(9, new Square(1, 0), Item.MEDIKIT));
            Terrain terrain = context.world().terrain();
            assertThat(terrain.freeCells()).containsExactly(new Square(0, 0));
            assertThat(Stream.of(Stance.values())
                            .filter(stance ->
                                    terrain.reaches(1, new Square(0, 0), Stance.STANDING, new Square(1, 0), stance)))
                    .containsExactly(Stance.STANDING);
            assertThat(protocol.next())
                    .as("the second world, which has no terrain")
                    .contains(context);
            assertThat(protocol.next()).isEmpty();
            protocol.send(Move.of(Move.Action.END_TURN));
            protocol.send(new Move(Move.Action.THROW_GRENADE, Optional.of(Move.Direction.EAST), new Square(3, 260)));
        }
    }

    private static String failure(byte[] bytes) throws Exception {
        try (OneClientServer server = new OneClientServer((in, out) -> out.write(bytes));
                TcpConnection connection = TcpConnection.to("127.0.0.1", Integer.parseInt(server.port()))
                        .open()) {
            new Protocol(connection, "ab").next();
            return "none";
        } catch (IOException e) {
            return e.getMessage();
        }
    }

    @ParameterizedTest
    @CsvSource({
        "06 01, 09 01, its tag is 9",
        "02000000 c3a9, ffffff7f c3a9, past the limit of 65",
        "02000000 00 01 09, ffffff7f 00 01 09, past the limit of 65",
        "01 03000000 02000000, 01 03000000 ffffff7f, past the limit of 2",
        "03000000 010101, ffffff7f 010101, a size of 2147483647",
        "01 02 01, 01 07 01, 7 is not a valid Role",
        "2040 04000000, 2040 00000000, costs 0 points",
        "0900000000000000 01, 0900000000000000 55, off the map"
    })
    void aMalformedMessageIsNamed(String good, String bad, String cause) throws Exception {
        assertThat(failure(new MessageBytes()
                        .opening()
                        .hex((CONTEXT + TERRAIN).replace(good, bad))
                        .done()))
                .contains(cause);
    }

    @Test
    void aConnectionThatIsCutAtAnyByteIsAnError() throws Exception {
        byte[] whole = new MessageBytes().opening().hex(CONTEXT + TERRAIN).done();
        for (int length = 0; length < whole.length; length++) {
            assertThat(failure(Arrays.copyOf(whole, length))).containsAnyOf("closed the connection", "was cut");
        }
        assertThat(failure(whole)).isEqualTo("none");
    }

    @Test
    @Tag("slow")
    void aWholeRoundWithABotInAnotherProcessEndsAsItDoesInThisOne(@TempDir Path folder) {
        Path seen = folder.resolve("seen.gz");
        assertThat(Ran.of(
                                Main.harness()::execute,
                                "simulate",
                                "--json",
                                "--think-ms",
                                60_000,
                                "--bot",
                                "example=" + Programs.command(Main.class, "--record \"" + seen + "\""))
                        .timeless())
                .isEqualTo(Ran.of(Main.harness()::execute, "simulate", "--json").timeless());
        assertThat(Ran.of(Main.harness()::execute, "repeat", seen).err())
                .matches("\\d{3} answers, of which 0 differ.*");
        assertThat(Ran.of(Main.harness()::execute, "repeat", seen, "--bot", "greedy")
                        .err())
                .contains("the first difference is on turn");
    }

    @Test
    void aBotThatTimesOutIsDisqualified() {
        assumeTrue(Programs.has("python3"), "python3 is not installed");
        String silent = "python3 -c \"import socket, time; s = socket.create_connection(('{host}', {port}));"
                + " s.sendall(bytes([2, 0, 0, 0, 0, 4, 2, 0, 0, 0])); all(iter(lambda: s.recv(65536), b''))\"";
        assertThat(Ran.of(Main.harness()::execute, "simulate", "--json", "--think-ms", 50, "--bot", "silent=" + silent)
                        .result())
                .contains("\"overruns\":1}");
    }
}

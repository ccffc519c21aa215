package dev.hexpulse.client.transport;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.catchThrowable;

import java.io.EOFException;
import java.io.IOException;
import java.io.InterruptedIOException;
import java.net.InetAddress;
import java.net.InetSocketAddress;
import java.net.ServerSocket;
import java.net.Socket;
import java.net.SocketTimeoutException;
import java.net.UnknownHostException;
import java.time.Duration;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.Random;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.Future;
import java.util.concurrent.LinkedBlockingQueue;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.TimeoutException;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

@Timeout(60)
class TcpConnectionTest {
    private static final Duration BRIEF = Duration.ofMillis(100);

    private final ServerSocket listener = new ServerSocket(0, 1, InetAddress.getByName("127.0.0.1"));
    private final TcpConnection.Builder builder = TcpConnection.to("127.0.0.1", listener.getLocalPort());
    private final ExecutorService threads = Executors.newCachedThreadPool();
    private TcpConnection connection;
    private Socket peer;

    TcpConnectionTest() throws IOException {}

    private void connect(TcpConnection.Builder settings) throws Exception {
        connection = settings.open();
        peer = listener.accept();
    }

    private void say(String text) throws IOException {
        peer.getOutputStream().write(text.getBytes(UTF_8));
    }

    private TcpMessage next() throws IOException {
        return connection.receive().orElseThrow();
    }

    @AfterEach
    void hangUp() throws IOException {
        threads.shutdownNow();
        listener.close();
        if (connection != null) {
            connection.close();
            peer.close();
        }
    }

    @Test
    void itReadsLinesDelimitedTextAndBinaryFieldsAndThenTheEnd() throws Exception {
        connect(builder);
        say("é\r\n\n{}\0\7\2\1");
        peer.shutdownOutput();
        TcpMessage lines = next();
        assertThat(List.of(lines.readLine(), lines.readLine())).containsExactly("é", "");
        assertThat(next().readUntil((byte) 0)).asString(UTF_8).isEqualTo("{}");
        TcpMessage binary = next();
        assertThat(binary.readByte()).isEqualTo((byte) 7);
        assertThat(binary.readBytes(2)).containsExactly(2, 1);
        assertThat(binary.readBytes(0)).isEmpty();
        assertThat(connection.receive()).isEmpty();
    }

    @Test
    void messagesLargerThanEveryBufferPassWholeWhileAnotherThreadSends() throws Exception {
        connect(builder);
        byte[] bytes = new byte[12 << 20];
        new Random(1).nextBytes(bytes);
        String line = "é".repeat(100_000);
        threads.submit(() -> peer.getInputStream().transferTo(peer.getOutputStream()));
        threads.submit(() -> {
            connection.send(bytes);
            connection.sendLine(line);
            return null;
        });
        assertThat(Arrays.mismatch(next().readBytes(bytes.length), bytes)).isEqualTo(-1);
        assertThat(next().readLine()).isEqualTo(line);
    }

    @Test
    void aSilentServerIsGivenUpOnAndMayBeWaitedForAgain() throws Exception {
        connect(builder.silenceLimit(BRIEF));
        assertThatThrownBy(connection::receive)
                .isInstanceOf(SocketTimeoutException.class)
                .hasMessage("the server has sent nothing for 100 ms");
        say("late\n");
        assertThat(next().readLine()).isEqualTo("late");
    }

    @ParameterizedTest
    @ValueSource(booleans = {false, true})
    void slowlyArrivingBytesDoNotExtendAMessagesDeadline(boolean byteByByte) throws Exception {
        connect(builder.messageLimit(BRIEF));
        threads.submit(() -> {
            for (int drop = 0; drop < 2_000; drop++) {
                say("x");
                Thread.sleep(5);
            }
            say("\n");
            return null;
        });
        TcpMessage message = next();
        assertThatThrownBy(() -> {
                    for (int read = 0; byteByByte && read < 2_000; read++) {
                        message.readByte();
                    }
                    message.readLine();
                })
                .isInstanceOf(SocketTimeoutException.class)
                .hasMessageContaining("did not finish its message");
        assertThatThrownBy(connection::receive).hasMessage("the connection is closed");
    }

    @Test
    void aServerThatStopsReadingEndsASend() throws Exception {
        connect(builder.messageLimit(BRIEF));
        byte[] bytes = new byte[1 << 20];
        assertThatThrownBy(() -> {
                    for (int sent = 0; sent < 1_000; sent++) {
                        connection.send(bytes);
                    }
                })
                .isInstanceOf(SocketTimeoutException.class)
                .hasMessageContaining("did not read the whole message");
        assertThatThrownBy(() -> connection.sendLine("more")).hasMessage("the connection is closed");
    }

    @Test
    void halfAMessageIsAnError() throws Exception {
        connect(builder);
        say("half");
        peer.shutdownOutput();
        assertThatThrownBy(next()::readLine)
                .isInstanceOf(EOFException.class)
                .hasMessageContaining("middle of a message");
    }

    @ParameterizedTest
    @CsvSource({"-1, a part of -1 bytes", "2147483647, limit of 16 MiB"})
    void anAbsurdLengthIsRefusedAtOnce(int count, String cause) throws Exception {
        connect(builder);
        say("x");
        assertThatThrownBy(() -> next().readBytes(count))
                .isInstanceOf(IOException.class)
                .hasMessageContaining(cause);
    }

    @Test
    void aLineWithoutEndIsRefusedAtTheLimit() throws Exception {
        connect(builder);
        threads.submit(() -> {
            peer.getOutputStream().write(new byte[17 << 20]);
            return null;
        });
        assertThatThrownBy(next()::readLine).hasMessageContaining("limit of 16 MiB");
    }

    @Test
    void anotherThreadEndsAWaitByClosing() throws Exception {
        connect(builder.silenceLimit(Duration.ofSeconds(Long.MAX_VALUE)));
        Future<Optional<TcpMessage>> waiting = threads.submit(() -> connection.receive());
        assertThatThrownBy(() -> waiting.get(50, TimeUnit.MILLISECONDS)).isInstanceOf(TimeoutException.class);
        connection.close();
        assertThatThrownBy(waiting::get).cause().isInstanceOf(IOException.class).hasMessage("the connection is closed");
    }

    @Test
    void anInterruptEndsAWaitAndStaysSet() throws Exception {
        connect(builder);
        Thread.currentThread().interrupt();
        Throwable thrown = catchThrowable(connection::receive);
        assertThat(Thread.interrupted()).isTrue();
        assertThat(thrown).isExactlyInstanceOf(InterruptedIOException.class);
    }

    @Test
    void aServerThatIsNotThereIsNamedAfterTenSeconds() throws IOException {
        FakeTicker ticker = new FakeTicker();
        // Bound, so that nothing else can have the port, but not listening.
        try (Socket deaf = new Socket()) {
            deaf.bind(new InetSocketAddress("127.0.0.1", 0));
            assertThatThrownBy(() -> TcpConnection.to("127.0.0.1", deaf.getLocalPort())
                            .open(new TcpConnector(InetAddress::getAllByName, ticker)))
                    .hasMessageContaining("cannot connect to 127.0.0.1:" + deaf.getLocalPort());
        }
        assertThat(ticker.elapsed()).hasSeconds(10);
    }

    @Test
    void aLookUpThatHangsOrFailsIsNamed() {
        TcpConnector.Resolver hanging = host -> new LinkedBlockingQueue<InetAddress[]>().take();
        assertThatThrownBy(() -> builder.connectLimit(BRIEF).open(new TcpConnector(hanging, new FakeTicker())))
                .isInstanceOf(SocketTimeoutException.class)
                .hasMessageContaining("looking up");
        TcpConnector.Resolver failing = host -> {
            throw new UnknownHostException(host);
        };
        assertThatThrownBy(() ->
                        builder.connectLimit(Duration.ofMinutes(1)).open(new TcpConnector(failing, new FakeTicker())))
                .hasMessage("the host's name is unknown");
    }

    @Test
    void wrongSettingsAreRefused() {
        assertThatIllegalArgumentException()
                .isThrownBy(() -> TcpConnection.to("127.0.0.1", 65_536))
                .withMessageContaining("65536");
        assertThatIllegalArgumentException()
                .isThrownBy(() -> TcpConnection.to(" ", 1))
                .withMessageContaining("blank");
        assertThatIllegalArgumentException()
                .isThrownBy(() -> builder.messageLimit(Duration.ZERO))
                .withMessageContaining("positive");
    }
}

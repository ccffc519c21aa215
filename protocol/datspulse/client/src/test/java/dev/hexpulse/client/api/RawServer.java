package dev.hexpulse.client.api;

import java.io.IOException;
import java.net.InetAddress;
import java.net.ServerSocket;
import java.net.Socket;
import java.net.URI;
import java.nio.charset.StandardCharsets;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** A loopback server that writes whatever bytes a test wants, one request for each connection. */
public final class RawServer implements AutoCloseable {
    /** Answers one request, given its request line and headers. */
    public interface Script {
        /** The connection is closed afterwards. */
        void answer(String head, Socket socket) throws IOException;
    }

    private final ServerSocket listener = new ServerSocket(0, 50, InetAddress.getLoopbackAddress());
    private final ExecutorService threads = Executors.newCachedThreadPool();

    /** Starts listening. */
    public RawServer(Script script) throws IOException {
        threads.submit(() -> {
            while (!listener.isClosed()) {
                Socket socket = listener.accept();
                threads.submit(() -> serve(socket, script));
            }
            return null;
        });
    }

    private static Void serve(Socket socket, Script script) throws IOException {
        try (socket) {
            socket.setSoTimeout(20_000);
            socket.setTcpNoDelay(true);
            StringBuilder head = new StringBuilder();
            for (int c = 0; head.indexOf("\r\n\r\n") < 0 && c >= 0; head.append((char) c)) {
                c = socket.getInputStream().read();
            }
            Matcher length = Pattern.compile("(?i)content-length: (\\d+)").matcher(head);
            socket.getInputStream().readNBytes(length.find() ? Integer.parseInt(length.group(1)) : 0);
            if (head.length() > 1) {
                script.answer(head.toString(), socket);
            }
            return null;
        }
    }

    /** Returns its address. */
    public URI url() {
        return URI.create("http://127.0.0.1:" + listener.getLocalPort());
    }

    /** Writes a whole reply; more header lines can follow the status. */
    public static void reply(Socket socket, String status, byte[] body) throws IOException {
        begin(socket, status, body.length);
        socket.getOutputStream().write(body);
    }

    /** Writes the head of a reply only. */
    public static void begin(Socket socket, String status, long length) throws IOException {
        socket.getOutputStream()
                .write(bytes("HTTP/1.1 " + status + "\r\nConnection: close\r\nContent-Length: " + length + "\r\n\r\n"));
    }

    /** Says nothing more until the client hangs up. */
    public static void stall(Socket socket) throws IOException {
        socket.getInputStream().readAllBytes();
    }

    /** Encodes as UTF-8. */
    public static byte[] bytes(String text) {
        return text.getBytes(StandardCharsets.UTF_8);
    }

    @Override
    public void close() throws IOException {
        listener.close();
        threads.shutdownNow();
    }
}

package dev.hexpulse.testing;

import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.net.InetAddress;
import java.net.ServerSocket;
import java.net.Socket;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.FutureTask;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.TimeoutException;

/** A TCP server on loopback that holds one conversation, and then hangs up. */
public final class OneClientServer implements AutoCloseable {
    private static final int PATIENCE_MILLIS = 60_000;

    /** The server's side of the conversation. */
    @FunctionalInterface
    public interface Script {
        /** Whatever this throws fails the test. */
        void talk(InputStream in, OutputStream out) throws Exception;
    }

    private final ServerSocket listener = new ServerSocket(0, 1, InetAddress.getByName("127.0.0.1"));
    private final FutureTask<Boolean> conversation;

    /** Starts to listen on a free port. */
    public OneClientServer(Script script) throws IOException {
        listener.setSoTimeout(PATIENCE_MILLIS);
        conversation = new FutureTask<>(() -> {
            try (Socket socket = listener.accept()) {
                socket.setSoTimeout(PATIENCE_MILLIS);
                socket.setTcpNoDelay(true);
                script.talk(socket.getInputStream(), socket.getOutputStream());
                // Closing with unread input would reset the connection, and lose what was sent last.
                socket.shutdownOutput();
                socket.getInputStream().transferTo(OutputStream.nullOutputStream());
                return true;
            }
        });
        new Thread(conversation, "one-client-server").start();
    }

    /** Returns the port as text, as a command line takes it. */
    public String port() {
        return Integer.toString(listener.getLocalPort());
    }

    @Override
    public void close() throws IOException {
        try (listener) {
            conversation.get(PATIENCE_MILLIS, TimeUnit.MILLISECONDS);
        } catch (InterruptedException | ExecutionException | TimeoutException e) {
            throw new AssertionError("the server's script failed", e);
        }
    }
}

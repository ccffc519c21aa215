package dev.hexpulse.harness.internal.viewer;

import com.sun.net.httpserver.HttpExchange;
import com.sun.net.httpserver.HttpServer;
import dev.hexpulse.json.internal.files.FileKind;
import java.io.Closeable;
import java.io.IOException;
import java.net.InetAddress;
import java.net.InetSocketAddress;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/**
 * Serves the viewer live, on loopback. The game only adds lines to a list, and browsers poll that list from other
 * threads, so no browser can hold the game up. Only the latest round is kept.
 */
public final class LiveViewerServer implements Closeable {
    /** Another name that leads here belongs to a web page that has pointed its own domain at this machine. */
    private static final Pattern OWN_HOST = Pattern.compile("(127\\.0\\.0\\.1|localhost)(:\\d+)?");

    private final HttpServer http;
    private final ExecutorService threads = Executors.newCachedThreadPool(task -> {
        Thread thread = new Thread(task, "hexpulse-watch");
        thread.setDaemon(true);
        return thread;
    });
    private final List<String> lines = new ArrayList<>();
    private long dropped;
    private long sent;

    /** Starts to listen, on a free port. */
    public LiveViewerServer() throws IOException {
        http = HttpServer.create(new InetSocketAddress(InetAddress.getByAddress(new byte[] {127, 0, 0, 1}), 0), 0);
        http.setExecutor(threads);
        http.createContext("/", this::answer);
        http.start();
    }

    /** Returns the page's address. */
    public String url() {
        return "http://127.0.0.1:" + http.getAddress().getPort() + "/";
    }

    /** Waits until a browser has been sent every line. It keeps them once this server is gone. */
    synchronized void awaitBrowser() throws InterruptedException {
        while (sent < dropped + lines.size()) {
            wait();
        }
    }

    private synchronized void noteSent(long lineCount) {
        sent = Math.max(sent, lineCount);
        notifyAll();
    }

    /** Adds a line of a film. */
    public synchronized void add(String line) {
        if (line.equals(FileKind.FILM.header())) {
            dropped += lines.size();
            lines.clear();
        }
        lines.add(line);
    }

    private void answer(HttpExchange exchange) throws IOException {
        try (exchange) {
            Matcher poll = Pattern.compile("/lines/(\\d{1,15})")
                    .matcher(exchange.getRequestURI().toString());
            boolean own = OWN_HOST.matcher(
                            String.valueOf(exchange.getRequestHeaders().getFirst("Host")))
                    .matches();
            if (own && poll.matches()) {
                // A browser that asks for what comes after a line has that line.
                noteSent(Long.parseLong(poll.group(1)));
                send(exchange, "text/plain", String.join("\n", since(Long.parseLong(poll.group(1)), exchange)));
            } else if (own && "/".equals(exchange.getRequestURI().getPath())) {
                send(exchange, "text/html", ViewerPage.html(""));
            } else {
                exchange.sendResponseHeaders(own ? 404 : 403, -1);
            }
        }
    }

    private synchronized List<String> since(long from, HttpExchange exchange) {
        exchange.getResponseHeaders().set("X-Next", String.valueOf(dropped + lines.size()));
        return List.copyOf(lines.subList((int) Math.max(0, Math.min(lines.size(), from - dropped)), lines.size()));
    }

    private static void send(HttpExchange exchange, String type, String text) throws IOException {
        exchange.getResponseHeaders().set("Content-Type", type + "; charset=utf-8");
        exchange.getResponseHeaders().set("X-Content-Type-Options", "nosniff");
        exchange.getResponseHeaders().set("Cache-Control", "no-store");
        exchange.sendResponseHeaders(200, 0);
        exchange.getResponseBody().write(text.getBytes(StandardCharsets.UTF_8));
    }

    @Override
    public void close() {
        http.stop(0);
        threads.shutdown();
    }
}

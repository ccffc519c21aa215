package dev.hexpulse.harness.internal.process;

import dev.hexpulse.harness.internal.invocation.BotFailure;
import dev.hexpulse.harness.wire.Invitation;
import java.io.Closeable;
import java.io.IOException;
import java.io.OutputStream;
import java.net.InetAddress;
import java.net.ServerSocket;
import java.net.URI;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.concurrent.TimeUnit;
import java.util.function.Consumer;
import java.util.function.UnaryOperator;
import java.util.regex.MatchResult;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** The invitation of one outside bot, and the program that it leads to, if any. */
public final class GuestInvitation implements Invitation, Closeable {
    private static final String LOOPBACK = "127.0.0.1";
    private static final Pattern ADDRESS = Pattern.compile("(?:(\\w+)://)?([\\w.-]+|\\[[\\p{XDigit}:]+]):(\\d{1,5})/?");
    private static final Pattern PLACE = Pattern.compile("\\{(host|port|url)}");

    /** A bot that has been told of the end may still have something to print. */
    private static final int MILLIS_TO_EXIT = 200;

    private final ProgramCommand program;
    private final @Nullable MatchResult address;
    private final String match;
    private final OutputCapture errors;
    private final Consumer<String> addresses;
    private @Nullable ChildProcess child;

    /**
     * Takes a command, or an address in its place; where the program's output goes; and who is told where to connect.
     */
    public GuestInvitation(ProgramCommand program, String match, OutputStream log, Consumer<String> addresses) {
        this.program = program;
        this.match = match;
        this.addresses = addresses;
        Matcher parts = ADDRESS.matcher(program.words().get(0));
        address = program.words().size() == 1 && parts.matches() && Integer.parseInt(parts.group(3)) <= 65_535
                ? parts.toMatchResult()
                : null;
        errors = new OutputCapture(0, log);
    }

    @Override
    public String host() {
        return address == null ? LOOPBACK : address.group(2);
    }

    @Override
    public int port() {
        return address == null ? 0 : Integer.parseInt(address.group(3));
    }

    @Override
    public String match() {
        return match;
    }

    @Override
    public void listening(String scheme, int port, List<String> arguments, Map<String, String> environment)
            throws IOException {
        if (address == null) {
            start(scheme, port, arguments, environment);
        } else {
            addresses.accept("listening on " + url(scheme, port));
        }
    }

    @Override
    public URI calling(Map<String, String> environment) throws IOException {
        if (address != null) {
            return URI.create(url(Objects.requireNonNullElse(address.group(1), "http"), port()));
        }
        int port;
        try (ServerSocket free = new ServerSocket(0, 1, InetAddress.getByAddress(new byte[] {127, 0, 0, 1}))) {
            port = free.getLocalPort();
        }
        start("http", port, List.of(), environment);
        return URI.create(url("http", port));
    }

    private String url(String scheme, int port) {
        return scheme + "://" + host() + ":" + port;
    }

    private void start(String scheme, int port, List<String> arguments, Map<String, String> environment)
            throws IOException {
        Map<String, String> places = Map.of("host", host(), "port", Integer.toString(port), "url", url(scheme, port));
        UnaryOperator<String> fill =
                text -> PLACE.matcher(text).replaceAll(place -> places.getOrDefault(place.group(1), ""));
        boolean knowsWhere = program.words().stream().anyMatch(PLACE.asPredicate());
        Map<String, String> variables = new HashMap<>(environment);
        variables.replaceAll((name, value) -> fill.apply(value));
        ChildProcess started = ChildProcess.start(
                new ProgramCommand(
                        Stream.concat(program.words().stream(), knowsWhere ? Stream.of() : arguments.stream())
                                .map(fill)
                                .toList()),
                variables);
        child = started;
        started.process().getOutputStream().close();
        started.copy(started.process().getInputStream(), unclosed());
        started.copy(started.process().getErrorStream(), unclosed());
    }

    /** Two streams share the log, so neither may close it. */
    private OutputStream unclosed() {
        return new OutputStream() {
            @Override
            public void write(int b) {
                errors.write(b);
            }

            @Override
            public void write(byte[] bytes, int offset, int length) {
                errors.write(bytes, offset, length);
            }
        };
    }

    /** Tells whether the harness has started a program; if not, a person has to, which may take any time. */
    public boolean isProgram() {
        return child != null;
    }

    /** Says how the program has ended; empty while it runs, or if there is none. */
    public Optional<BotFailure> end() {
        ChildProcess started = child;
        if (started == null || started.process().isAlive()) {
            return Optional.empty();
        }
        started.close();
        return Optional.of(new BotFailure(
                "ended with status " + started.process().exitValue(),
                errors.tail().isEmpty() ? "" : "; its output ends: " + errors.tail()));
    }

    @Override
    public void close() throws IOException {
        try (errors;
                ChildProcess started = child) {
            if (started != null) {
                started.process().waitFor(MILLIS_TO_EXIT, TimeUnit.MILLISECONDS);
            }
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
        }
        errors.requireCopied();
    }
}

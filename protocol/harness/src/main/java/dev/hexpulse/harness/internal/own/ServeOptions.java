package dev.hexpulse.harness.internal.own;

import dev.hexpulse.harness.internal.match.TeamCount;
import dev.hexpulse.harness.internal.terminal.UsageException;
import java.util.LinkedHashMap;
import java.util.Map;
import picocli.CommandLine.Option;

/** The flags that say where {@code serve} waits for outside bots. */
final class ServeOptions {
    private static final int LAST_PORT = 65_535;

    @Option(
            names = "--seats",
            paramLabel = "N",
            description = "The teams that are played from outside. Each has a port. Default: 1.")
    int seats = 1;

    @Option(names = "--host", paramLabel = "ADDRESS", description = "Where to listen. Default: 127.0.0.1.")
    String host = "127.0.0.1";

    @Option(
            names = "--port",
            paramLabel = "N",
            description = "That of the first seat; 0 picks free ones. Default: ${DEFAULT-VALUE}.")
    int port;

    ServeOptions(int usualPort) {
        port = usualPort;
    }

    /** Returns the address of each seat, by the name that results give it. */
    Map<String, String> addresses() {
        UsageException.requireRange("--seats", seats, 1, TeamCount.LIMIT);
        UsageException.requireRange("--port", port, 0, LAST_PORT + 1 - seats);
        if (!host.matches("[\\w.-]+|[\\p{XDigit}:]+")) {
            throw new UsageException("--host takes a name or an IP address, such as 127.0.0.1");
        }
        Map<String, String> addresses = new LinkedHashMap<>();
        for (int seat = 0; seat < seats; seat++) {
            addresses.put(
                    "remote" + (seats == 1 ? "" : seat + 1),
                    (host.contains(":") ? "[" + host + "]" : host) + ":" + (port == 0 ? 0 : port + seat));
        }
        return addresses;
    }
}

package dev.hexpulse.harness.internal.options;

import dev.hexpulse.harness.internal.match.TeamCount;
import dev.hexpulse.harness.internal.usage.UsageException;
import java.util.LinkedHashMap;
import java.util.Map;
import picocli.CommandLine.Option;

/** The flags that say where {@code serve} waits for remote bots. */
public final class ServeOptions {
    private static final int LAST_PORT = 65_535;

    @Option(
            names = "--seats",
            paramLabel = "N",
            description = "The number of remote teams. Each has its own port. Default: 1.")
    int seats = 1;

    @Option(names = "--host", paramLabel = "ADDRESS", description = "Where to listen. Default: 127.0.0.1.")
    String host = "127.0.0.1";

    @Option(
            names = "--port",
            paramLabel = "N",
            description = "The port of the first seat, or 0 for any free ports. Default: ${DEFAULT-VALUE}.")
    int port;

    /** Takes the default port. */
    public ServeOptions(int usualPort) {
        port = usualPort;
    }

    /** Returns the address of each seat, by the name that results give it. */
    public Map<String, String> addresses() {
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

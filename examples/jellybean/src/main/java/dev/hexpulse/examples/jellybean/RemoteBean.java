package dev.hexpulse.examples.jellybean;

import dev.hexpulse.client.transport.RateLimiter;
import dev.hexpulse.client.transport.Response;
import dev.hexpulse.client.transport.Ticker;
import dev.hexpulse.client.transport.Transport;
import dev.hexpulse.harness.wire.Guest;
import dev.hexpulse.harness.wire.Invitation;
import java.io.IOException;
import java.net.URI;
import java.time.Duration;
import java.util.Map;

/** Calls a bot's HTTP server for one bean, as the game does. */
final class RemoteBean implements Guest<Frame, Order> {
    private static final Duration TIME_FOR_PING = Duration.ofSeconds(2);

    private final Transport transport;
    private final String match;

    RemoteBean(URI server, String match) {
        this.match = match;
        transport = Transport.http(server, Map.of(), new RateLimiter(0, Ticker.system()));
    }

    static RemoteBean invite(Invitation invitation) throws IOException {
        return new RemoteBean(invitation.calling(Map.of("PORT", "{port}")), invitation.match());
    }

    /** Accepts any reply, since the published rules do not mention the ping. */
    @Override
    public boolean join(Duration time) throws InterruptedException {
        try {
            transport.head(Protocol.PING, TIME_FOR_PING);
            return true;
        } catch (IOException notYet) {
            Thread.sleep(time.toMillis());
            return false;
        }
    }

    @Override
    public Order ask(Frame frame, Duration limit) throws IOException, InterruptedException {
        Response response = transport.post(Protocol.COMMAND, Frame.JSON.write(frame.inMatch(match)), limit);
        if (response.status() != 200) {
            throw new IOException("it answered with status " + response.status() + ": " + response.body());
        }
        return Protocol.readOrder(response.body());
    }

    /** The protocol has no message for the end of a round. */
    @Override
    public void close() {}
}

import org.jspecify.annotations.NullMarked;

/** Talking to any contest in time: HTTP, TCP, standard input, rate limits and the polling loop. */
@NullMarked
module dev.hexpulse.transport {
    requires java.net.http;
    requires jdk.httpserver;
    requires static org.jspecify;

    exports dev.hexpulse.client.transport;
    exports dev.hexpulse.client.transport.polling;
}

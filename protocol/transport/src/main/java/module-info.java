import org.jspecify.annotations.NullMarked;

/** Connects a bot to any contest: HTTP, TCP, standard input, rate limits and the polling loop. */
@NullMarked
module dev.hexpulse.transport {
    requires java.net.http;
    requires jdk.httpserver;
    requires static org.jspecify;

    exports dev.hexpulse.client.transport;
    exports dev.hexpulse.client.transport.polling;
}

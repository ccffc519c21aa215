package dev.hexpulse.harness.wire;

import java.io.IOException;
import java.net.URI;
import java.util.List;
import java.util.Map;

/**
 * Tells one bot where its referee is. Either the harness starts the bot's command, or the user starts the bot and has
 * given an address. In a command, and in the arguments and variables given here, {@code {host}}, {@code {port}} and
 * {@code {url}} stand for the address. It is not for implementing.
 */
public interface Invitation {
    /** Returns the host to listen on, which is 127.0.0.1 unless the user has named another. */
    String host();

    /** Returns the port to listen on; 0, for any free one, unless the user has named one. */
    int port();

    /** Returns a name that the seats of this match share, and no other match. */
    String match();

    /**
     * Starts a bot that connects to the referee, or tells the user where it should.
     *
     * @param scheme {@code http} or {@code tcp}
     * @param arguments what the contest gives a bot; they are added to a command that does not mention the address
     *     itself
     */
    void listening(String scheme, int port, List<String> arguments, Map<String, String> environment) throws IOException;

    /** Starts a bot that is an HTTP server itself, unless it runs already, and returns its address. */
    URI calling(Map<String, String> environment) throws IOException;
}

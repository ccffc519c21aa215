package dev.hexpulse.client.api;

import java.util.regex.Pattern;

/**
 * A team's secret token. The client sends it in one HTTP header and nowhere else: no method returns it, and
 * {@link #toString()} hides it.
 */
public final class Token {
    /** The environment variable that {@link #fromEnvironment()} reads. */
    public static final String VARIABLE = "DATSPULSE_TOKEN";

    final String secret;

    private Token(String secret) {
        this.secret = secret;
    }

    /**
     * Wraps a secret, without the white space around it.
     *
     * @throws IllegalArgumentException if it is blank, or has a character that a header cannot carry
     */
    public static Token of(String secret) {
        if (!secret.strip().matches("[ -~]+")) {
            throw new IllegalArgumentException("the token must be one line of printable ASCII; copy it again");
        }
        return new Token(secret.strip());
    }

    /**
     * Reads {@value #VARIABLE}.
     *
     * @throws IllegalArgumentException if it is not set, or is no valid token
     */
    public static Token fromEnvironment() {
        String secret = System.getenv(VARIABLE);
        if (secret == null || secret.isBlank()) {
            throw new IllegalArgumentException(
                    VARIABLE + " is not set; set it to your team's token (any word, for a local server)");
        }
        return of(secret);
    }

    /**
     * Replaces the token in a text with {@code ***}, because servers sometimes quote the request in their reply. A
     * short token is replaced only as a whole word, so a one-letter test token does not damage the text.
     */
    String hideIn(String text) {
        return secret.length() >= 8
                ? text.replace(secret, "***")
                : text.replaceAll("(?<![\\w-])" + Pattern.quote(secret) + "(?![\\w-])", "***");
    }

    /** Like {@link #hideIn}, for JSON. It does not replace a short token, which could equal a key or a number. */
    String hideInData(String json) {
        return secret.length() >= 8 && !secret.matches("[a-zA-Z]{1,12}") ? json.replace(secret, "***") : json;
    }

    @Override
    public String toString() {
        return "Token[hidden]";
    }
}

package dev.hexpulse.harness.internal.viewer;

import java.io.IOException;
import java.util.Locale;
import java.util.stream.Stream;

/** What the pages without a script share. */
final class Html {
    private Html() {}

    static String page(String title, String body) throws IOException {
        return "<!doctype html><html lang=\"en\"><meta charset=\"utf-8\">" + PageFile.MARK
                + "<meta name=\"viewport\" content=\"width=device-width, initial-scale=1\"><meta"
                + " http-equiv=\"Content-Security-Policy\" content=\"default-src 'none'; style-src 'unsafe-inline';"
                + " img-src data:\"><link rel=\"icon\" href=\"data:,\">"
                + format("<title>%s</title><style>", title) + ViewerPage.resource("report.css") + "</style>" + body
                + "</html>";
    }

    /** Strings are escaped, so nothing that users wrote becomes markup. */
    static String format(String markup, Object... values) {
        return String.format(
                Locale.ROOT,
                markup,
                Stream.of(values)
                        .map(value -> value instanceof String string
                                ? string.replace("&", "&amp;")
                                        .replace("<", "&lt;")
                                        .replace(">", "&gt;")
                                        .replace("\"", "&quot;")
                                : value)
                        .toArray());
    }
}

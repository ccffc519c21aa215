package dev.hexpulse.harness.internal.viewer;

import java.io.IOException;
import java.util.Collection;
import java.util.Locale;
import java.util.function.Function;
import java.util.stream.Collectors;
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

    /** Returns a bot's whole name. If it does not fit on a line, it wraps before one of its settings. */
    static String name(String bot) {
        return format("%s", bot).replace(":", "<wbr>:");
    }

    /** Returns a paragraph that stands out. */
    static String warning(String sentence) {
        return format("<p class=\"warning\">%s</p>", sentence);
    }

    /** Joins the markup of all items. */
    static <T> String each(Collection<T> items, Function<T, String> markup) {
        return items.stream().map(markup).collect(Collectors.joining());
    }

    /** Returns a command in a box. One click selects all of it. */
    static String command(String command) {
        return format("<code class=\"command\">%s</code>", command);
    }

    /** Puts a table in a box, which scrolls sideways if the table is wider than the page. */
    static String table(String id, String rows) {
        return format("<div class=\"wide\" tabindex=\"0\"><table id=\"%s\">", id) + rows + "</table></div>";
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

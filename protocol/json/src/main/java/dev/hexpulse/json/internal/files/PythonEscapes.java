package dev.hexpulse.json.internal.files;

import java.util.HexFormat;
import java.util.regex.MatchResult;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;

/**
 * Rewrites the escape sequences of a Python string as those of JSON. A malformed one is left for the parser to refuse.
 */
final class PythonEscapes {
    private static final Pattern ESCAPE = Pattern.compile(
            "\\\\(x\\p{XDigit}{2}|U00(?:0\\p{XDigit}|10)\\p{XDigit}{4}|[0-7]{1,3}|N\\{[\\w -]{1,100}}|.)",
            Pattern.DOTALL);

    private PythonEscapes() {}

    /**
     * Converts the text between a string's quotes.
     *
     * @param isPython false if the string may be JSON. Then only the escapes that Python's {@code repr} writes are
     *     converted, so that a mistake such as {@code "C:\apps"} stays an error.
     */
    static String toJson(String content, boolean isPython) {
        return ESCAPE.matcher(content).replaceAll(escape -> Matcher.quoteReplacement(convert(escape, isPython)));
    }

    private static String convert(MatchResult escape, boolean isPython) {
        String body = escape.group(1);
        String unchanged = escape.group();
        String withLiteralBackslash = "\\" + unchanged;
        return switch (body.charAt(0)) {
            case '"', '\\', '/', 'b', 'f', 'n', 'r', 't', 'u' -> unchanged;
            case '\'' -> "'";
            case 'x' -> body.length() > 1 ? json(Integer.parseInt(body.substring(1), 16)) : unchanged;
            case 'U' -> body.length() > 1 ? json(Integer.parseInt(body.substring(1), 16)) : withLiteralBackslash;
            case 'a' -> isPython ? json(0x07) : unchanged;
            case 'v' -> isPython ? json(0x0B) : unchanged;
            case '0', '1', '2', '3', '4', '5', '6', '7' -> isPython ? json(Integer.parseInt(body, 8)) : unchanged;
            case 'N' ->
                isPython && body.length() > 1 ? byName(body.substring(2, body.length() - 1), unchanged) : unchanged;
            // Python keeps the backslash of an escape that it does not know.
            default -> isPython ? withLiteralBackslash : unchanged;
        };
    }

    private static String byName(String name, String otherwise) {
        try {
            return json(Character.codePointOf(name));
        } catch (IllegalArgumentException unknownName) {
            return otherwise;
        }
    }

    private static String json(int codePoint) {
        return Character.toString(codePoint)
                .chars()
                .mapToObj(unit -> "\\u" + HexFormat.of().toHexDigits((char) unit))
                .collect(Collectors.joining());
    }
}

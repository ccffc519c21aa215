package dev.hexpulse.json.internal.files;

import static java.util.stream.Collectors.joining;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** Makes seeded random objects, and prints them as Python does. */
final class RandomJson {
    private static final List<String> PIECES = List.of(
            "a",
            " ",
            "'",
            "\"",
            "\\",
            "/",
            "//",
            "/*",
            "#",
            "{",
            "}",
            "[",
            ",",
            ":",
            "None",
            "True",
            "\\U",
            "\\x41",
            "\n",
            "\r",
            "\t",
            "\0",
            "\u007f",
            "\u0085",
            "\u00a0",
            "\u2028",
            "\uFEFF",
            "я",
            "😀",
            Character.toString(0xE0041));

    private final Random random;

    RandomJson(long seed) {
        random = new Random(seed);
    }

    /** The key "key" is in the outermost object only, and its value may be null. */
    Map<String, Object> object() {
        Map<String, Object> object = map(0);
        object.put("key", value(0));
        return object;
    }

    private Map<String, Object> map(int depth) {
        Map<String, Object> map = new LinkedHashMap<>();
        for (int left = random.nextInt(4); left > 0; left--) {
            map.put(string(), value(depth + 1));
        }
        return map;
    }

    private Object value(int depth) {
        return switch (random.nextInt(depth > 3 ? 6 : 8)) {
            case 0 -> null;
            case 1 -> random.nextBoolean();
            case 2 -> random.nextLong() >> random.nextInt(64);
            case 3 -> BigDecimal.valueOf(random.nextInt(), random.nextInt(1, 30));
            case 4, 5 -> string();
            case 6 -> map(depth);
            default ->
                Stream.generate(() -> value(depth + 1)).limit(random.nextInt(4)).toList();
        };
    }

    private String string() {
        return IntStream.range(0, random.nextInt(7))
                .mapToObj(i -> PIECES.get(random.nextInt(PIECES.size())))
                .collect(joining());
    }

    /** Prints like {@code pprint}, which breaks some strings into parts on separate lines. */
    String python(Object value) {
        if (value instanceof Map<?, ?> map) {
            List<String> fields = new ArrayList<>(List.of("'python': 1"));
            map.forEach((key, item) -> fields.add(repr((String) key) + ": " + python(item)));
            return "{" + String.join(",\n ", fields) + "}";
        } else if (value instanceof List<?> list) {
            return list.stream().map(this::python).collect(joining(", ", "[", "]"));
        } else if (value instanceof String text) {
            int cut = text.offsetByCodePoints(0, random.nextInt(text.codePointCount(0, text.length()) + 1));
            return cut == 0 ? repr(text) : repr(text.substring(0, cut)) + "\n  " + repr(text.substring(cut));
        } else if (value instanceof Boolean flag) {
            return flag ? "True" : "False";
        }
        return value == null ? "None" : value.toString();
    }

    static String repr(String text) {
        String quote = text.contains("'") && !text.contains("\"") ? "\"" : "'";
        return text.codePoints().mapToObj(c -> escape(c, quote)).collect(joining("", quote, quote));
    }

    private static String escape(int c, String quote) {
        if (c == '\\' || c == quote.charAt(0)) {
            return "\\" + (char) c;
        } else if (c == '\n' || c == '\r' || c == '\t') {
            return "\\" + "nrt".charAt("\n\r\t".indexOf(c));
        } else if ((c >= ' ' && c <= '~') || Character.isLetter(c) || Character.getType(c) == Character.OTHER_SYMBOL) {
            return Character.toString(c);
        }
        return String.format(c < 0x100 ? "\\x%02x" : c < 0x10000 ? "\\u%04x" : "\\U%08x", c);
    }

    /** Deletes, replaces or inserts one character. */
    String damage(String json) {
        String symbols = "{}[]\":,\\.-+eE09 tx";
        int at = random.nextInt(json.length());
        String inserted = random.nextBoolean() ? "" : String.valueOf(symbols.charAt(random.nextInt(symbols.length())));
        return json.substring(0, at) + inserted + json.substring(at + random.nextInt(2));
    }
}

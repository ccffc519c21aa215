package dev.hexpulse.harness.internal.match;

import dev.hexpulse.harness.internal.knobs.KnobVariables;
import dev.hexpulse.harness.internal.usage.UsageException;
import java.io.File;
import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;

/**
 * Puts the {@link KnobVariables} into a program's command. They must be in the command itself, since a contest's
 * referee may start the bots, and then gives all of them one environment. The added words have no spaces or quotes, so
 * a referee may split the command at spaces, and the program's own arguments stay as they are.
 */
public final class KnobCommands {
    private static final Pattern FIRST_WORD = Pattern.compile("\\s*+(?:\"[^\"]*+\"|'[^']*+'|[^\\s\"']++)++");
    private static final Pattern JAVA = Pattern.compile("(?is)(.*[/\\\\])?javaw?(\\.exe)?");
    private static final Pattern VALUES = Pattern.compile(KnobVariables.VALUES + "=([\\w.,=+-]*)");

    private KnobCommands() {}

    /** Returns the values that a command passes, as they are written. */
    public static Map<String, String> valuesIn(String command) {
        Map<String, String> values = new LinkedHashMap<>();
        Matcher given = VALUES.matcher(command);
        for (String setting : given.find() ? given.group(1).split(",", -1) : new String[0]) {
            int equals = setting.indexOf('=');
            if (equals > 0) {
                values.put(setting.substring(0, equals), setting.substring(equals + 1));
            }
        }
        return values;
    }

    /** Adds values to those that a command passes already, or replaces them. */
    static String withValues(String command, Map<String, String> values) {
        if (values.isEmpty()) {
            return command;
        }
        Map<String, String> all = valuesIn(command);
        all.putAll(values);
        String setting = all.entrySet().stream()
                .map(each -> each.getKey() + "=" + each.getValue())
                .collect(Collectors.joining(",", KnobVariables.VALUES + "=", ""));
        Matcher given = VALUES.matcher(command);
        return given.find() ? given.replaceFirst(setting) : withVariable(command, setting, isWindows());
    }

    /** Returns a command that makes the program list its knobs in a file. */
    public static String listingTo(String command, Path file) {
        String uri = file.toUri().toASCIIString().replace("'", "%27");
        return withVariable(command, KnobVariables.LIST + "=" + uri, isWindows());
    }

    private static boolean isWindows() {
        return File.separatorChar == '\\';
    }

    static String withVariable(String command, String setting, boolean isWindows) {
        Matcher first = FIRST_WORD.matcher(command);
        if (first.lookingAt()
                && JAVA.matcher(first.group().strip().replaceAll("[\"']", "")).matches()) {
            return first.group() + " -D" + setting + command.substring(first.end());
        }
        UsageException.require(
                !isWindows,
                "on Windows a program's knobs are found only if its command starts with java; start it so, or put"
                        + " {NAME} into the command and give tune --knob NAME=START:LOW..HIGH");
        return "env " + setting + " " + command.stripLeading();
    }
}

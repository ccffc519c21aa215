import org.jspecify.annotations.NullMarked;

/** The commands that any game gets from one line in its {@code main}. */
@NullMarked
@SuppressWarnings("module") // The module that the internal packages are exported to is compiled later.
module dev.hexpulse.harness {
    requires transitive dev.hexpulse.harness.core;
    requires dev.hexpulse.json;
    requires info.picocli;
    requires jdk.httpserver;
    requires jdk.unsupported;
    requires static org.jspecify;

    exports dev.hexpulse.harness;
    exports dev.hexpulse.harness.internal.commands to
            dev.hexpulse.cli;
    exports dev.hexpulse.harness.internal.roster to
            dev.hexpulse.cli;
    exports dev.hexpulse.harness.internal.terminal to
            dev.hexpulse.cli;
    exports dev.hexpulse.harness.internal.text to
            dev.hexpulse.cli;
    exports dev.hexpulse.harness.internal.viewer to
            dev.hexpulse.cli;

    opens dev.hexpulse.harness.internal.commands to
            info.picocli;
    opens dev.hexpulse.harness.internal.own to
            info.picocli;
    opens dev.hexpulse.harness.internal.tool to
            info.picocli;
}

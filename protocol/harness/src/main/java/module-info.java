import org.jspecify.annotations.NullMarked;

/** The commands that any game gets from one line in its {@code main}. */
@NullMarked
module dev.hexpulse.harness {
    requires transitive dev.hexpulse.harness.core;
    requires dev.hexpulse.json;
    requires info.picocli;
    requires jdk.httpserver;
    requires jdk.unsupported;
    requires static org.jspecify;

    exports dev.hexpulse.harness;
    exports dev.hexpulse.harness.command;

    opens dev.hexpulse.harness.internal.commands to
            info.picocli;
    opens dev.hexpulse.harness.internal.options to
            info.picocli;
}

import org.jspecify.annotations.NullMarked;

/** Makes one source file of a bot and what it uses of the SDK. */
@NullMarked
module dev.hexpulse.bundler {
    requires info.picocli;
    requires jdk.compiler;
    requires static org.jspecify;

    exports dev.hexpulse.bundler;

    opens dev.hexpulse.bundler.internal to
            info.picocli;
}

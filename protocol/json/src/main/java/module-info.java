import org.jspecify.annotations.NullMarked;

/**
 * Reads and writes JSON with size limits, and reads files in any common encoding. Only Hexpulse's other modules use it.
 */
@NullMarked
@SuppressWarnings("module") // The modules that the packages are exported to are compiled later.
module dev.hexpulse.json {
    requires tools.jackson.core;
    requires static org.jspecify;

    exports dev.hexpulse.json.internal to
            dev.hexpulse.records,
            dev.hexpulse.harness.core,
            dev.hexpulse.harness,
            dev.hexpulse.protocol,
            dev.hexpulse.client,
            dev.hexpulse.simulator,
            dev.hexpulse.cli;
    exports dev.hexpulse.json.internal.files to
            dev.hexpulse.records,
            dev.hexpulse.harness.core,
            dev.hexpulse.harness,
            dev.hexpulse.client,
            dev.hexpulse.simulator,
            dev.hexpulse.cli;
}

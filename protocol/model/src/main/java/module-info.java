import org.jspecify.annotations.NullMarked;

/** The messages and the rules of DatsPulse, an ant-colony contest, as immutable typed values. */
@NullMarked
@SuppressWarnings("module") // The modules that the internal package is exported to are compiled later.
module dev.hexpulse.protocol {
    requires transitive dev.hexpulse.hexgrid;
    requires tools.jackson.core;
    requires static org.immutables.value.annotations;
    requires static org.jspecify;

    exports dev.hexpulse.protocol;
    exports dev.hexpulse.protocol.internal to
            dev.hexpulse.client,
            dev.hexpulse.simulator,
            dev.hexpulse.cli;
}

import org.jspecify.annotations.NullMarked;

/** The messages and the rules of DatsPulse, an ant-colony contest, as immutable typed values. */
@NullMarked
module dev.hexpulse.protocol {
    requires transitive dev.hexpulse.hexgrid;
    requires dev.hexpulse.json;
    requires static org.immutables.value.annotations;
    requires static org.jspecify;

    exports dev.hexpulse.protocol;
}

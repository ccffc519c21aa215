import org.jspecify.annotations.NullMarked;

/** The command line that any DatsPulse bot gets from one call in its {@code main}. */
@NullMarked
module dev.hexpulse.cli {
    requires transitive dev.hexpulse.simulator;
    requires dev.hexpulse.harness;
    requires dev.hexpulse.json;
    requires static org.jspecify;

    exports dev.hexpulse.cli;
}

import org.jspecify.annotations.NullMarked;

/** What a game must be, and the matches and tournaments that then come with it. The commands are a module apart. */
@NullMarked
@SuppressWarnings("module") // The modules that the internal packages are exported to are compiled later.
module dev.hexpulse.harness.core {
    requires transitive dev.hexpulse.hexgrid;
    requires dev.hexpulse.json;
    requires static org.jspecify;

    exports dev.hexpulse.harness.game;
    exports dev.hexpulse.harness.picture;
    exports dev.hexpulse.harness.internal.knobs to
            dev.hexpulse.harness;
    exports dev.hexpulse.harness.internal.tuning to
            dev.hexpulse.harness;
    exports dev.hexpulse.harness.wire;
    exports dev.hexpulse.harness.internal.transcript to
            dev.hexpulse.harness;
    exports dev.hexpulse.harness.internal.film to
            dev.hexpulse.harness;
    exports dev.hexpulse.harness.internal.identity to
            dev.hexpulse.harness,
            dev.hexpulse.simulator;
    exports dev.hexpulse.harness.internal.match to
            dev.hexpulse.harness,
            dev.hexpulse.simulator,
            dev.hexpulse.cli;
    exports dev.hexpulse.harness.internal.process to
            dev.hexpulse.harness,
            dev.hexpulse.simulator,
            dev.hexpulse.cli;
    exports dev.hexpulse.harness.internal.report to
            dev.hexpulse.harness,
            dev.hexpulse.simulator;
    exports dev.hexpulse.harness.internal.results to
            dev.hexpulse.harness,
            dev.hexpulse.simulator,
            dev.hexpulse.cli;
    exports dev.hexpulse.harness.internal.invocation to
            dev.hexpulse.harness,
            dev.hexpulse.client,
            dev.hexpulse.simulator;
    exports dev.hexpulse.harness.internal.statistics to
            dev.hexpulse.harness,
            dev.hexpulse.simulator;
    exports dev.hexpulse.harness.internal.tournament to
            dev.hexpulse.harness,
            dev.hexpulse.simulator,
            dev.hexpulse.cli;
}

import org.jspecify.annotations.NullMarked;

/** What a game must be, and the matches and tournaments that then come with it. The commands are a module apart. */
@NullMarked
@SuppressWarnings("module") // The module that the internal packages are exported to is compiled later.
module dev.hexpulse.harness.core {
    requires transitive dev.hexpulse.gametree;
    requires transitive dev.hexpulse.hexgrid;
    requires dev.hexpulse.json;
    requires java.xml;
    requires static org.jspecify;

    exports dev.hexpulse.harness.game;
    exports dev.hexpulse.harness.picture;
    exports dev.hexpulse.harness.result;
    exports dev.hexpulse.harness.run;
    exports dev.hexpulse.harness.wire;
    exports dev.hexpulse.harness.internal.cold to
            dev.hexpulse.harness;
    exports dev.hexpulse.harness.internal.drawing to
            dev.hexpulse.harness;
    exports dev.hexpulse.harness.internal.codingame to
            dev.hexpulse.harness;
    exports dev.hexpulse.harness.internal.film to
            dev.hexpulse.harness;
    exports dev.hexpulse.harness.internal.identity to
            dev.hexpulse.harness;
    exports dev.hexpulse.harness.internal.invocation to
            dev.hexpulse.harness;
    exports dev.hexpulse.harness.internal.knobs to
            dev.hexpulse.harness;
    exports dev.hexpulse.harness.internal.match to
            dev.hexpulse.harness;
    exports dev.hexpulse.harness.internal.process to
            dev.hexpulse.harness;
    exports dev.hexpulse.harness.internal.repeat to
            dev.hexpulse.harness;
    exports dev.hexpulse.harness.internal.results to
            dev.hexpulse.harness;
    exports dev.hexpulse.harness.internal.statistics to
            dev.hexpulse.harness;
    exports dev.hexpulse.harness.internal.tournament to
            dev.hexpulse.harness;
    exports dev.hexpulse.harness.internal.transcript to
            dev.hexpulse.harness;
    exports dev.hexpulse.harness.internal.tuning to
            dev.hexpulse.harness;
    exports dev.hexpulse.harness.internal.usage to
            dev.hexpulse.harness;
}

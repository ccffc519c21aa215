package dev.hexpulse.client.intent;

import dev.hexpulse.hexgrid.Hex;
import dev.hexpulse.pathfinding.Route;
import dev.hexpulse.protocol.Ant;
import dev.hexpulse.protocol.AntStats;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** An intent, with what is known of its ant before any choice is made. It is immutable. */
final class Errand {
    /** How an ant stands to acid. */
    enum Acid {
        BEARS,
        SHUNS,
        /** It is in acid, and must get out at once. */
        ESCAPES
    }

    final Intent intent;
    final Ant ant;
    final AntStats stats;
    final Acid acid;

    /** Last turn's route, if it is worth going on with. */
    final @Nullable Route<Hex> journey;

    /** It spent the last turn where it wanted to be. */
    final boolean rested;

    final boolean bravesAnthills;

    Errand(
            Intent intent,
            AntStats stats,
            Acid acid,
            @Nullable Route<Hex> journey,
            boolean rested,
            boolean bravesAnthills) {
        this.intent = intent;
        this.ant = intent.ant;
        this.stats = stats;
        this.acid = acid;
        this.journey = journey;
        this.rested = rested;
        this.bravesAnthills = bravesAnthills;
    }

    Errand bravingAnthills() {
        return new Errand(intent, stats, acid, journey, rested, true);
    }

    Hex position() {
        return ant.position();
    }

    boolean shunsAcid() {
        return acid == Acid.SHUNS;
    }

    boolean escapesAcid() {
        return acid == Acid.ESCAPES;
    }

    Hex endOf(List<Hex> path) {
        return path.isEmpty() ? position() : path.get(path.size() - 1);
    }

    boolean startsWith(Class<? extends Choice> choice) {
        return !intent.choices.isEmpty() && choice.isInstance(intent.choices.get(0));
    }

    int roomFor(int foodKind) {
        return ant.isLoaded() && ant.load().kindCode() != foodKind
                ? 0
                : Math.max(0, stats.capacity() - ant.load().amount());
    }
}

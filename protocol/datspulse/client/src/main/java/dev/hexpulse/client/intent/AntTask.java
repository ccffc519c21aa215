package dev.hexpulse.client.intent;

import dev.hexpulse.hexgrid.Hex;
import dev.hexpulse.pathfinding.Route;
import dev.hexpulse.protocol.Ant;
import dev.hexpulse.protocol.AntStats;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** An ant's intent, with the facts about the ant that planning needs before it selects a choice. It is immutable. */
final class AntTask {
    /** Whether the ant's route may cross acid. */
    enum AcidPolicy {
        ALLOWED,
        FORBIDDEN,
        /** The ant stands on acid, and is so weak that it must leave at once. */
        MUST_LEAVE
    }

    final Intent intent;
    final Ant ant;
    final AntStats stats;
    final AcidPolicy acid;

    /** The route of the last turn, if it can still be used. */
    final @Nullable Route<Hex> previousRoute;

    /** Whether the ant stood still on the last turn, at its goal or because it was told to hold. */
    final boolean stayedAtGoal;

    final boolean bravesAnthills;

    AntTask(
            Intent intent,
            AntStats stats,
            AcidPolicy acid,
            @Nullable Route<Hex> previousRoute,
            boolean stayedAtGoal,
            boolean bravesAnthills) {
        this.intent = intent;
        this.ant = intent.ant;
        this.stats = stats;
        this.acid = acid;
        this.previousRoute = previousRoute;
        this.stayedAtGoal = stayedAtGoal;
        this.bravesAnthills = bravesAnthills;
    }

    AntTask bravingAnthills() {
        return new AntTask(intent, stats, acid, previousRoute, stayedAtGoal, true);
    }

    Hex position() {
        return ant.position();
    }

    boolean acidForbidden() {
        return acid == AcidPolicy.FORBIDDEN;
    }

    boolean mustLeaveAcid() {
        return acid == AcidPolicy.MUST_LEAVE;
    }

    Hex endOf(List<Hex> path) {
        return path.isEmpty() ? position() : path.get(path.size() - 1);
    }

    boolean startsWith(Class<? extends IntentChoice> choice) {
        return !intent.choices.isEmpty() && choice.isInstance(intent.choices.get(0));
    }

    int roomFor(int foodKind) {
        return ant.isLoaded() && ant.load().kindCode() != foodKind
                ? 0
                : Math.max(0, stats.capacity() - ant.load().amount());
    }
}

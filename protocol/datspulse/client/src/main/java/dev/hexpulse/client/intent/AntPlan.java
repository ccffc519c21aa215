package dev.hexpulse.client.intent;

import dev.hexpulse.hexgrid.Hex;
import dev.hexpulse.protocol.Ant;
import dev.hexpulse.protocol.WireHex;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.StringJoiner;
import org.jspecify.annotations.Nullable;

/** The planned path of one ant, and the reason for it. It is immutable, and {@link #toString()} explains it. */
public final class AntPlan {
    private final AntDecision decision;
    private final List<Hex> path;
    private final Reason reason;
    private final @Nullable Hex destination;

    AntPlan(AntDecision decision, List<Hex> path, Reason reason, @Nullable Hex destination) {
        this.decision = decision;
        this.path = List.copyOf(path);
        this.reason = reason;
        this.destination = destination;
    }

    /** Returns the ant as it was when the plan was made. */
    public Ant ant() {
        return decision.ant();
    }

    /** Returns the hexes that the ant is ordered to enter on this turn; empty if it stays. */
    public List<Hex> path() {
        return path;
    }

    /** Returns the end of the ant's whole route, which may be several turns away; empty if it has no route. */
    public Optional<Hex> destination() {
        return Optional.ofNullable(destination);
    }

    /** Tells why it moves or stays. */
    public Reason reason() {
        return reason;
    }

    /**
     * Returns the ant's id and position, the reason, the chosen action, and why each earlier choice was not possible.
     */
    @Override
    public String toString() {
        return "ant " + ant().id() + " at " + WireHex.format(ant().position()) + ": " + explanation();
    }

    /** Like {@link #toString()}, without naming the ant. */
    public String explanation() {
        StringJoiner text = new StringJoiner("; ");
        text.add(reason.name().toLowerCase(Locale.ROOT).replace('_', ' '));
        if (decision.chosen() != null) {
            text.add("chose to " + decision.chosen().describe()
                    + (destination == null ? "" : ", at " + WireHex.format(destination)));
        }
        for (int i = 0; i < decision.failureReasons().size(); i++) {
            text.add("cannot " + decision.task().intent.choices.get(i).describe() + ": "
                    + decision.failureReasons().get(i));
        }
        return text.toString();
    }
}

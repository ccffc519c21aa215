package dev.hexpulse.client.intent;

import dev.hexpulse.hexgrid.Hex;
import dev.hexpulse.protocol.Ant;
import dev.hexpulse.protocol.WireHex;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.StringJoiner;
import org.jspecify.annotations.Nullable;

/** What became of one ant's intent. It is immutable, and {@link #toString()} explains it in a sentence. */
public final class AntPlan {
    private final Decision decision;
    private final List<Hex> path;
    private final Reason reason;
    private final @Nullable Hex destination;

    AntPlan(Decision decision, List<Hex> path, Reason reason, @Nullable Hex destination) {
        this.decision = decision;
        this.path = List.copyOf(path);
        this.reason = reason;
        this.destination = destination;
    }

    /** Returns the ant as it was when the plan was made. */
    public Ant ant() {
        return decision.ant();
    }

    /** Returns the hexes that it is ordered to enter; empty if it stays. */
    public List<Hex> path() {
        return path;
    }

    /** Returns where its whole route ends, however many turns away. */
    public Optional<Hex> destination() {
        return Optional.ofNullable(destination);
    }

    /** Tells why it moves or stays. */
    public Reason reason() {
        return reason;
    }

    /** Gives the choice that was taken, the reason, and why each earlier choice was not possible. */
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
        for (int i = 0; i < decision.obstacles().size(); i++) {
            text.add("cannot " + decision.errand().intent.choices.get(i).describe() + ": "
                    + decision.obstacles().get(i));
        }
        return text.toString();
    }
}

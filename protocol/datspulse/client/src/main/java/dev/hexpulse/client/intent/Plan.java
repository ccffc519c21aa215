package dev.hexpulse.client.intent;

import dev.hexpulse.protocol.Ant;
import dev.hexpulse.protocol.Move;
import dev.hexpulse.protocol.MoveRequest;
import java.util.List;
import java.util.Optional;

/** The orders of one turn, and the reasons for them. It is immutable. */
public final class Plan {
    private static final Plan EMPTY = new Plan(List.of());

    private final List<AntPlan> ants;
    private final MoveRequest orders;

    Plan(List<AntPlan> ants) {
        this.ants = ants;
        orders = MoveRequest.of(ants.stream()
                .filter(ant -> !ant.path().isEmpty())
                .map(ant -> Move.of(ant.ant().id(), ant.path()))
                .toList());
    }

    /** Returns the plan for no ants. */
    public static Plan empty() {
        return EMPTY;
    }

    /** Returns an order for each ant that moves. */
    public MoveRequest orders() {
        return orders;
    }

    /** Returns an entry for each living ant, in the server's order. */
    public List<AntPlan> ants() {
        return ants;
    }

    /** Returns the entry for an ant, by its id; empty if it was not alive then. */
    public Optional<AntPlan> forAnt(Ant ant) {
        return ants.stream().filter(plan -> plan.ant().id().equals(ant.id())).findFirst();
    }
}

package dev.hexpulse.examples.snake3d;

import dev.hexpulse.client.transport.polling.PollListener;
import dev.hexpulse.harness.Stage;
import java.util.Optional;

/** Prints each round's result, and logs errors and waiting. */
final class ProgressLogger implements PollListener<State, Orders> {
    private final Client client;
    private final Stage<State, Orders> stage;
    private String lastReason = "";

    ProgressLogger(Client client, Stage<State, Orders> stage) {
        this.stage = stage;
        this.client = client;
    }

    @Override
    public void waiting(String reason) {
        if (!reason.equals(lastReason)) {
            stage.log("waiting " + reason);
        }
        lastReason = reason;
    }

    @Override
    public void ordersSent(State state, Orders orders, Optional<State> reply) {
        lastReason = "";
        reply.orElseThrow().errors().forEach(error -> stage.log(client.withoutToken(error)));
    }

    @Override
    public void ordersLost(State state, Orders orders) {
        stage.log("the orders for tick " + state.turn() + " may be lost");
    }

    @Override
    public void roundEnded(State last) {
        stage.print("the round ended after tick " + last.turn() + " with " + last.points() + " points");
    }
}

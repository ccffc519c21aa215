package dev.hexpulse.simulator;

import static dev.hexpulse.hexgrid.Direction.EAST;
import static org.assertj.core.api.Assertions.assertThat;

import dev.hexpulse.hexgrid.Hex;
import dev.hexpulse.protocol.Ant;
import dev.hexpulse.protocol.Load;
import dev.hexpulse.protocol.LogEvent;
import dev.hexpulse.protocol.Move;
import dev.hexpulse.protocol.MoveRequest;
import dev.hexpulse.protocol.Rules;
import java.util.List;

/** Plays a drawn scene, with short methods to give orders and to inspect the result. */
final class SceneRunner {
    /** No births, so that a scene holds only the ants that were drawn. */
    static final Rules NO_BIRTHS = Rules.builder().maxAnts(1).build();

    final Scene scene;
    final Game game;

    SceneRunner(Scene scene) {
        this.scene = scene;
        game = scene.start();
    }

    static Scene drawn(String drawing) {
        return Scene.of(drawing).rules(NO_BIRTHS);
    }

    static SceneRunner of(String drawing) {
        return new SceneRunner(drawn(drawing));
    }

    private int teamOf(String id) {
        return game.state().teams.get(0).ants.containsKey(id) ? 0 : 1;
    }

    Ant ant(String id) {
        return game.arena(teamOf(id)).ants().stream()
                .filter(ant -> ant.id().equals(id))
                .findFirst()
                .orElseThrow();
    }

    /** Orders an ant so many hexes east, or west if negative. */
    SceneRunner send(String id, int east) {
        Hex from = ant(id).position();
        List<Hex> line = from.lineTo(from.plus(EAST.vector().times(east)));
        assertThat(game.submit(teamOf(id), MoveRequest.of(List.of(Move.of(id, line.subList(1, line.size()))))))
                .isEmpty();
        return this;
    }

    SceneRunner step() {
        game.step();
        return this;
    }

    int column(String id) {
        return ant(id).position().toOddR().col();
    }

    Load pile(Hex hex) {
        int cell = game.state().grid.cellOf(hex);
        FoodPiles piles = game.state().piles;
        return piles.amount(cell) == 0 ? Load.none() : Load.of(piles.kind(cell), piles.amount(cell));
    }

    List<String> log() {
        return game.events(0).stream().map(LogEvent::text).toList();
    }
}

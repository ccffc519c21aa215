package dev.hexpulse.harness.internal.match;

import dev.hexpulse.harness.game.TurnGame;
import dev.hexpulse.harness.picture.Drawing;
import dev.hexpulse.harness.picture.FilmWriter;
import java.util.ArrayList;
import java.util.List;
import java.util.function.BiConsumer;
import java.util.function.Consumer;

/** Writes the film of one round, with what its bots draw. Only the thread that plays the round calls it. */
final class MatchFilmer {
    private final FilmWriter film;
    private final int teams;
    private final List<Consumer<Drawing>> botDrawings = new ArrayList<>();

    MatchFilmer(FilmWriter film, int teams) {
        this.film = film;
        this.teams = teams;
    }

    /** Returns what collects a seat's drawing and its notes for the next turn of the film. */
    BiConsumer<Drawing, SeatContext> drawingsOf(int team, int seat) {
        return (layers, context) -> botDrawings.add(drawing -> {
            drawing.addLayersOf(layers, team);
            context.addTo(drawing, team, seat);
        });
    }

    void drawTurn(TurnGame<?, ?> game, int turn) {
        Drawing drawing = new Drawing(teams);
        for (int team = 0; team < teams; team++) {
            drawing.chart("Score", team, game.score(team));
        }
        List<Consumer<Drawing>> bots = List.copyOf(botDrawings);
        botDrawings.clear();
        game.draw(drawing);
        bots.forEach(bot -> bot.accept(drawing));
        film.turn(turn, game.isOver(), drawing);
    }
}

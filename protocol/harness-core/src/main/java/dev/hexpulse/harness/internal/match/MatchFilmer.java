package dev.hexpulse.harness.internal.match;

import dev.hexpulse.harness.game.TurnGame;
import dev.hexpulse.harness.internal.drawing.DrawingLineReader;
import dev.hexpulse.harness.picture.Drawing;
import dev.hexpulse.harness.picture.FilmWriter;
import java.util.ArrayList;
import java.util.List;
import java.util.function.BiConsumer;
import java.util.function.Consumer;
import java.util.function.Supplier;

/** Writes the film of one round, with what its bots draw. Only the thread that plays the round calls it. */
final class MatchFilmer {
    private final FilmWriter film;
    private final int teams;
    private final List<Consumer<Drawing>> botDrawings = new ArrayList<>();
    private final List<Program> programs = new ArrayList<>();
    private final Consumer<String> warnings;

    /** The shape of a film's cells is fixed by its first turn. */
    private boolean isBoardChosen;

    /** Takes who is told of the first wrong drawing line of each program. */
    MatchFilmer(FilmWriter film, int teams, Consumer<String> warnings) {
        this.warnings = warnings;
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

    /** Adds a program. Its lines are read when the turn is drawn, so that this does not count towards its time. */
    void addProgram(int team, int seat, Supplier<String> lines) {
        programs.add(new Program(new DrawingLineReader.Source(seat, team, teams), lines));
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
        programs.forEach(program -> program.drawOn(drawing));
        isBoardChosen = true;
        film.turn(turn, game.isOver(), drawing);
    }

    /** A program draws layers and notes. If the game has no picture, the first program that has one draws the board. */
    private final class Program {
        private final DrawingLineReader.Source source;
        private final Supplier<String> lines;
        private DrawingLineReader reader;

        Program(DrawingLineReader.Source source, Supplier<String> lines) {
            this.source = source;
            this.lines = lines;
            reader = DrawingLineReader.ofLayers(source, warnings);
        }

        void drawOn(Drawing drawing) {
            String printed = lines.get();
            if (!isBoardChosen && !drawing.hasCells()) {
                reader = DrawingLineReader.ofBoard(source, List.of(printed), warnings)
                        .orElse(reader);
            }
            reader.read(printed, drawing);
        }
    }
}

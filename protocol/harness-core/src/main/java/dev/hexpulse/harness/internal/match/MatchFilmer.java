package dev.hexpulse.harness.internal.match;

import dev.hexpulse.harness.game.TurnGame;
import dev.hexpulse.harness.picture.Drawing;
import dev.hexpulse.harness.picture.FilmWriter;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;

/** Films one round of a game, with what its bots draw. Only the thread that drives the round calls it. */
final class MatchFilmer {
    private final FilmWriter writer;
    private final int teams;
    private final List<Map.Entry<Integer, Drawing>> drawings = new ArrayList<>();

    MatchFilmer(Consumer<String> lines, String game, String round, List<String> names) {
        writer = FilmWriter.to(lines, game, round, names);
        teams = names.size();
    }

    /** Returns where a team's bots hand in their drawings. */
    Consumer<Drawing> easelOf(int team) {
        return drawing -> drawings.add(Map.entry(team, drawing));
    }

    void shoot(TurnGame<?, ?> game, int turn) {
        Drawing draft = new Drawing(teams);
        for (int team = 0; team < teams; team++) {
            draft.chart("Score", team, game.score(team));
        }
        game.draw(draft);
        drawings.forEach(drawing -> draft.addLayersOf(drawing.getValue(), drawing.getKey()));
        drawings.clear();
        writer.turn(turn, game.isOver(), draft);
    }
}

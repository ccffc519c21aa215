package dev.hexpulse.harness.internal.match;

import dev.hexpulse.harness.game.TurnGame;
import dev.hexpulse.harness.internal.film.Draft;
import dev.hexpulse.harness.internal.film.FilmEncoder;
import dev.hexpulse.harness.internal.film.Opening;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;

/** Films one round of a game, with what its bots draw. Only the thread that drives the round calls it. */
final class MatchFilmer {
    private final FilmEncoder encoder;
    private final int teams;
    private final List<Map.Entry<Integer, Draft>> drawings = new ArrayList<>();

    MatchFilmer(Consumer<String> lines, Opening opening) {
        encoder = new FilmEncoder(lines, opening);
        teams = opening.teams().size();
    }

    /** Returns where a team's bots hand in their drawings. */
    Consumer<Draft> easelOf(int team) {
        return drawing -> drawings.add(Map.entry(team, drawing));
    }

    void shoot(TurnGame<?, ?> game, int turn) {
        Draft draft = new Draft(teams);
        for (int team = 0; team < teams; team++) {
            draft.chart("Score", team, game.score(team));
        }
        game.draw(draft);
        drawings.forEach(drawing -> draft.addLayersOf(drawing.getValue(), drawing.getKey()));
        drawings.clear();
        encoder.turn(turn, game.isOver(), draft);
    }
}

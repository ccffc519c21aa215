package dev.hexpulse.examples.aic21;

import dev.hexpulse.pathfinding.Grid;
import dev.hexpulse.pathfinding.Square;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;

/** One ant's end of the chat. A line that loses its place to others is simply still news on the next turn. */
final class Gossip {
    private final ChatCode code;
    private final Atlas own;
    private final Atlas common;
    private final int viewDistance;
    private final List<Square> trail = new ArrayList<>();
    private int linesRead;
    private int turn;
    private int lastCharge = Integer.MIN_VALUE / 2;

    Gossip(Grid<Square> torus, Briefing briefing, Atlas own) {
        this.own = own;
        code = new ChatCode(briefing.mapWidth(), briefing.mapHeight());
        common = new Atlas(torus, briefing);
        viewDistance = briefing.viewDistance();
    }

    /** Reads the new lines, and returns the number of this turn, which only the chat gives away. */
    int listen(View view) {
        turn++;
        for (View.Chat line : view.chatBox().stream().skip(linesRead).toList()) {
            turn = Math.max(turn, Math.min(line.turn(), 1_000_000) + 1);
            for (Fact fact : code.read(line.text())) {
                own.hear(turn, fact);
                common.hear(turn, fact);
                lastCharge = fact.kind() == Fact.Kind.CHARGE ? line.turn() : lastCharge;
            }
        }
        linesRead = view.chatBox().size();
        return turn;
    }

    int turnsSinceCharge() {
        return turn - lastCharge;
    }

    Optional<Answer.Remark> tell(Square position, boolean charge) {
        List<Fact> news = new ArrayList<>(charge ? List.of(new Fact(Fact.Kind.CHARGE, position)) : List.of());
        news.addAll(own.newsFor(common));
        trail.add(0, position);
        trail.removeIf(cell -> common.ground.revealedFrom(cell, viewDistance) == 0);
        // These come last, so they are cut off unless every wall has been told.
        trail.forEach(cell -> news.add(new Fact(Fact.Kind.SURVEYED, cell)));
        if (news.isEmpty()) {
            return Optional.empty();
        }
        List<Fact> line = news.subList(0, Math.min(news.size(), code.factsALine()));
        int urgency = line.get(0).kind().compareTo(Fact.Kind.GRASS) <= 0 ? 50 : 0;
        return Optional.of(new Answer.Remark(code.write(line), (charge ? 100 : urgency) + line.size()));
    }
}

package dev.hexpulse.examples.aic21;

import dev.hexpulse.pathfinding.Grid;
import dev.hexpulse.pathfinding.Square;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;

/**
 * Reads and writes the team's chat for one ant. If the chat drops its line in favour of others, the facts are still
 * missing from the shared map, so the ant sends them again on the next turn.
 */
final class TeamChat {
    private final ChatCodec code;
    private final KnownMap own;
    private final KnownMap shared;
    private final int viewDistance;
    private final List<Square> visited = new ArrayList<>();
    private int linesRead;
    private int turn;
    private int lastAttackSignal = Integer.MIN_VALUE / 2;

    TeamChat(Grid<Square> torus, Briefing briefing, KnownMap own) {
        this.own = own;
        code = new ChatCodec(briefing.mapWidth(), briefing.mapHeight());
        shared = new KnownMap(torus, briefing);
        viewDistance = briefing.viewDistance();
    }

    /**
     * Reads the new lines, and returns the number of this turn. The server does not send that number, so it is worked
     * out from the chat.
     */
    int read(View view) {
        turn++;
        for (View.Chat line : view.chatBox().stream().skip(linesRead).toList()) {
            turn = Math.max(turn, Math.min(line.turn(), 1_000_000) + 1);
            for (ChatFact fact : code.read(line.text())) {
                own.addFact(turn, fact);
                shared.addFact(turn, fact);
                lastAttackSignal = fact.kind() == ChatFact.Kind.ATTACK_NOW ? line.turn() : lastAttackSignal;
            }
        }
        linesRead = view.chatBox().size();
        return turn;
    }

    int turnsSinceAttackSignal() {
        return turn - lastAttackSignal;
    }

    Optional<Answer.ChatMessage> nextMessage(Square position, boolean signalsAttack) {
        List<ChatFact> facts =
                new ArrayList<>(signalsAttack ? List.of(new ChatFact(ChatFact.Kind.ATTACK_NOW, position)) : List.of());
        facts.addAll(own.factsMissingFrom(shared));
        visited.add(0, position);
        visited.removeIf(cell -> shared.ground.revealedFrom(cell, viewDistance) == 0);
        // These facts come last, so they are sent only if all known walls fit into the line before them.
        visited.forEach(cell -> facts.add(new ChatFact(ChatFact.Kind.SURVEYED, cell)));
        if (facts.isEmpty()) {
            return Optional.empty();
        }
        List<ChatFact> line = facts.subList(0, Math.min(facts.size(), code.factsPerLine()));
        int urgency = line.get(0).kind().compareTo(ChatFact.Kind.GRASS) <= 0 ? 50 : 0;
        return Optional.of(new Answer.ChatMessage(code.write(line), (signalsAttack ? 100 : urgency) + line.size()));
    }
}

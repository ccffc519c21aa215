package dev.hexpulse.examples.aic21;

import dev.hexpulse.pathfinding.Square;
import java.io.IOException;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/**
 * Replays a recorded round of the official engine on our referee, with the recorded random outcomes, and lists the
 * differences. Each turn starts from the official state, so one mistake is reported only once.
 */
final class ConformanceCheck {
    private ConformanceCheck() {}

    static List<String> differences(String json) throws IOException {
        Trace trace = Protocol.JSON.read(json, Trace.class, "it");
        World world = start(trace);
        List<String> differences = new ArrayList<>();
        for (int at = 0; at < trace.turns().size(); at++) {
            Trace.Step step = trace.turns().get(at);
            boolean isLast = at + 1 == trace.turns().size();
            Map<String, Boolean> agrees = new LinkedHashMap<>();
            agrees.put("the start", step.turn() > 0 || step.state().equals(Trace.State.of(world)));
            step.state().putInto(world);
            world.turn = step.turn();
            List<Combat.Shot> shots =
                    TurnPhases.play(world, id -> answer(step, id), (cell, takers) -> order(step, cell, takers));
            Trace.State ours = Trace.State.of(world);
            Trace.State theirs =
                    isLast ? trace.last() : trace.turns().get(at + 1).state();
            agrees.put(
                    "the attacks",
                    shots.stream()
                            .map(shot -> List.of(shot.attacker(), shot.defender()))
                            .toList()
                            .equals(step.attacks()));
            agrees.put(
                    "the chat",
                    List.of(swapChat(world, step, 0), swapChat(world, step, 1)).equals(step.chat()));
            agrees.put("the ants", ours.ants().equals(theirs.ants()));
            agrees.put("the piles", ours.piles().equals(theirs.piles()));
            agrees.put("the teams", ours.teams().equals(theirs.teams()) && ours.peak() == theirs.peak());
            agrees.put(
                    "a view",
                    step.view().stream()
                            .allMatch(sample -> world.ants.stream()
                                    .anyMatch(ant -> ant.id == sample.id()
                                            && new ViewBuilder(world, shots)
                                                    .view(ant)
                                                    .equals(sample.info()))));
            agrees.put("whether it is over", world.isOver() == isLast);
            agrees.put(
                    "the winner",
                    !isLast
                            || Arrays.compare(
                                            Referee.tieBreaks(world, trace.winner()),
                                            Referee.tieBreaks(world, 1 - trace.winner()))
                                    >= 0);
            agrees.values().removeIf(holds -> holds);
            differences.add(String.join(", ", agrees.keySet()));
        }
        return differences;
    }

    private static World start(Trace trace) throws IOException {
        Board board = Maps.of(trace.board(), code -> 0);
        board.delayed.clear();
        trace.delayed()
                .forEach(cell -> board.delayed.put(
                        new Square(cell.x(), cell.y()),
                        new Board.Delayed(new Pile(cell.type(), cell.amount()), cell.turn())));
        Map<Setting, Double> settings = Setting.parse("");
        settings.replaceAll((setting, usual) -> trace.config().getOrDefault(setting.name(), usual));
        World world = new World(board, settings);
        Spawning.spawnFirstAnts(world);
        return world;
    }

    private static Answer answer(Trace.Step step, int id) {
        return new Answer(
                step.moves().stream()
                        .filter(move -> move.id() == id)
                        .map(move -> Direction.of(move.direction()))
                        .toList(),
                step.says().stream()
                        .filter(say -> say.id() == id)
                        .map(say -> new Answer.ChatMessage(say.message(), say.value()))
                        .toList());
    }

    private static List<Ant> order(Trace.Step step, Square cell, List<Ant> takers) {
        List<Integer> ids = step.contested().stream()
                .filter(pickup -> cell.equals(new Square(pickup.x(), pickup.y())))
                .flatMap(pickup -> pickup.order().stream())
                .toList();
        return takers.stream()
                .sorted(Comparator.comparingInt(ant -> ids.contains(ant.id) ? ids.indexOf(ant.id) : ids.size()))
                .toList();
    }

    /** Returns the chat lines that our referee accepted on this turn, and replaces them with the official ones. */
    private static List<String> swapChat(World world, Trace.Step step, int team) {
        List<View.Chat> chat = world.colonies.get(team).chat;
        List<String> ours = chat.stream()
                .filter(line -> line.turn() == step.turn())
                .map(View.Chat::text)
                .toList();
        chat.removeIf(line -> line.turn() == step.turn());
        step.chat().get(team).forEach(text -> chat.add(new View.Chat(text, step.turn())));
        return ours;
    }
}

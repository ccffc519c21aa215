package dev.hexpulse.harness.internal.conformance;

import dev.hexpulse.harness.internal.usage.Wording;
import dev.hexpulse.json.internal.JsonInput;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.SortedMap;
import java.util.TreeMap;

/** Reads one trace, an object with {@code init}, {@code turns} and {@code scores}. Other keys are skipped. */
final class TraceParser {
    /** Each list is indexed by seat. */
    private record TurnTexts(List<Optional<String>> inputs, List<Optional<String>> answers) {}

    private TraceParser() {}

    static ExpectedRound read(JsonInput in) {
        long seed = 0;
        List<Optional<String>> once = List.of();
        List<TurnTexts> turns = List.of();
        List<Double> scores = List.of();
        for (JsonInput.Fields fields = in.object("turns", "scores"); fields.next(); ) {
            switch (fields.name()) {
                case "seed" -> seed = readSeed(in);
                case "init" -> once = readTexts(in);
                case "turns" -> turns = in.list(TraceParser::readTurn);
                case "scores" -> scores = in.list(JsonInput::decimal);
                default -> in.skip();
            }
        }
        int seats = turns.stream().mapToInt(turn -> turn.inputs().size()).max().orElse(0);
        return new ExpectedRound(seed, seats, join(once, turns), false, scores, List.of());
    }

    /** The seed may be only a label, so any value is accepted. */
    private static long readSeed(JsonInput in) {
        try {
            return Long.parseLong(in.compact());
        } catch (NumberFormatException label) {
            return 0;
        }
    }

    private static List<Optional<String>> readTexts(JsonInput in) {
        return in.list(text -> text.isNull() ? Optional.empty() : Optional.of(text.string()));
    }

    private static TurnTexts readTurn(JsonInput in) {
        List<Optional<String>> inputs = List.of();
        List<Optional<String>> answers = List.of();
        for (JsonInput.Fields fields = in.object("in", "out"); fields.next(); ) {
            switch (fields.name()) {
                case "in" -> inputs = readTexts(in);
                case "out" -> answers = readTexts(in);
                default -> in.skip();
            }
        }
        if (inputs.size() != answers.size()) {
            throw in.fault("'in' has " + Wording.count(inputs.size(), "seat") + ", but 'out' has " + answers.size());
        }
        for (int seat = 0; seat < inputs.size(); seat++) {
            if (inputs.get(seat).isEmpty() && answers.get(seat).isPresent()) {
                throw in.fault("seat " + seat + " has an answer, but no input");
            }
        }
        return new TurnTexts(inputs, answers);
    }

    private static List<ExpectedRound.Turn> join(List<Optional<String>> once, List<TurnTexts> texts) {
        List<ExpectedRound.Turn> turns = new ArrayList<>();
        Set<Integer> started = new HashSet<>();
        for (int index = 0; index < texts.size(); index++) {
            TurnTexts turn = texts.get(index);
            SortedMap<Integer, ExpectedRound.Exchange> asked = new TreeMap<>();
            for (int seat = 0; seat < turn.inputs().size(); seat++) {
                Optional<String> input = turn.inputs().get(seat);
                if (input.isPresent()) {
                    String start = started.add(seat) && seat < once.size()
                            ? once.get(seat).orElse("")
                            : "";
                    String lineEnd = start.isEmpty() || start.endsWith("\n") ? "" : "\n";
                    asked.put(
                            seat,
                            new ExpectedRound.Exchange(
                                    start + lineEnd + input.get(),
                                    turn.answers().get(seat).orElse(null),
                                    false));
                }
            }
            if (!asked.isEmpty()) {
                turns.add(new ExpectedRound.Turn(index + 1, asked));
            }
        }
        return turns;
    }
}

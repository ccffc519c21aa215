package dev.hexpulse.simulator.match;

import dev.hexpulse.client.internal.FileExceptionTranslator;
import dev.hexpulse.json.internal.files.FileKind;
import dev.hexpulse.json.internal.files.InvalidFileException;
import dev.hexpulse.json.internal.files.JsonObjectReader;
import dev.hexpulse.json.internal.files.JsonObjectText;
import dev.hexpulse.protocol.Rules;
import dev.hexpulse.protocol.UnreadableFileException;
import dev.hexpulse.simulator.Snapshot;
import dev.hexpulse.simulator.internal.ReplayDecoder;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;

/** One round of a replay file, turn by turn, from which a {@link Match} can go on. It is immutable. */
public final class Replay {
    private final Rules rules;
    private final List<String> teams;
    private final List<Snapshot> turns;

    private Replay(Rules rules, List<String> teams, List<Snapshot> turns) {
        this.rules = rules;
        this.teams = teams;
        this.turns = List.copyOf(turns);
    }

    /**
     * Reads a round of a file, counted from 1. A file that was cut short gives the turns that are whole.
     *
     * @throws UnreadableFileException if it is no replay, is from a newer version, or has no whole turn of that round
     */
    public static Replay read(Path file, int round) throws IOException {
        try (JsonObjectReader documents = new JsonObjectReader(file)) {
            Optional<JsonObjectText> first = documents.nextComplete();
            Optional<FileKind> kind = first.isEmpty() ? Optional.empty() : FileKind.of(first.get());
            if (!kind.equals(Optional.of(FileKind.REPLAY))) {
                throw new UnreadableFileException(
                        file,
                        "this is "
                                + kind.map(other -> "a " + other.noun() + ", ").orElse("")
                                + "not a replay; write one with simulate --replay or serve --replay");
            }
            ReplayDecoder decoder = new ReplayDecoder();
            List<Snapshot> turns = new ArrayList<>();
            Rules rules = Rules.FINALS;
            List<String> teams = List.of();
            for (Optional<JsonObjectText> line = documents.nextComplete();
                    line.isPresent() && decoder.rounds() <= round;
                    line = documents.nextComplete()) {
                if (decoder.read(line.get()) && decoder.rounds() == round) {
                    turns.add(decoder.snapshot());
                    rules = decoder.rules();
                    teams = decoder.teams();
                }
            }
            if (turns.isEmpty()) {
                throw new UnreadableFileException(file, "it has no whole turn of round " + round);
            }
            return new Replay(rules, teams, turns);
        } catch (InvalidFileException fault) {
            throw FileExceptionTranslator.translated(fault);
        }
    }

    /** Returns the rules that the round was played by. */
    public Rules rules() {
        return rules;
    }

    /** Returns the teams' names, by number. */
    public List<String> teams() {
        return teams;
    }

    /** Returns the state at the start of each turn, in order. A round that ran to its end has one more for that end. */
    public List<Snapshot> turns() {
        return turns;
    }

    List<Snapshot> turnsUpTo(int last) {
        if (turns.stream().noneMatch(snapshot -> snapshot.turn() == last)) {
            throw new IllegalArgumentException("the replay has no turn " + last);
        }
        return turns.stream().filter(snapshot -> snapshot.turn() <= last).toList();
    }
}

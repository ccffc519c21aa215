package dev.hexpulse.harness.internal.transcript;

import dev.hexpulse.json.internal.JsonInput;
import dev.hexpulse.json.internal.files.FileKind;
import dev.hexpulse.json.internal.files.InvalidFileException;
import dev.hexpulse.json.internal.files.JsonObjectReader;
import dev.hexpulse.json.internal.files.JsonObjectText;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.Base64;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.SortedMap;
import java.util.TreeMap;
import org.jspecify.annotations.Nullable;

/** Reads a transcript line by line into a {@link KeptRound}. It skips the keys and lines that it does not know. */
final class TranscriptReader {
    /** The values of one line. Which of them it has tells its kind. */
    private static final class Line {
        final Map<String, String> texts = new HashMap<>();
        final Map<String, Boolean> marks = new HashMap<>();
        final Map<String, Duration> times = new HashMap<>();
        List<String> teams = List.of();
        List<Double> scores = List.of();
        List<Integer> places = List.of();
        byte @Nullable [] bytes;
        int seat;
        int team;
        int turn;
        long seed;

        Line(JsonInput in) {
            for (JsonInput.Fields fields = in.object(); fields.next(); ) {
                String name = fields.name();
                switch (name) {
                    case "seat" -> seat = in.integer();
                    case "team" -> team = in.integer();
                    case "turn" -> turn = in.integer();
                    case "seed" -> seed = in.longInteger();
                    case "game", "referee", "map", "bot", "view", "input", "replay" -> texts.put(name, in.string());
                    case "answer", "output", "stderr", "failure", "summary", "error" -> texts.put(name, in.string());
                    case "film" -> texts.put(name, in.raw());
                    case "inputBase64" -> bytes = base64(in);
                    case "notation", "text", "program", "end" -> marks.put(name, in.bool());
                    case "seconds", "limitSeconds" -> times.put(name, in.seconds());
                    case "teams" -> teams = in.list(JsonInput::string);
                    case "scores" -> scores = in.list(JsonInput::decimal);
                    case "places" -> places = in.list(JsonInput::integer);
                    default -> in.skip();
                }
            }
        }

        private static byte[] base64(JsonInput in) {
            String text = in.string();
            try {
                return Base64.getDecoder().decode(text);
            } catch (IllegalArgumentException e) {
                throw in.fault("this is not Base64");
            }
        }

        String text(String name) {
            return texts.getOrDefault(name, "");
        }
    }

    private final List<KeptRound.Seat> seats = new ArrayList<>();
    private final Map<Integer, List<KeptRound.Turn>> turnsOfSeat = new HashMap<>();
    private final SortedMap<Integer, String> summaries = new TreeMap<>();
    private final List<String> film = new ArrayList<>();
    private final List<String> replay = new ArrayList<>();
    private TranscriptHeader header = TranscriptHeader.of("", RefereeKind.JAVA, 0, List.of());
    private KeptRound.@Nullable Ending ending;

    private TranscriptReader() {}

    static KeptRound read(Path file) throws IOException {
        try (JsonObjectReader lines = new JsonObjectReader(file)) {
            Optional<JsonObjectText> first = lines.nextComplete();
            if (first.isEmpty() || !FileKind.TRANSCRIPT.startsWith(first.get())) {
                throw new InvalidFileException(file, "this is not a transcript; write one with --record or --keep");
            }
            TranscriptReader round = new TranscriptReader();
            for (Optional<JsonObjectText> next = lines.nextComplete(); next.isPresent(); next = lines.nextComplete()) {
                round.take(next.get().parse(Line::new), next.get());
            }
            return new KeptRound(
                    round.header,
                    round.seats,
                    round.summaries,
                    round.film,
                    round.replay,
                    round.ending,
                    // Only the recordings of games in Java may lack the last line.
                    lines.wasCutShort() || (round.ending == null && round.header.referee() != RefereeKind.JAVA));
        }
    }

    private void take(Line line, JsonObjectText source) throws InvalidFileException {
        if (line.texts.containsKey("game")) {
            takeHeader(line, source);
        } else if (line.texts.containsKey("bot")) {
            List<KeptRound.Turn> turns = new ArrayList<>();
            turnsOfSeat.put(line.seat, turns);
            seats.add(new KeptRound.Seat(
                    line.seat,
                    line.team,
                    line.text("bot"),
                    line.seed,
                    line.marks.getOrDefault("program", false),
                    turns));
        } else if (line.texts.containsKey("film")) {
            film.add(line.text("film"));
        } else if (line.texts.containsKey("replay")) {
            replay.add(line.text("replay"));
        } else if (line.marks.getOrDefault("end", false)) {
            ending = new KeptRound.Ending(line.scores, line.places, line.text("summary"), line.texts.get("error"));
        } else if (line.texts.containsKey("summary")) {
            summaries.merge(line.turn, line.text("summary"), (before, more) -> before + "\n" + more);
        } else if (turnsOfSeat.containsKey(line.seat)) {
            takeTurn(line, turnsOfSeat.get(line.seat), source.line());
        }
    }

    private void takeHeader(Line line, JsonObjectText source) throws InvalidFileException {
        if (!header.game().isEmpty() && !header.game().equals(line.text("game"))) {
            throw source.fault(1, 1, "$.game", "a transcript of another game starts here; keep each in its own file");
        }
        header = new TranscriptHeader(
                line.text("game"),
                RefereeKind.of(line.texts.getOrDefault("referee", RefereeKind.JAVA.id())),
                line.seed,
                line.text("map"),
                line.teams,
                line.marks.getOrDefault("notation", true),
                line.marks.getOrDefault("text", true));
    }

    private void takeTurn(Line line, List<KeptRound.Turn> turns, long lineNumber) {
        String view = line.texts.get("view");
        BotReply reply = new BotReply(
                line.texts.get("answer"),
                line.texts.get("output"),
                line.text("stderr"),
                line.times.get("seconds"),
                line.times.get("limitSeconds"),
                line.texts.get("failure"));
        if (view != null) {
            byte[] input = Objects.requireNonNullElseGet(
                    line.bytes,
                    () -> line.texts
                            .getOrDefault("input", TranscriptWriter.withLineEnd(view))
                            .getBytes(StandardCharsets.UTF_8));
            turns.add(new KeptRound.Turn(line.turn, view, input, reply, lineNumber));
        } else if (!turns.isEmpty()) {
            KeptRound.Turn last = turns.remove(turns.size() - 1);
            turns.add(new KeptRound.Turn(
                    last.number(), last.view(), last.input(), last.reply().plus(reply), last.line()));
        }
    }
}

package dev.hexpulse.harness.internal.viewer;

import dev.hexpulse.harness.command.ReplayFormat;
import dev.hexpulse.harness.internal.drawing.DrawingLineReader;
import dev.hexpulse.harness.internal.drawing.DrawingLines;
import dev.hexpulse.harness.internal.film.FilmCheck;
import dev.hexpulse.harness.internal.transcript.BotReply;
import dev.hexpulse.harness.internal.transcript.KeptRound;
import dev.hexpulse.harness.internal.usage.Wording;
import dev.hexpulse.harness.picture.Drawing;
import dev.hexpulse.harness.picture.FilmWriter;
import dev.hexpulse.json.internal.JsonInput;
import dev.hexpulse.json.internal.JsonOutput;
import dev.hexpulse.json.internal.files.InvalidFileException;
import dev.hexpulse.json.internal.files.JsonObjectText;
import java.math.BigDecimal;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.Objects;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.TreeMap;
import java.util.function.Consumer;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * Makes the viewer's film of a kept round. The board is the game's, or else the one that a bot drew, or else there is
 * none. Each turn also gets what the seats read and printed, and what the referee said.
 */
public final class KeptFilm {
    private static final int MAX_TEAMS = 1_000;
    private static final int LONGEST_TEXT = 40_000;

    private record Exchange(KeptRound.Seat seat, KeptRound.Turn turn) {}

    private final KeptRound round;
    private final Path file;
    private final Consumer<String> page;
    private final List<String> teams;

    /** The turns that have not gone to the page yet. */
    private final NavigableMap<Integer, List<Exchange>> turns = new TreeMap<>();

    private KeptFilm(KeptRound round, Path file, Consumer<String> page) {
        this.round = round;
        this.file = file;
        this.page = page;
        List<String> named = round.header().teams();
        teams = named.isEmpty()
                ? round.seats().stream().limit(1).map(KeptRound.Seat::bot).toList()
                : named;
        round.summaries().keySet().forEach(turn -> turns.put(turn, new ArrayList<>()));
        for (KeptRound.Seat seat : round.seats()) {
            for (KeptRound.Turn turn : seat.turns()) {
                turns.computeIfAbsent(turn.number(), key -> new ArrayList<>()).add(new Exchange(seat, turn));
            }
        }
    }

    /**
     * Adds a round to a page.
     *
     * @param format that of the game's own replays; null if this jar has none
     */
    public static void addTo(
            ViewerPage page, KeptRound round, Path file, @Nullable ReplayFormat format, Consumer<String> warnings)
            throws InvalidFileException {
        KeptFilm film = new KeptFilm(round, file, page::add);
        if (film.teams.isEmpty() || (film.turns.isEmpty() && round.ending() == null)) {
            throw new InvalidFileException(file, "it has no whole turn to show");
        } else if (film.teams.size() > MAX_TEAMS
                || round.seats().stream().anyMatch(seat -> seat.team() < 0 || seat.team() >= film.teams.size())) {
            throw new InvalidFileException(
                    file, "a round has 1 to 1,000 teams, and each seat must play for one of them");
        }
        List<String> lines = new ArrayList<>(round.film());
        if (format != null) {
            round.replay().forEach(format.toFilm(lines::add));
        } else if (!round.replay().isEmpty()) {
            warnings.accept("only the game's own jar can draw this round's board; here it is shown as text");
        }
        film.merge(lines.isEmpty() ? film.drawingsOfBots(warnings) : lines);
    }

    private List<String> drawingsOfBots(Consumer<String> warnings) {
        List<String> lines = new ArrayList<>();
        FilmWriter film = FilmWriter.to(
                lines::add,
                round.header().game(),
                round.header().teams().isEmpty()
                        ? String.valueOf(file.getFileName())
                        : "seed " + round.header().seed(),
                teams);
        Map<Integer, DrawingLineReader> readers = readers(warnings);
        List<Integer> numbers = new ArrayList<>(turns.keySet());
        KeptRound.Ending ending = round.ending();
        if (ending != null) {
            numbers.add(turns.isEmpty() ? 1 : turns.lastKey() + 1);
        }
        for (int number : numbers) {
            Drawing drawing = new Drawing(teams.size());
            Map<Integer, String> printed = turns.getOrDefault(number, List.of()).stream()
                    .collect(Collectors.toMap(
                            each -> each.seat().number(),
                            each -> each.turn().reply().stderr(),
                            String::concat));
            readers.forEach((seat, reader) -> reader.read(printed.getOrDefault(seat, ""), drawing));
            film.turn(number, !turns.containsKey(number), drawing);
        }
        return lines;
    }

    /** The first seat that has drawn a board gives it, and the others give their layers. */
    private Map<Integer, DrawingLineReader> readers(Consumer<String> warnings) {
        Map<Integer, DrawingLineReader> readers = new LinkedHashMap<>();
        for (boolean needsBoard : List.of(true, false)) {
            for (KeptRound.Seat seat : round.seats()) {
                List<String> printed =
                        seat.turns().stream().map(turn -> turn.reply().stderr()).toList();
                if (readers.isEmpty()) {
                    (needsBoard
                                    ? DrawingLineReader.ofBoard(source(seat), printed, warnings)
                                    : DrawingLineReader.ofCells(source(seat), printed, warnings))
                            .ifPresent(reader -> readers.put(seat.number(), reader));
                }
            }
        }
        round.seats()
                .forEach(
                        seat -> readers.putIfAbsent(seat.number(), DrawingLineReader.ofLayers(source(seat), warnings)));
        return readers;
    }

    private DrawingLineReader.Source source(KeptRound.Seat seat) {
        return new DrawingLineReader.Source(seat.number(), seat.team(), teams.size());
    }

    /** A line without a turn adds to the picture that the next turn ends. */
    private void merge(List<String> film) throws InvalidFileException {
        FilmCheck check = new FilmCheck();
        int lastPicture = IntStream.range(0, film.size())
                .filter(index -> turnOf(film.get(index)).isPresent())
                .max()
                .orElse(-1);
        for (int index = 0; index < film.size(); index++) {
            JsonObjectText line = new JsonObjectText(film.get(index), file, index + 1, 1, true);
            if (check.read(line)) {
                int number = turnOf(line.json()).orElseThrow();
                addTextOnly(turns.headMap(number, false));
                addText(
                        number,
                        Objects.requireNonNullElse(turns.remove(number), List.of()),
                        index == lastPicture && turns.isEmpty());
            }
            page.accept(line.parse(JsonInput::compact));
        }
        addTextOnly(turns);
    }

    /** Adds turns for which the film has no picture. */
    private void addTextOnly(NavigableMap<Integer, List<Exchange>> some) {
        for (var turn = some.pollFirstEntry(); turn != null; turn = some.pollFirstEntry()) {
            addText(turn.getKey(), turn.getValue(), turns.isEmpty());
            page.accept("{\"turn\":" + turn.getKey() + "}");
        }
    }

    private static OptionalInt turnOf(String line) {
        return JsonInput.parse(line, in -> {
            OptionalInt turn = OptionalInt.empty();
            for (JsonInput.Fields fields = in.object(); fields.next(); ) {
                if (fields.name().equals("turn") && in.isWholeNumber()) {
                    turn = OptionalInt.of(in.integer());
                } else {
                    in.skip();
                }
            }
            return turn;
        });
    }

    private void addText(int number, List<Exchange> exchanges, boolean isLast) {
        String summary = (round.summaries().getOrDefault(number, "") + "\n" + (isLast ? ending() : "")).strip();
        page.accept(JsonOutput.text(out -> out.object()
                .name("transcript")
                .object()
                .field("summary", cut(summary))
                .name("seats")
                .list(exchanges, KeptFilm::write)
                .end()
                .end()));
    }

    private String ending() {
        KeptRound.Ending ending = round.ending();
        if (ending == null) {
            return "";
        }
        List<String> lines = new ArrayList<>();
        Optional.ofNullable(ending.error()).ifPresent(error -> lines.add("The round has no result: " + error));
        for (int team = 0;
                team
                        < Math.min(
                                teams.size(),
                                Math.min(ending.places().size(), ending.scores().size()));
                team++) {
            lines.add("Place " + ending.places().get(team) + ": " + teams.get(team) + ", score "
                    + BigDecimal.valueOf(ending.scores().get(team))
                            .stripTrailingZeros()
                            .toPlainString());
        }
        return String.join("\n", lines) + "\n\n" + ending.summary();
    }

    private static void write(JsonOutput out, Exchange exchange) {
        BotReply reply = exchange.turn().reply();
        out.object()
                .field("seat", exchange.seat().number())
                .field("team", exchange.seat().team())
                .field("input", cut(exchange.turn().view()))
                .field("stderr", cut(DrawingLines.text(reply.stderr())));
        Optional.ofNullable(reply.printed()).ifPresent(answer -> out.field("answer", cut(answer)));
        Optional.ofNullable(reply.failure()).ifPresent(failure -> out.field("failure", failure));
        Optional.ofNullable(reply.time()).ifPresent((Duration time) -> out.field("seconds", time));
        Optional.ofNullable(reply.limit()).ifPresent((Duration limit) -> out.field("limitSeconds", limit));
        out.end();
    }

    private static String cut(String text) {
        return text.length() <= LONGEST_TEXT
                ? text
                : text.substring(0, LONGEST_TEXT) + "\n["
                        + Wording.count(text.length() - LONGEST_TEXT, "more character") + " in the file]";
    }
}

package dev.hexpulse.examples.ants;

import dev.hexpulse.client.transport.TurnInput;
import dev.hexpulse.harness.game.Actions;
import dev.hexpulse.harness.game.Flag;
import dev.hexpulse.harness.game.Flags;
import java.io.BufferedInputStream;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.PrintStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Locale;
import java.util.NoSuchElementException;
import java.util.function.Consumer;
import java.util.zip.GZIPInputStream;
import tools.jackson.core.JacksonException;
import tools.jackson.databind.JsonNode;
import tools.jackson.databind.MappingIterator;
import tools.jackson.databind.json.JsonMapper;

/**
 * Plays games of the official referee on ours. Each turn starts from the official position, so one fault counts once.
 */
final class Conformance {
    static final Flag<String> TRACES =
            Flag.text("TRACES", "", "Games of the official referee as JSON Lines, gzipped or not.");
    static final Flag<Boolean> JSON = Flag.toggle("--json", "Prints one object.");

    private Conformance() {}

    static int run(Flags flags, PrintStream out, Consumer<String> log) throws IOException {
        Path file = Path.of(flags.get(TRACES));
        int games = 0;
        int turns = 0;
        int differ = 0;
        try (InputStream in = open(file);
                MappingIterator<JsonNode> traces =
                        new JsonMapper().readerFor(JsonNode.class).readValues(in)) {
            for (; traces.hasNext(); games++) {
                JsonNode trace = traces.next();
                for (int turn = 0; turn < trace.required("turns").size(); turn++, turns++) {
                    if (!agrees(trace, turn)) {
                        log.accept("game " + (games + 1) + " differs after turn " + (turn + 1));
                        differ++;
                    }
                }
            }
        } catch (JacksonException | NoSuchElementException | IndexOutOfBoundsException e) {
            throw new IOException(file + ": game " + (games + 1) + " is not a whole trace (" + e.getMessage() + ")", e);
        }
        if (turns == 0) {
            throw new IOException(file + ": it holds no turn");
        }
        out.printf(
                Locale.ROOT,
                flags.get(JSON) ? "{\"games\":%d,\"turns\":%d,\"differ\":%d}%n" : "%d games, %d turns, %d differ%n",
                games,
                turns,
                differ);
        return differ == 0 ? 0 : 1;
    }

    private static InputStream open(Path file) throws IOException {
        if (!Files.isRegularFile(file)) {
            throw new IOException(file + ": there is no such file");
        }
        InputStream in = new BufferedInputStream(Files.newInputStream(file));
        in.mark(1);
        boolean isGzipped = in.read() == 0x1F;
        in.reset();
        return isGzipped ? new GZIPInputStream(in) : in;
    }

    private static String text(JsonNode holder, String key, int side) {
        return holder.required(key).required(side).asString();
    }

    private static boolean agrees(JsonNode trace, int turn) {
        JsonNode now = trace.required("turns").required(turn);
        TurnInput in = new TurnInput(new ByteArrayInputStream(
                (text(trace, "init", 0) + text(now, "in", 0)).getBytes(StandardCharsets.UTF_8)));
        Referee referee = new Referee(Wire.readStart(in));
        Wire.readTurn(in, referee.position);
        referee.position.turn = turn;
        boolean agrees =
                turn > 0 || new Wire().write(referee.view(1), true).equals(text(trace, "init", 1) + text(now, "in", 1));
        referee.step(Actions.of(text(now, "out", 0), text(now, "out", 1)));
        JsonNode next = trace.required("turns").get(turn + 1);
        for (int side = 0; side < 2; side++) {
            agrees &= next == null
                    ? referee.score(side)
                            == trace.required("scores").required(side).asLong()
                    : new Wire().write(referee.view(side), false).equals(text(next, "in", side));
        }
        return agrees && referee.isOver() == (next == null);
    }
}

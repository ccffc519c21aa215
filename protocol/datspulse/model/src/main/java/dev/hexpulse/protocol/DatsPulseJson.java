package dev.hexpulse.protocol;

import dev.hexpulse.json.internal.InvalidJsonException;
import dev.hexpulse.json.internal.JsonInput;
import dev.hexpulse.json.internal.JsonOutput;
import java.util.List;
import java.util.function.BiConsumer;
import java.util.function.Function;
import java.util.stream.Collectors;

/**
 * Reads and writes the bodies of the DatsPulse API: {@link Arena}, {@link MoveRequest}, {@link MoveReply},
 * {@link Registration}, {@link Logs}, {@link Schedule} and {@link ApiError}, and their parts, such as one {@link Ant}.
 * It is thread-safe.
 *
 * <p>It also reads and writes {@link Rules}, as an object whose keys are the names of their methods. A missing key has
 * its value from {@link Rules#FINALS}. In rules, an unknown or duplicate key is an error.
 *
 * <p>The organisers changed the server during the contest, so reading is lenient where that is safe: an unknown field
 * is ignored, an unknown kind code is kept, and a null or missing list is empty. It never guesses: a missing required
 * field, or a value of another type, is an error. A document may be up to 16 MiB and nested 64 deep, and a coordinate
 * may be from -1,000,000 to 1,000,000.
 */
public final class DatsPulseJson {
    private record Codec<T>(Class<T> type, Function<JsonInput, T> reader, BiConsumer<JsonOutput, T> writer) {
        String write(Object message) {
            return JsonOutput.text(out -> writer.accept(out, type.cast(message)));
        }
    }

    private static final List<Codec<?>> CODECS = List.of(
            new Codec<>(Arena.class, ArenaJson::read, ArenaJson::write),
            new Codec<>(MoveRequest.class, MoveJson::read, MoveJson::write),
            new Codec<>(MoveReply.class, ArenaJson::readReply, ArenaJson::writeReply),
            new Codec<>(Registration.class, ScheduleJson::readRegistration, ScheduleJson::writeRegistration),
            new Codec<>(Logs.class, LogsJson::read, LogsJson::write),
            new Codec<>(Schedule.class, ScheduleJson::read, ScheduleJson::write),
            new Codec<>(ApiError.class, ApiErrorJson::read, ApiErrorJson::write),
            new Codec<>(Rules.class, RulesJson::read, RulesJson::write),
            new Codec<>(Ant.class, UnitJson::readAnt, UnitJson::writeAnt),
            new Codec<>(Enemy.class, UnitJson::readEnemy, UnitJson::writeEnemy),
            new Codec<>(Load.class, UnitJson::readLoad, UnitJson::writeLoad),
            new Codec<>(Tile.class, ArenaJson::readTile, ArenaJson::writeTile),
            new Codec<>(Food.class, ArenaJson::readFood, ArenaJson::writeFood),
            new Codec<>(Move.class, MoveJson::readMove, MoveJson::writeMove),
            new Codec<>(Round.class, ScheduleJson::readRound, ScheduleJson::writeRound),
            new Codec<>(LogEntry.class, LogsJson::readEntry, LogsJson::writeEntry),
            new Codec<>(
                    OrderError.class, in -> OrderError.parse(in.string()), (out, error) -> out.string(error.text())),
            new Codec<>(LogEvent.class, in -> LogEvent.parse(in.string()), (out, event) -> out.string(event.text())));

    private DatsPulseJson() {}

    /**
     * Reads one message. A reply to a move request can also be read as the {@link Arena} within it.
     *
     * @throws UnreadableJsonException if the text is not such a message; it gives the JSON path of the error
     * @throws IllegalArgumentException if the type is not one that this class supports
     */
    public static <T> T read(String json, Class<T> type) {
        try {
            return type.cast(JsonInput.parse(json, codecFor(type).reader()));
        } catch (InvalidJsonException fault) {
            throw new UnreadableJsonException(fault);
        }
    }

    /**
     * Writes one message on one line, with the keys in the server's order and without the empty fields that the server
     * omits.
     *
     * @throws IllegalArgumentException if the value is not one that this class supports
     */
    public static String write(Object message) {
        return codecFor(message.getClass()).write(message);
    }

    private static Codec<?> codecFor(Class<?> type) {
        for (Codec<?> codec : CODECS) {
            if (codec.type().isAssignableFrom(type)) {
                return codec;
            }
        }
        throw new IllegalArgumentException(type.getName() + " is not a DatsPulse message; these are: "
                + CODECS.stream().map(codec -> codec.type().getSimpleName()).collect(Collectors.joining(", ")));
    }
}

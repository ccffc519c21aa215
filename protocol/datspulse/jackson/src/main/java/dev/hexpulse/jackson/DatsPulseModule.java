package dev.hexpulse.jackson;

import dev.hexpulse.protocol.Ant;
import dev.hexpulse.protocol.ApiError;
import dev.hexpulse.protocol.Arena;
import dev.hexpulse.protocol.DatsPulseJson;
import dev.hexpulse.protocol.Enemy;
import dev.hexpulse.protocol.Food;
import dev.hexpulse.protocol.Load;
import dev.hexpulse.protocol.LogEntry;
import dev.hexpulse.protocol.LogEvent;
import dev.hexpulse.protocol.Logs;
import dev.hexpulse.protocol.Move;
import dev.hexpulse.protocol.MoveReply;
import dev.hexpulse.protocol.MoveRequest;
import dev.hexpulse.protocol.OrderError;
import dev.hexpulse.protocol.Registration;
import dev.hexpulse.protocol.Round;
import dev.hexpulse.protocol.Rules;
import dev.hexpulse.protocol.Schedule;
import dev.hexpulse.protocol.Tile;
import java.util.List;
import tools.jackson.core.Version;
import tools.jackson.databind.JacksonModule;
import tools.jackson.databind.module.SimpleDeserializers;
import tools.jackson.databind.module.SimpleSerializers;

/**
 * A Jackson module for every type that {@link DatsPulseJson} reads and writes. The JSON is the same as there, whatever
 * the mapper's naming or inclusion settings. {@code findAndAddModules()} finds this module. An invalid message throws a
 * {@code MismatchedInputException} with the JSON path of the error.
 *
 * <p>A {@code Hex} in a type of your own is left to the mapper, which writes its axial coordinates.
 */
public final class DatsPulseModule extends JacksonModule {
    private static final List<Class<?>> TYPES = List.of(
            Arena.class,
            MoveRequest.class,
            MoveReply.class,
            Registration.class,
            Logs.class,
            Schedule.class,
            ApiError.class,
            Rules.class,
            Ant.class,
            Enemy.class,
            Load.class,
            Tile.class,
            Food.class,
            Move.class,
            Round.class,
            LogEntry.class,
            OrderError.class,
            LogEvent.class);

    /** Makes the module, for a mapper builder's {@code addModule}. */
    public DatsPulseModule() {}

    @Override
    public String getModuleName() {
        return "hexpulse-datspulse";
    }

    @Override
    public Version version() {
        return Version.unknownVersion();
    }

    @Override
    public void setupModule(SetupContext context) {
        SimpleSerializers writers = new SimpleSerializers();
        SimpleDeserializers readers = new SimpleDeserializers();
        for (Class<?> type : TYPES) {
            writers.addSerializer(type, new MessageSerializer());
            addReader(readers, type);
        }
        context.addSerializers(writers).addDeserializers(readers);
    }

    private static <T> void addReader(SimpleDeserializers readers, Class<T> type) {
        readers.addDeserializer(type, new MessageDeserializer<>(type));
    }
}

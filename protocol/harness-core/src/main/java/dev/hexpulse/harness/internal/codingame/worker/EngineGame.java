package dev.hexpulse.harness.internal.codingame.worker;

import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.PrintStream;
import java.lang.reflect.Constructor;
import java.lang.reflect.Method;
import java.lang.reflect.Type;
import java.nio.charset.StandardCharsets;
import java.util.BitSet;
import java.util.List;
import java.util.Objects;
import java.util.concurrent.BlockingQueue;
import org.jspecify.annotations.Nullable;

/**
 * Runs the user's referee for one round, as the engine's {@code RefereeMain} does. It makes the engine's game manager
 * itself, since only that knows which players the game has deactivated.
 */
final class EngineGame {
    private static final String CORE = "com.codingame.gameengine.core.";

    private final BlockingQueue<byte[]> input;
    private final PrintStream harness;
    private final ByteArrayOutputStream output = new ByteArrayOutputStream();
    private final BitSet inactive = new BitSet();
    private @Nullable Object manager;

    EngineGame(BlockingQueue<byte[]> input, PrintStream harness) {
        this.input = input;
        this.harness = harness;
    }

    /** Plays the round with the classes of this loader. An exception of the referee is the cause of the one thrown. */
    void play(ClassLoader loader) throws ReflectiveOperationException {
        Class<?> managerType = loader.loadClass(CORE + "GameManager");
        Method start = managerType.getDeclaredMethod("start", InputStream.class, PrintStream.class);
        start.setAccessible(true);
        manager = inject(loader, managerType);
        try {
            start.invoke(manager, new Input(), new PrintStream(output, false, StandardCharsets.UTF_8));
        } finally {
            flush();
        }
    }

    private static Object inject(ClassLoader loader, Class<?> managerType) throws ReflectiveOperationException {
        Constructor<?> module = loader.loadClass(CORE + "GameEngineModule").getDeclaredConstructor();
        module.setAccessible(true);
        Object injector = loader.loadClass("com.google.inject.Guice")
                .getMethod("createInjector", Iterable.class)
                .invoke(null, List.of(module.newInstance()));
        Object type = loader.loadClass("com.google.inject.util.Types")
                .getMethod("newParameterizedType", Type.class, Type[].class)
                .invoke(null, managerType, new Type[] {loader.loadClass(CORE + "AbstractPlayer")});
        Class<?> key = loader.loadClass("com.google.inject.Key");
        return loader.loadClass("com.google.inject.Injector")
                .getMethod("getInstance", key)
                .invoke(injector, key.getMethod("get", Type.class).invoke(null, type));
    }

    /** Sends the players that are newly inactive, and then what the engine has printed. */
    private void flush() throws ReflectiveOperationException {
        Object game = Objects.requireNonNull(manager);
        if (game.getClass().getMethod("getPlayers").invoke(game) instanceof List<?> players) {
            for (int seat = 0; seat < players.size(); seat++) {
                Object player = players.get(seat);
                if (!inactive.get(seat)
                        && !(Boolean) player.getClass().getMethod("isActive").invoke(player)) {
                    inactive.set(seat);
                    harness.print(EngineMessage.of(EngineMessage.INACTIVE, seat));
                }
            }
        }
        harness.writeBytes(output.toByteArray());
        harness.flush();
        output.reset();
    }

    /** Gives the engine one message at a time. Its output is sent in one piece whenever it asks for the next. */
    private final class Input extends InputStream {
        private ByteArrayInputStream message = new ByteArrayInputStream(new byte[0]);

        @Override
        public int read() throws IOException {
            return current().read();
        }

        @Override
        public int read(byte[] bytes, int offset, int length) throws IOException {
            return current().read(bytes, offset, length);
        }

        private InputStream current() throws IOException {
            try {
                if (message.available() == 0) {
                    flush();
                    message = new ByteArrayInputStream(input.take());
                }
                return message;
            } catch (InterruptedException | ReflectiveOperationException e) {
                throw new IOException(e);
            }
        }
    }
}

package dev.hexpulse.gametree;

import java.io.IOException;
import java.io.InputStream;
import java.lang.invoke.MethodHandles;
import java.util.function.Function;

/**
 * Gives each game its own copy of the class that holds a search's inner loop.
 *
 * <p>The JIT compiler inlines an interface call only if that place in the code has seen one or two classes. With a
 * third game in the same JVM, every call of {@code play} would become a slow indirect one, for all games. A copy of the
 * class has a profile of its own. The first game uses the original, so a bot in a contest never loads a copy.
 *
 * <p>A class that is copied must have one constructor with one parameter, and no lambdas or nested classes.
 */
final class Specializer extends ClassValue<Class<?>> {
    private final Class<?> original;
    private boolean isOriginalTaken;

    Specializer(Class<?> original) {
        this.original = original;
    }

    /** Returns an instance of the game's copy of the class, or else the instance that the constructor makes. */
    @SuppressWarnings("unchecked") // The copy implements the same interfaces as the original.
    <A, T> T create(GameState<?> game, Function<A, T> constructor, A argument) {
        Class<?> copy = get(game.getClass());
        try {
            return copy == original
                    ? constructor.apply(argument)
                    : (T) copy.getDeclaredConstructors()[0].newInstance(argument);
        } catch (ReflectiveOperationException e) {
            return constructor.apply(argument);
        }
    }

    @Override
    protected synchronized Class<?> computeValue(Class<?> game) {
        if (!isOriginalTaken) {
            isOriginalTaken = true;
            return original;
        }
        try (InputStream bytes =
                original.getResourceAsStream("/" + original.getName().replace('.', '/') + ".class")) {
            return bytes == null
                    ? original
                    : MethodHandles.lookup()
                            .defineHiddenClass(bytes.readAllBytes(), true)
                            .lookupClass();
        } catch (IOException | IllegalAccessException | LinkageError e) {
            return original; // It gives the same results, only more slowly.
        }
    }
}

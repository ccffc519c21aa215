package dev.hexpulse.cli;

import dev.hexpulse.client.internal.BotCalls;
import java.util.HashSet;
import java.util.Optional;
import java.util.Set;
import java.util.function.Supplier;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/** Keeps a bot's {@code System.exit} from passing for the end of a command. Ctrl-C is left alone. */
final class ExitGuard {
    private static final Pattern JDK = Pattern.compile("(java|javax|jdk|sun)\\..*");

    private ExitGuard() {}

    static <T> T during(Terminal terminal, Supplier<T> command) {
        Set<Thread> bystanders = new HashSet<>(Thread.getAllStackTraces().keySet());
        bystanders.remove(Thread.currentThread());
        Thread hook = new Thread(() -> blame(terminal, bystanders), "hexpulse-exit");
        Runtime.getRuntime().addShutdownHook(hook);
        try {
            return command.get();
        } finally {
            remove(hook);
        }
    }

    private static boolean remove(Thread hook) {
        try {
            return Runtime.getRuntime().removeShutdownHook(hook);
        } catch (IllegalStateException shuttingDown) {
            return false;
        }
    }

    private static void blame(Terminal terminal, Set<Thread> bystanders) {
        Thread.getAllStackTraces().forEach((thread, stack) -> {
            Optional<BotCalls.Call> call = BotCalls.running().stream()
                    .filter(running -> running.thread().equals(thread))
                    .findFirst();
            if (isExiting(stack) && (call.isPresent() || !bystanders.contains(thread))) {
                String when = call.or(BotCalls::last)
                        .map(last -> "on turn " + last.turn())
                        .orElse("before its first turn");
                terminal.message("error: the bot called System.exit " + when + place(stack)
                        + "; let it return or throw instead");
                // Only a halt can replace the status that the bot asked for.
                Runtime.getRuntime().halt(1);
            }
        });
    }

    private static boolean isExiting(StackTraceElement[] stack) {
        return Stream.of(stack)
                .anyMatch(frame -> frame.getClassName().equals(Runtime.class.getName())
                        && frame.getMethodName().equals("exit"));
    }

    /** Names the innermost frame that is not the JDK's, to go into a sentence. */
    static String place(StackTraceElement[] stack) {
        return Stream.of(stack)
                .filter(frame -> !JDK.matcher(frame.getClassName()).matches())
                .findFirst()
                .map(frame -> ", at " + frame)
                .orElse("");
    }
}

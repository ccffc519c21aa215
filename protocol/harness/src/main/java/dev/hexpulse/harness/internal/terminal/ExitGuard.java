package dev.hexpulse.harness.internal.terminal;

import dev.hexpulse.harness.internal.invocation.BotCall;
import dev.hexpulse.harness.internal.invocation.GuardedBot;
import dev.hexpulse.harness.internal.invocation.StackFrames;
import dev.hexpulse.harness.internal.process.ChildProcess;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.Supplier;
import java.util.stream.Stream;

/** Reports a bot's call of {@code System.exit} as an error, so that it does not look like the command's normal end. */
public final class ExitGuard {
    private ExitGuard() {}

    /** Runs a command under guard. */
    public static <T> T during(Terminal terminal, Supplier<T> command) {
        Set<Thread> bystanders = ConcurrentHashMap.newKeySet();
        bystanders.addAll(Thread.getAllStackTraces().keySet());
        bystanders.remove(Thread.currentThread());
        Thread hook = new Thread(() -> blame(terminal, bystanders), "hexpulse-exit");
        Runtime.getRuntime().addShutdownHook(hook);
        try {
            return command.get();
        } finally {
            // After Ctrl-C the hook runs anyway, and must not take the command's own exit for a bot's.
            bystanders.add(Thread.currentThread());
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
            List<BotCall> calls = GuardedBot.latestCalls();
            Optional<BotCall> call = calls.stream()
                    .filter(running -> running.isRunning() && running.thread().equals(thread))
                    .findFirst();
            if (isExiting(stack) && (call.isPresent() || !bystanders.contains(thread))) {
                String when = call.or(() -> calls.stream().reduce((earlier, later) -> later))
                        .map(last -> "on turn " + last.turn())
                        .orElse("before its first turn");
                terminal.message("error: the bot called System.exit " + when + StackFrames.innermost(stack)
                        + "; let it return or throw instead");
                ChildProcess.endAll();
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
}

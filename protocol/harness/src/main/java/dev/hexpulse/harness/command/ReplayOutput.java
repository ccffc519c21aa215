package dev.hexpulse.harness.command;

import java.io.Closeable;
import java.io.UncheckedIOException;
import java.util.function.Consumer;

/**
 * Takes the lines of a replay, without line ends. If a line cannot be written, it throws {@link UncheckedIOException}.
 */
public interface ReplayOutput extends Consumer<String>, Closeable {}

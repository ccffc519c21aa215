package dev.hexpulse.harness.internal.own;

import dev.hexpulse.harness.game.Strategy;
import dev.hexpulse.harness.internal.match.GameSpec;
import dev.hexpulse.harness.internal.roster.BotCatalog;
import dev.hexpulse.harness.internal.transcript.TranscriptWriter;
import dev.hexpulse.harness.wire.Notation;
import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/**
 * A user's game as its commands see it.
 *
 * @param notation null if it keeps no transcripts
 * @param headlines null unless {@code simulate --json} starts with a verdict; then the first team's figures that it
 *     repeats
 * @param <V> what a seat sees
 * @param <A> what it answers
 */
public record OwnGame<V, A>(
        GameSpec<V, A> spec,
        BotCatalog<Strategy<V, A>> roster,
        Lineup lineup,
        @Nullable Notation<V, A> notation,
        List<OwnOutput<V, A>> outputs,
        @Nullable List<String> headlines) {
    /**
     * How a round is filled.
     *
     * @param opponent the bot for the teams that the user has not named; null for the registered ones in turn
     * @param counts the only numbers of teams that the game takes; empty for its whole range
     * @param teamsFlags the names of the flag that sets that number
     */
    public record Lineup(@Nullable String opponent, List<Integer> counts, List<String> teamsFlags) {}

    /** Opens a transcript; null if no file is named. */
    @Nullable
    TranscriptWriter<V, A> transcribe(@Nullable Path file) throws IOException {
        return file == null ? null : new TranscriptWriter<>(file, spec.name(), Objects.requireNonNull(notation));
    }
}

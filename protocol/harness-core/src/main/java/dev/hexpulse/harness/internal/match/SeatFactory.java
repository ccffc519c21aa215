package dev.hexpulse.harness.internal.match;

import dev.hexpulse.harness.game.Strategy;
import dev.hexpulse.harness.game.TurnGame;
import dev.hexpulse.harness.internal.process.GuestInvitation;
import dev.hexpulse.harness.internal.process.ProgramBot;
import dev.hexpulse.harness.internal.process.ProgramCommand;
import dev.hexpulse.harness.internal.transcript.TranscriptWriter;
import dev.hexpulse.harness.picture.Drawing;
import dev.hexpulse.harness.wire.Host;
import java.io.IOException;
import java.io.OutputStream;
import java.time.Duration;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.concurrent.atomic.AtomicLong;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/**
 * Fills the seats of one round of a user's game: with a bot in Java, a program on its standard input, or a guest on the
 * game's wire.
 */
final class SeatFactory<V, A> implements MatchLoop.Seating<V, A> {
    /** What a program gets on top of its first turn, unless the game has its own rule for that. */
    private static final Duration TIME_TO_START = Duration.ofSeconds(5);

    private static final AtomicLong MATCHES = new AtomicLong();

    private final long number = MATCHES.incrementAndGet();
    private final GameSpec<V, A> game;
    private final MatchConfig<Strategy<V, A>> fixture;
    private final @Nullable MatchFilmer film;
    private final Consumer<String> announcer;

    SeatFactory(
            GameSpec<V, A> game,
            MatchConfig<Strategy<V, A>> fixture,
            @Nullable MatchFilmer film,
            Consumer<String> announcer) {
        this.game = game;
        this.fixture = fixture;
        this.film = film;
        this.announcer = announcer;
    }

    @Override
    public Optional<SeatedBot<V, A>> fill(int seat, int team) throws IOException {
        Participant<Strategy<V, A>> entrant = fixture.teams().get(team);
        Consumer<Drawing> easel = film == null ? null : film.easelOf(team);
        Duration limit = Objects.requireNonNullElse(fixture.thinkTime(), game.thinkTime());
        if (entrant instanceof Participant.Coded<Strategy<V, A>> coded) {
            return Optional.of(new StrategySeat<>(
                    entrant,
                    () -> coded.bots().apply(JavaSport.botSeed(fixture.seed(), seat)),
                    fixture.thinkTime() == null ? null : limits(limit, Duration.ZERO),
                    () -> {},
                    easel));
        }
        ProgramCommand program = ((Participant.External<Strategy<V, A>>) entrant).program();
        OutputStream log = fixture.audience().logs().open("seat-" + seat + "-" + entrant.name());
        Host<V, A> host = game.host();
        if (host == null) {
            ProgramBot<V, A> bot = new ProgramBot<>(program, Objects.requireNonNull(game.text()), log, easel != null);
            return Optional.of(new StrategySeat<>(entrant, () -> bot, limits(limit, TIME_TO_START), bot, easel));
        }
        GuestInvitation visit = new GuestInvitation(
                program, fixture.seed() + "-" + ProcessHandle.current().pid() + "-" + number, log, announcer);
        try {
            return Optional.of(new GuestSeat<>(entrant, host.seat(visit), visit, limits(limit, Duration.ZERO)));
        } catch (IOException | RuntimeException e) {
            visit.close();
            throw e;
        }
    }

    private StrategySeat.Limits limits(Duration limit, Duration toStart) {
        Duration first = game.firstThinkTime();
        return new StrategySeat.Limits(
                first == null ? limit.plus(toStart) : Collections.max(List.of(first, limit)), limit);
    }

    /** Writes down what the seats of the first team see and answer. */
    MatchLoop.Witness<V, A> transcribing(TurnGame<V, A> match, TranscriptWriter<V, A> transcript) {
        Map<Integer, TranscriptWriter<V, A>.Track> tracks = new HashMap<>();
        return (seat, turn, view) -> {
            if (match.team(seat) != 0) {
                return answer -> {};
            }
            TranscriptWriter<V, A>.Track track = tracks.computeIfAbsent(
                    seat,
                    key -> transcript.open(
                            seat, fixture.teams().get(0).name(), JavaSport.botSeed(fixture.seed(), seat)));
            track.saw(turn, view);
            return track::answered;
        };
    }
}

package dev.hexpulse.harness.internal.oldreferee;

import dev.hexpulse.harness.internal.identity.ProgramFiles;
import dev.hexpulse.harness.internal.identity.RefereeVersions;
import dev.hexpulse.harness.internal.match.RoundRecord;
import dev.hexpulse.harness.internal.match.TeamCount;
import dev.hexpulse.harness.internal.process.ProgramCommand;
import dev.hexpulse.harness.internal.referee.ContestReferee;
import dev.hexpulse.harness.internal.referee.OutputLimits;
import dev.hexpulse.harness.internal.referee.PipedProgram;
import dev.hexpulse.harness.internal.referee.RefereeChannel;
import dev.hexpulse.harness.internal.referee.RefereeProfile;
import dev.hexpulse.harness.internal.referee.RefereeRound;
import dev.hexpulse.harness.internal.referee.RefereeTimes;
import dev.hexpulse.harness.internal.referee.RelayedSeats;
import dev.hexpulse.harness.internal.results.TournamentSetup;
import dev.hexpulse.harness.internal.transcript.RefereeKind;
import dev.hexpulse.harness.internal.transcript.TranscriptWriter;
import dev.hexpulse.json.internal.JsonOutput;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.time.Duration;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** A referee with cg-brutaltester's old protocol. It is started once for each round, and the harness runs the bots. */
public final class OldReferee implements ContestReferee {
    /** The protocol has one digit for a seat. */
    public static final TeamCount SEATS = new TeamCount(1, 2, 10, List.of());

    /** A bot's time for a turn, unless the user sets one. The protocol has no limits of its own. */
    public static final Duration USUAL_THINK_TIME = Duration.ofSeconds(1);

    private static final OutputLimits LIMITS = new OutputLimits(1 << 20, 0);

    private final ProgramCommand command;
    private final Duration thinkTime;
    private final RefereeTimes times;
    private final RefereeProfile profile;
    private @Nullable Boolean takesASeed;

    /** Takes the fingerprint of the referee's code. In its command, <code>{seed}</code> stands for the seed. */
    public OldReferee(ProgramCommand command, int seats, Duration thinkTime, RefereeTimes times) throws IOException {
        this.command = command;
        this.thinkTime = thinkTime;
        this.times = times;
        profile = new RefereeProfile(RefereeKind.OLD, seats, ProgramFiles.ofReferee(command));
    }

    @Override
    public RefereeProfile profile() {
        return profile;
    }

    @Override
    public void writeRules(JsonOutput rules) {
        times.writeTo(rules.field(TournamentSetup.REFEREE, RefereeVersions.hashOf(profile.code()))
                .field("thinkMillis", thinkTime.toMillis()));
    }

    @Override
    public RoundRecord play(RefereeRound round) throws IOException, InterruptedException {
        String start = (takesASeed() ? "###Seed " + round.seed() + "\n" : "") + "###Start " + profile.seats() + "\n";
        ByteArrayOutputStream errors = new ByteArrayOutputStream();
        try (PipedProgram referee = new PipedProgram(withSeed(round.seed()), Map.of());
                RelayedSeats bots = new RelayedSeats(round, LIMITS);
                RefereeChannel channel =
                        new RefereeChannel(referee, round, bots, times.stretched(times.round()), bytes -> {
                            if (errors.size() < TranscriptWriter.MAX_TEXT) {
                                errors.writeBytes(bytes);
                            }
                        })) {
            channel.send(start);
            return new OldProtocolRound(round, channel, errors, bots, thinkTime, times).play();
        }
    }

    private ProgramCommand withSeed(long seed) {
        return new ProgramCommand(command.words().stream()
                .map(word -> word.replace("{seed}", Long.toString(seed)))
                .toList());
    }

    private synchronized boolean takesASeed() throws IOException, InterruptedException {
        if (takesASeed == null) {
            takesASeed = OldProtocolProbe.takesASeed(withSeed(1));
        }
        return takesASeed;
    }

    @Override
    public synchronized List<String> warnings() {
        return Boolean.FALSE.equals(takesASeed) && withSeed(1).equals(command)
                ? List.of("The referee does not take ###Seed, so " + NOT_PAIRED)
                : List.of();
    }
}

package dev.hexpulse.examples.datspulse;

import dev.hexpulse.simulator.map.MapStyle;
import dev.hexpulse.simulator.match.Match;
import dev.hexpulse.simulator.match.MatchResult;
import java.util.concurrent.TimeUnit;
import java.util.stream.IntStream;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.BenchmarkMode;
import org.openjdk.jmh.annotations.Mode;
import org.openjdk.jmh.annotations.OutputTimeUnit;
import org.openjdk.jmh.annotations.Param;
import org.openjdk.jmh.annotations.Scope;
import org.openjdk.jmh.annotations.State;

/** A whole round of seven foragers on one thread: the map, the referee, every reply and every bot. */
@State(Scope.Benchmark)
@BenchmarkMode(Mode.SingleShotTime)
@OutputTimeUnit(TimeUnit.MILLISECONDS)
public class RoundBenchmark {
    @Param({"SCATTERED", "BLOTCHED", "SYMMETRIC"})
    public MapStyle map;

    private long seed;

    /** Plays the next seed. */
    @Benchmark
    public MatchResult sevenForagers() {
        Match.Builder match = Match.builder().map(map).seed(++seed);
        IntStream.range(0, 7).forEach(team -> match.team("forager", Forager::new));
        return match.build().play();
    }
}

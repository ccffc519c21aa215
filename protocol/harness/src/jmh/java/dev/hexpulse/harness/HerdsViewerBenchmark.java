package dev.hexpulse.harness;

import dev.hexpulse.testing.PageMeter;
import java.io.IOException;
import java.util.concurrent.TimeUnit;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.BenchmarkMode;
import org.openjdk.jmh.annotations.Mode;
import org.openjdk.jmh.annotations.OutputTimeUnit;

/** The page of a game with 200 restless pieces on 5,041 squares, whose sight is given cell by cell. */
@BenchmarkMode(Mode.SingleShotTime)
@OutputTimeUnit(TimeUnit.SECONDS)
public class HerdsViewerBenchmark {
    /** Reports as {@link PageMeter} does. */
    @Benchmark
    public void page() throws IOException {
        PageMeter.report(
                "200 pieces",
                page -> Run.of(
                                Auction.harness(start -> new Herds(start, 71, 200))::execute,
                                "simulate --turns 300 --page",
                                page)
                        .succeeded());
    }
}

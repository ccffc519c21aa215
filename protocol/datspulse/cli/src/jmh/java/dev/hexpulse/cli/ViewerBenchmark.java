package dev.hexpulse.cli;

import dev.hexpulse.testing.PageMeter;
import java.io.IOException;
import java.util.Collections;
import java.util.concurrent.TimeUnit;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.BenchmarkMode;
import org.openjdk.jmh.annotations.Mode;
import org.openjdk.jmh.annotations.OutputTimeUnit;
import org.openjdk.jmh.annotations.Param;
import org.openjdk.jmh.annotations.Scope;
import org.openjdk.jmh.annotations.State;

/** The page of a 300-turn round in headless Chromium, without a graphics card. */
@State(Scope.Benchmark)
@BenchmarkMode(Mode.SingleShotTime)
@OutputTimeUnit(TimeUnit.SECONDS)
public class ViewerBenchmark {
    @Param({"7", "70"})
    public int teams;

    /** Reports the page's size, the time until it shows, and the time for each turn while the slider is dragged. */
    @Benchmark
    public void page() throws IOException {
        PageMeter.report(
                teams + " teams",
                page -> Run.of(
                        "simulate",
                        "--bots",
                        String.join(",", Collections.nCopies(teams, "explorer")),
                        "--page",
                        page));
    }
}

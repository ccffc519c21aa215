package dev.hexpulse.pathfinding;

import dev.hexpulse.hexgrid.Hex;
import java.io.BufferedReader;
import java.io.File;
import java.io.IOException;
import java.lang.management.ClassLoadingMXBean;
import java.lang.management.ManagementFactory;
import java.lang.management.ThreadMXBean;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.concurrent.TimeUnit;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.BenchmarkMode;
import org.openjdk.jmh.annotations.OutputTimeUnit;

/** The first route of a fresh JVM, on 91 hexes: loading, linking, the grid, the costs and the search. */
@BenchmarkMode(Mode.SingleShotTime)
@OutputTimeUnit(TimeUnit.SECONDS)
public class FirstRouteBenchmark {
    /** The program that is measured. Like a user's, it has a lambda. */
    public static final class Fresh {
        private Fresh() {}

        /** Prints the microseconds of CPU and the classes that the route took, and its cost. */
        public static void main(String[] args) {
            ThreadMXBean thread = ManagementFactory.getThreadMXBean();
            ClassLoadingMXBean loading = ManagementFactory.getClassLoadingMXBean();
            long classes = loading.getTotalLoadedClassCount();
            long nanos = thread.getCurrentThreadCpuTime();
            CostMap<Hex> costs = CostMap.of(Grids.hexagon(Hex.ORIGIN, 5), hex -> hex.q() == 0 ? 2 : 1);
            int steps = Pathfinder.on(costs)
                    .find(new Hex(-5, 0), new Hex(5, 0))
                    .route()
                    .orElseThrow()
                    .steps()
                    .size();
            System.out.println((thread.getCurrentThreadCpuTime() - nanos) / 1000);
            System.out.println(loading.getTotalLoadedClassCount() - classes);
            System.out.println(steps);
        }
    }

    /** Reports the median of 21 processes. */
    @Benchmark
    public void firstRoute() throws IOException {
        List<long[]> runs = new ArrayList<>();
        for (int run = 0; run < 21; run++) {
            Process process = new ProcessBuilder(
                            Path.of(System.getProperty("java.home"), "bin", "java")
                                    .toString(),
                            "-cp",
                            Stream.of(Hex.class, Grids.class, Fresh.class)
                                    .map(type -> type.getProtectionDomain()
                                            .getCodeSource()
                                            .getLocation()
                                            .getPath())
                                    .collect(Collectors.joining(File.pathSeparator)),
                            Fresh.class.getName())
                    .start();
            try (BufferedReader out = process.inputReader()) {
                runs.add(out.lines().mapToLong(Long::parseLong).toArray());
            }
        }
        runs.sort(Comparator.comparingLong(run -> run[0]));
        System.out.printf("first route: %.1f ms of CPU, %d classes%n", runs.get(10)[0] / 1e3, runs.get(10)[1]);
    }
}

package dev.hexpulse.pathfinding;

import dev.hexpulse.hexgrid.Hex;
import java.io.BufferedReader;
import java.io.File;
import java.io.IOException;
import java.net.URISyntaxException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.concurrent.TimeUnit;
import java.util.function.ToIntFunction;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.BenchmarkMode;
import org.openjdk.jmh.annotations.Mode;
import org.openjdk.jmh.annotations.OutputTimeUnit;

/** The first route of a fresh JVM, on 91 hexes: loading from a jar, linking, the grid, the costs and the search. */
@BenchmarkMode(Mode.SingleShotTime)
@OutputTimeUnit(TimeUnit.SECONDS)
public class FirstRouteBenchmark {
    /** The program that is measured. Like a user's it has a lambda, and the first in a JVM is slow. */
    public static final class Fresh {
        private Fresh() {}

        /** Prints a line before the route, and one with its microseconds after it. */
        public static void main(String[] args) {
            if (Boolean.getBoolean("usedLambda")) {
                ToIntFunction<String> earlier = text -> text.length() + 1;
                System.err.println(earlier.applyAsInt(""));
            }
            System.out.println("start");
            long nanos = System.nanoTime();
            CostMap<Hex> costs = CostMap.of(Grids.hexagon(Hex.ORIGIN, 5), hex -> hex.q() == 0 ? 2 : 1);
            List<Hex> steps = Pathfinder.on(costs)
                    .find(new Hex(-5, 0), new Hex(5, 0))
                    .route()
                    .orElseThrow()
                    .steps();
            System.out.println(steps.size() == 10 ? (System.nanoTime() - nanos) / 1000 : -1);
        }
    }

    /** Reports the median of 21 processes, and the classes that a route loads. */
    @Benchmark
    public void firstRoute() throws IOException, URISyntaxException {
        Path folder = Files.createTempDirectory("first-route");
        List<String> jars = new ArrayList<>();
        for (Class<?> type : List.of(Fresh.class, Hex.class, Grids.class)) {
            Path code = Path.of(
                    type.getProtectionDomain().getCodeSource().getLocation().toURI());
            Path jar = Files.isDirectory(code) ? folder.resolve(jars.size() + ".jar") : code;
            if (Files.isDirectory(code)) {
                java.util.spi.ToolProvider.findFirst("jar")
                        .orElseThrow()
                        .run(System.out, System.err, "cf", jar.toString(), "-C", code.toString(), "dev");
                jar.toFile().deleteOnExit();
            }
            jars.add(jar.toString());
        }
        for (String used : List.of("-DusedLambda=false", "-DusedLambda=true")) {
            long[] micros = new long[21];
            for (int run = 0; run < micros.length; run++) {
                micros[run] = Long.parseLong(run(jars, used, "-Xshare:auto").get(1));
            }
            Arrays.sort(micros);
            long classes = run(jars, used, "-verbose:class").stream()
                    .dropWhile(line -> !line.equals("start"))
                    .skip(1)
                    .takeWhile(line -> line.startsWith("["))
                    .count();
            System.out.printf("first route, %s: %.1f ms, %d classes%n", used, micros[10] / 1e3, classes);
        }
    }

    private static List<String> run(List<String> jars, String used, String flag) throws IOException {
        String java = Path.of(System.getProperty("java.home"), "bin", "java").toString();
        Process process = new ProcessBuilder(
                        java, used, flag, "-cp", String.join(File.pathSeparator, jars), Fresh.class.getName())
                .start();
        try (BufferedReader out = process.inputReader()) {
            return out.lines().toList();
        }
    }
}

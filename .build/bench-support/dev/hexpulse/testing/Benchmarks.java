package dev.hexpulse.testing;

import java.util.Collection;
import java.util.List;
import org.openjdk.jmh.infra.BenchmarkParams;
import org.openjdk.jmh.results.RunResult;
import org.openjdk.jmh.runner.NoBenchmarksException;
import org.openjdk.jmh.runner.Runner;
import org.openjdk.jmh.runner.options.CommandLineOptions;
import org.openjdk.jmh.runner.options.OptionsBuilder;
import org.openjdk.jmh.runner.options.TimeValue;

/** Runs a module's JMH benchmarks, and then sets each against the one of its class whose name starts with "peer". */
public final class Benchmarks {
    private Benchmarks() {}

    /** Takes JMH's own arguments. */
    public static void main(String[] args) throws Exception {
        CommandLineOptions given = new CommandLineOptions(args);
        Collection<RunResult> results;
        try {
            results = new Runner(new OptionsBuilder()
                            .parent(given)
                            .forks(given.getForkCount().orElse(2))
                            .warmupIterations(given.getWarmupIterations().orElse(3))
                            .warmupTime(given.getWarmupTime().orElse(TimeValue.seconds(1)))
                            .measurementIterations(
                                    given.getMeasurementIterations().orElse(4))
                            .measurementTime(given.getMeasurementTime().orElse(TimeValue.seconds(1)))
                            .jvmArgsPrepend(
                                    "-Dhexpulse.shared=" + System.getProperty("hexpulse.shared"),
                                    "-Xms3g",
                                    "-Xmx3g",
                                    "-XX:+AlwaysPreTouch",
                                    "-Djol.magicFieldOffset=true",
                                    "-Djdk.attach.allowAttachSelf")
                            .shouldFailOnError(true)
                            .build())
                    .run();
        } catch (NoBenchmarksException e) {
            return; // The pattern is meant for another module.
        }
        for (RunResult peer : results) {
            for (RunResult ours : results) {
                if (isPeer(peer) && !isPeer(ours) && group(peer).equals(group(ours))) {
                    double ratio = peer.getPrimaryResult().getScore()
                            / ours.getPrimaryResult().getScore();
                    System.out.printf("%s %s: %.3g times as fast as %s%n", group(ours), name(ours), ratio, name(peer));
                }
            }
        }
    }

    private static boolean isPeer(RunResult result) {
        return name(result).startsWith("peer");
    }

    private static String name(RunResult result) {
        return result.getPrimaryResult().getLabel();
    }

    private static String group(RunResult result) {
        BenchmarkParams params = result.getParams();
        List<String> path = List.of(params.getBenchmark().split("\\."));
        return path.get(path.size() - 2)
                + params.getParamsKeys().stream().map(params::getParam).toList();
    }
}

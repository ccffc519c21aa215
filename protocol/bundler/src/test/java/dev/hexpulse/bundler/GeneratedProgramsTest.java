package dev.hexpulse.bundler;

import static org.assertj.core.api.Assertions.assertThat;

import dev.hexpulse.bundler.generator.GeneratedProgram;
import dev.hexpulse.testing.Ran;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.CleanupMode;
import org.junit.jupiter.api.io.TempDir;

/** For a long run, give {@code -Pslow -Dprograms=2000}, and perhaps {@code -DfirstSeed=N}. */
class GeneratedProgramsTest {
    private static final int PROGRAMS = Integer.getInteger("programs", 36);
    private static final int FIRST_SEED = Integer.getInteger("firstSeed", 5);
    private static final String THROWS = "throws ";
    private static final int BATCH = 50;
    private static final int MOST_REPAIRS = 200;

    @TempDir(cleanup = CleanupMode.ON_SUCCESS)
    Path folder;

    private final List<String> differences = new ArrayList<>();
    private int compared;
    private int tracedValues;

    @Test
    @Tag("slow")
    void aBundlePrintsTheTraceOfItsSourcesPlainAndMinified() throws Exception {
        check(1, 4);
    }

    @Test
    @Tag("slow")
    void soDoDozensMore() throws Exception {
        check(FIRST_SEED, PROGRAMS);
    }

    private void check(int firstSeed, int count) throws Exception {
        int end = firstSeed + count;
        for (int seed = firstSeed; seed < end; seed += BATCH) {
            compare(IntStream.range(seed, Math.min(end, seed + BATCH))
                    .mapToObj(GeneratedProgram::new)
                    .toList());
        }
        assertThat(differences).as("programs in %s", folder).isEmpty();
        System.out.println(compared + " programs agree, on " + tracedValues + " traced values");
        assertThat(compared).as("the programs that run to their end").isGreaterThan(count * 9 / 10);
        assertThat(tracedValues).as("the programs do something").isGreaterThan(20 * count);
    }

    private void compare(List<GeneratedProgram> programs) throws Exception {
        Compilation originals = compileWithRepairs(programs);
        Map<String, String> expected = new TreeMap<>();
        Map<String, String> bundles = new TreeMap<>();
        for (GeneratedProgram program : programs) {
            String trace = traceOf(originals, program.mainClass());
            if (trace.startsWith(THROWS)) {
                // Constructors can call each other without end, and some method references fail to link.
                continue;
            }
            compared++;
            tracedValues += trace.split(" ").length;
            Workspace workspace = new Workspace(folder.resolve(program.rootPackage())).write(program.sources());
            for (String form : List.of("plain", "minified")) {
                String name = program.rootPackage() + form;
                Ran ran = form.equals("plain")
                        ? workspace.bundle(program.mainClass())
                        : workspace.bundle(program.mainClass(), "--minify");
                if (ran.status() == 0) {
                    expected.put(name, trace);
                    bundles.put(name + "/Player.java", "package " + name + ";" + workspace.bundled());
                } else {
                    differences.add(name + ": " + ran.err() + "\n");
                }
            }
        }
        Compilation bundled = new Compilation(bundles);
        expected.forEach((name, trace) -> {
            String actual = traceOf(bundled, name + ".Player");
            if (!actual.equals(trace)) {
                differences.add(name + " prints\n" + actual + "\ninstead of\n" + trace + "\n");
            }
        });
    }

    private static String traceOf(Compilation compilation, String mainClass) {
        try {
            return compilation.run(mainClass);
        } catch (ReflectiveOperationException e) {
            return THROWS + (e.getCause() == null ? e : e.getCause()).getClass();
        }
    }

    private static Compilation compileWithRepairs(List<GeneratedProgram> programs) {
        List<GeneratedProgram> broken = programs;
        for (int repairs = 0; ; repairs++) {
            Map<String, String> sources = new TreeMap<>();
            broken.forEach(program -> sources.putAll(program.sources()));
            Compilation compilation = new Compilation(sources);
            if (compilation.problems.isEmpty() && broken.size() == programs.size()) {
                return compilation;
            }
            assertThat(repairs)
                    .as("repairs, with %s left", compilation.problems)
                    .isLessThan(MOST_REPAIRS);
            // After a cycle the compiler reports false errors in all files.
            List<Compilation.Problem> cycles = compilation.problems.stream()
                    .filter(problem -> problem.message().startsWith("cyclic inheritance"))
                    .toList();
            Map<String, List<Integer>> lines = (cycles.isEmpty() ? compilation.problems : cycles)
                    .stream()
                            .collect(Collectors.groupingBy(
                                    Compilation.Problem::file,
                                    Collectors.mapping(Compilation.Problem::line, Collectors.toList())));
            List<GeneratedProgram> repaired = new ArrayList<>();
            for (GeneratedProgram program : broken) {
                List<String> files = program.sources().keySet().stream()
                        .filter(lines::containsKey)
                        .toList();
                files.forEach(file -> program.simplify(file, lines.get(file)));
                if (!files.isEmpty()) {
                    repaired.add(program);
                }
            }
            broken = repaired.isEmpty() ? programs : repaired;
        }
    }
}

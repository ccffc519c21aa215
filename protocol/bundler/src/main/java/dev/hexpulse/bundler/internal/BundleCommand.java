package dev.hexpulse.bundler.internal;

import dev.hexpulse.bundler.internal.analysis.EntryPoint;
import dev.hexpulse.bundler.internal.analysis.Javac;
import dev.hexpulse.bundler.internal.analysis.Program;
import dev.hexpulse.bundler.internal.analysis.ReachableCode;
import dev.hexpulse.bundler.internal.output.Bundle;
import dev.hexpulse.bundler.internal.output.BundlePrinter;
import dev.hexpulse.bundler.internal.output.BundleVerifier;
import dev.hexpulse.bundler.internal.source.BotSources;
import dev.hexpulse.bundler.internal.source.BundleException;
import dev.hexpulse.bundler.internal.source.Source;
import java.io.PrintStream;
import java.io.PrintWriter;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.concurrent.Callable;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import picocli.CommandLine;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** The flags, and the order of the steps. */
@Command(name = "java -jar bundler.jar", description = "Makes one source file of a bot and what it uses of Hexpulse.")
public final class BundleCommand implements Callable<Integer> {
    private static final int LARGEST_LISTED = 12;
    private static final int ERRORS_LISTED = 10;
    private static final int OLDEST_RELEASE = 8;
    private static final int SDK_RELEASE = 17;
    private static final int CODINGAME_RELEASE = 21;
    private static final int RUNNING_RELEASE = Runtime.version().feature();

    @Parameters(arity = "1..*", paramLabel = "DIR", description = "The folders with the bot's sources.")
    List<Path> folders = List.of();

    @Option(names = "--main", required = true, paramLabel = "CLASS", description = "The class with the main method.")
    String main = "";

    @Option(
            names = "--out",
            required = true,
            paramLabel = "FILE",
            description = "The file to write. A class with the file's name starts the bot.")
    Path out = Path.of("");

    @Option(
            names = "--limit",
            paramLabel = "N",
            description = "The most characters that the file may have. Default: 100000.")
    int limit = 100_000;

    @Option(names = "--minify", description = "Shortens your own code too, even if it would fit.")
    boolean minify;

    @Option(
            names = "--release",
            paramLabel = "N",
            description = "The contest's Java version. Default: 21, or this JDK's version if that is older.")
    int release = Math.min(CODINGAME_RELEASE, RUNNING_RELEASE);

    @Option(
            names = "--encoding",
            paramLabel = "NAME",
            description = "The encoding of your sources, such as windows-1251. Default: UTF-8.")
    String encoding = StandardCharsets.UTF_8.name();

    @Option(
            names = {"-h", "--help"},
            usageHelp = true,
            description = "Shows this help.")
    boolean help;

    private final PrintStream results;
    private final PrintStream log;

    private BundleCommand(PrintStream results, PrintStream log) {
        this.results = results;
        this.log = log;
    }

    /** Returns the exit status. */
    public static int execute(PrintStream out, PrintStream err, String... args) {
        return new CommandLine(new BundleCommand(out, err))
                .setOut(new PrintWriter(out, true, Charset.defaultCharset()))
                .setExpandAtFiles(false)
                .setParameterExceptionHandler((e, given) -> wrongUsage(err, e.getMessage() + "; see --help"))
                .execute(args);
    }

    private static int wrongUsage(PrintStream err, String message) {
        err.println("error: " + message);
        return 2;
    }

    @Override
    public Integer call() {
        if (release < OLDEST_RELEASE || release > RUNNING_RELEASE) {
            return wrongUsage(
                    log,
                    "--release " + release + ": this JDK can check Java " + OLDEST_RELEASE + " to " + RUNNING_RELEASE
                            + "; choose one of those, or run the bundler on another JDK");
        }
        Charset charset;
        try {
            charset = Charset.forName(encoding);
        } catch (IllegalArgumentException e) {
            return wrongUsage(
                    log, "--encoding " + encoding + ": there is no such encoding; an example is windows-1251");
        }
        return FailureHandler.run(() -> bundle(charset), log);
    }

    private int bundle(Charset charset) throws BundleException {
        BundleFile.requireReplaceable(out);
        BotSources sources = BotSources.select(folders, charset, main, this::warn);
        try (Javac javac = new Javac(sources.files(), release)) {
            requireCompiles(javac.errors(), sources);
            Program program = new Program(javac);
            ReachableCode code = ReachableCode.of(program, EntryPoint.find(program, sources.mainClass()));
            code.reachability().reflection().warnings().forEach(this::warn);
            Bundle bundle = printWithinLimit(code);
            BundleVerifier.verify(code, bundle, release);
            BundleFile.write(out, bundle.text());
            results.printf(
                    Locale.ROOT,
                    "%s: %,d of %,d characters%n",
                    out,
                    bundle.text().length(),
                    limit);
        }
        return 0;
    }

    private void warn(String message) {
        log.println("warning: " + message);
    }

    private void requireCompiles(List<String> errors, BotSources sources) throws BundleException {
        if (errors.isEmpty()) {
            return;
        }
        if (release < SDK_RELEASE && !sources.files().stream().allMatch(Source::isUsers)) {
            throw new BundleException(
                    "the bot uses Hexpulse, which needs Java " + SDK_RELEASE + ", but --release is " + release);
        }
        String heading = "the bot does not compile";
        List<String> causes = sources.missingImports();
        if (release < RUNNING_RELEASE) {
            try (Javac newest = new Javac(sources.files(), RUNNING_RELEASE)) {
                if (newest.errors().isEmpty()) {
                    heading = "the bot needs a newer Java than " + release
                            + "; if the contest has one, give it with --release";
                    causes = List.of();
                }
            }
        }
        throw new BundleException(heading + "\n"
                + Stream.concat(causes.stream(), errors.stream())
                        .limit(ERRORS_LISTED)
                        .collect(Collectors.joining("\n")));
    }

    private Bundle printWithinLimit(ReachableCode code) throws BundleException {
        String launcher = String.valueOf(out.getFileName()).replaceFirst("\\.java$", "");
        Bundle bundle = BundlePrinter.print(code, launcher, minify);
        if (bundle.text().length() > limit && !minify) {
            bundle = BundlePrinter.print(code, launcher, true);
        }
        if (bundle.text().length() > limit) {
            throw new BundleException(String.format(
                    Locale.ROOT,
                    "even shortened, the bundle has %,d characters, and the limit is %,d. The largest parts are:%n%s",
                    bundle.text().length(),
                    limit,
                    bundle.largest(LARGEST_LISTED)));
        }
        return bundle;
    }
}

package dev.hexpulse.bundler.internal;

import java.io.IOException;
import java.io.PrintStream;
import java.io.PrintWriter;
import java.nio.charset.Charset;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.concurrent.Callable;
import picocli.CommandLine;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** The flags, and the order of the steps. */
@Command(name = "java -jar bundler.jar", description = "Makes one source file of a bot and what it uses of Hexpulse.")
public final class BundleCommand implements Callable<Integer> {
    private static final int LARGEST_LISTED = 12;

    @Parameters(arity = "1..*", paramLabel = "DIR", description = "The folders with the bot's sources.")
    List<Path> folders = List.of();

    @Option(names = "--main", required = true, paramLabel = "CLASS", description = "The class with the main method.")
    String main = "";

    @Option(
            names = "--out",
            required = true,
            paramLabel = "FILE",
            description = "The file to write. A class of its name starts the bot.")
    Path out = Path.of("");

    @Option(names = "--limit", paramLabel = "N", description = "The most characters. Default: 100000.")
    int limit = 100_000;

    @Option(names = "--minify", description = "Shortens your own code too, even if it would fit.")
    boolean minify;

    @Option(
            names = {"-h", "--help"},
            usageHelp = true,
            description = "Shows this help.")
    boolean help;

    private final PrintStream results;

    private BundleCommand(PrintStream results) {
        this.results = results;
    }

    /** Returns the exit status. */
    public static int execute(PrintStream out, PrintStream err, String... args) {
        return new CommandLine(new BundleCommand(out))
                .setOut(new PrintWriter(out, true, Charset.defaultCharset()))
                .setExpandAtFiles(false)
                .setParameterExceptionHandler((e, given) -> {
                    err.println("error: " + e.getMessage() + "; see --help");
                    return 2;
                })
                .setExecutionExceptionHandler((e, command, parsed) -> {
                    if (!(e instanceof IOException)) {
                        throw e;
                    }
                    err.println("error: " + e.getMessage());
                    return 1;
                })
                .execute(args);
    }

    @Override
    public Integer call() throws IOException {
        BundleFile.requireReplaceable(out);
        Program program = Program.of(Sources.read(folders), main);
        Liveness live = new Liveness(program);
        String launcher = String.valueOf(out.getFileName()).replaceFirst("\\.java$", "");
        Bundle bundle = Bundle.of(program, live, launcher, minify);
        if (bundle.text().length() > limit && !minify) {
            bundle = Bundle.of(program, live, launcher, true);
        }
        if (bundle.text().length() > limit) {
            throw new IOException(String.format(
                    Locale.ROOT,
                    "even shortened, the bundle has %,d characters, and the limit is %,d. The largest parts are:%n%s",
                    bundle.text().length(),
                    limit,
                    bundle.largest(LARGEST_LISTED)));
        }
        Javac.requireCompiles(bundle.text());
        BundleFile.write(out, bundle.text());
        results.printf(
                Locale.ROOT, "%s: %,d of %,d characters%n", out, bundle.text().length(), limit);
        return 0;
    }
}

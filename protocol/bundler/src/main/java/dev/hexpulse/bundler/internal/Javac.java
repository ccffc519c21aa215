package dev.hexpulse.bundler.internal;

import com.sun.source.util.JavacTask;
import java.io.IOException;
import java.io.OutputStream;
import java.io.Writer;
import java.net.URI;
import java.nio.charset.StandardCharsets;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import javax.tools.Diagnostic;
import javax.tools.DiagnosticCollector;
import javax.tools.FileObject;
import javax.tools.ForwardingJavaFileManager;
import javax.tools.JavaCompiler;
import javax.tools.JavaFileManager;
import javax.tools.JavaFileObject;
import javax.tools.SimpleJavaFileObject;
import javax.tools.StandardJavaFileManager;
import javax.tools.StandardLocation;

/** Runs the JDK's compiler in memory, with nothing on its class path. */
final class Javac {
    private static final int MOST_ERRORS = 10;

    private final DiagnosticCollector<JavaFileObject> diagnostics = new DiagnosticCollector<>();
    final JavacTask task;

    Javac(List<Source> sources) throws IOException {
        JavaCompiler compiler = javax.tools.ToolProvider.getSystemJavaCompiler();
        StandardJavaFileManager standard = compiler.getStandardFileManager(null, Locale.ROOT, StandardCharsets.UTF_8);
        standard.setLocation(StandardLocation.CLASS_PATH, List.of());
        JavaFileManager files = new ForwardingJavaFileManager<JavaFileManager>(standard) {
            @Override
            public JavaFileObject getJavaFileForOutput(
                    Location location, String name, JavaFileObject.Kind kind, FileObject sibling) {
                return new SimpleJavaFileObject(URI.create("nowhere:///"), kind) {
                    @Override
                    public OutputStream openOutputStream() {
                        return OutputStream.nullOutputStream();
                    }
                };
            }
        };
        task = (JavacTask) compiler.getTask(
                Writer.nullWriter(), files, diagnostics, List.of("-proc:none", "-nowarn"), null, sources);
    }

    static void requireCompiles(String bundle) throws IOException {
        Javac javac = new Javac(List.of(new Source("the bundle", bundle, true)));
        javac.task.call();
        javac.requireNoError(
                "the bundle does not compile although its sources do, which is a fault of the bundler; nothing was"
                        + " written");
    }

    /** A missing import causes many other errors, so then only imports are listed. */
    void requireNoError(String otherwise) throws IOException {
        Set<String> errors = new LinkedHashSet<>();
        Set<String> imports = new LinkedHashSet<>();
        for (Diagnostic<? extends JavaFileObject> error : diagnostics.getDiagnostics()) {
            if (error.getKind() == Diagnostic.Kind.ERROR
                    && error.getSource() instanceof Source source
                    && error.getPosition() >= 0) {
                int at = (int) error.getPosition();
                String place = source.label + ":" + error.getLineNumber() + ": ";
                Matcher statement =
                        Pattern.compile("import\\s+(static\\s+)?([^;]*);").matcher(source.text);
                while (statement.find() && error.getCode().matches(".*(doesnt.exist|cant.resolve).*")) {
                    if (statement.start() <= at && at < statement.end()) {
                        imports.add(place + "there is no source for the import " + statement.group(2)
                                + "; name its folder too, or do without it");
                    }
                }
                errors.add(place + error.getMessage(Locale.ROOT).replaceAll("\\s*\n\\s*", "; "));
            } else if (error.getKind() == Diagnostic.Kind.ERROR) {
                errors.add(error.getMessage(Locale.ROOT));
            }
        }
        if (!errors.isEmpty()) {
            throw new IOException(otherwise + "\n"
                    + (imports.isEmpty() ? errors : imports)
                            .stream().limit(MOST_ERRORS).collect(Collectors.joining("\n")));
        }
    }
}

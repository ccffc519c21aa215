package dev.hexpulse.bundler.internal.analysis;

import com.sun.source.tree.CompilationUnitTree;
import com.sun.source.tree.ImportTree;
import com.sun.source.util.JavacTask;
import com.sun.source.util.SourcePositions;
import com.sun.source.util.Trees;
import dev.hexpulse.bundler.internal.source.BotSources;
import dev.hexpulse.bundler.internal.source.Source;
import java.io.IOException;
import java.io.OutputStream;
import java.io.UncheckedIOException;
import java.io.Writer;
import java.net.URI;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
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
import javax.tools.ToolProvider;

/** One run of the JDK's compiler, in memory and with an empty class path. */
public final class Javac implements AutoCloseable {
    private final DiagnosticCollector<JavaFileObject> diagnostics = new DiagnosticCollector<>();
    private final Map<URI, Source> sources = new HashMap<>();
    private final StandardJavaFileManager files;
    final JavacTask task;
    final List<CompilationUnitTree> units = new ArrayList<>();

    /** Parses the sources for a Java release and resolves their names. {@link #errors} tells whether that worked. */
    public Javac(List<Source> all, int release) {
        List<JavaFileObject> inputs = new ArrayList<>();
        for (Source source : all) {
            inputs.add(new Input(sources.size(), source));
            sources.put(inputs.get(inputs.size() - 1).toUri(), source);
        }
        List<String> options = new ArrayList<>(List.of("-proc:none", "-nowarn", "-Xlint:none"));
        if (release != Runtime.version().feature()) {
            options.addAll(List.of("--release", String.valueOf(release)));
        }
        JavaCompiler compiler = ToolProvider.getSystemJavaCompiler();
        files = compiler.getStandardFileManager(null, Locale.ROOT, StandardCharsets.UTF_8);
        try {
            files.setLocation(StandardLocation.CLASS_PATH, List.of());
            task = (JavacTask)
                    compiler.getTask(Writer.nullWriter(), new NoOutput(files), diagnostics, options, null, inputs);
            task.parse().forEach(units::add);
            if (errors().isEmpty()) {
                task.analyze();
            }
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    /** Generates class files and discards them, which finds errors such as "code too large". It ends the analysis. */
    public void generate() {
        try {
            task.generate();
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    Source sourceOf(CompilationUnitTree unit) {
        return Objects.requireNonNull(sources.get(unit.getSourceFile().toUri()));
    }

    /** Returns one line for each error so far. A missing import causes many others, so then only imports are listed. */
    public List<String> errors() {
        List<String> errors = new ArrayList<>();
        List<String> imports = new ArrayList<>();
        for (Diagnostic<? extends JavaFileObject> error : diagnostics.getDiagnostics()) {
            if (error.getKind() != Diagnostic.Kind.ERROR) {
                continue;
            }
            String message = error.getMessage(Locale.ROOT).replaceAll("\\s*\n\\s*", "; ");
            if (error.getSource() instanceof Input input && error.getPosition() >= 0) {
                errors.add(input.source.place(error.getPosition()) + ": " + message);
                if (error.getCode().matches(".*(doesnt.exist|cant.resolve).*")) {
                    imports.addAll(importsAt(input.source, error.getPosition()));
                }
            } else {
                errors.add(message);
            }
        }
        return (imports.isEmpty() ? errors : imports).stream().distinct().toList();
    }

    private List<String> importsAt(Source source, long position) {
        SourcePositions positions = Trees.instance(task).getSourcePositions();
        List<String> found = new ArrayList<>();
        for (CompilationUnitTree unit : units) {
            for (ImportTree statement : sourceOf(unit).equals(source) ? unit.getImports() : List.<ImportTree>of()) {
                if (positions.getStartPosition(unit, statement) <= position
                        && position < positions.getEndPosition(unit, statement)) {
                    found.add(BotSources.missingImport(
                            source, position, String.valueOf(statement.getQualifiedIdentifier())));
                }
            }
        }
        return found;
    }

    @Override
    public void close() {
        try {
            files.close();
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    private static final class Input extends SimpleJavaFileObject {
        final Source source;

        Input(int number, Source source) {
            super(URI.create("source:///" + number), Kind.SOURCE);
            this.source = source;
        }

        @Override
        public CharSequence getCharContent(boolean ignoreEncodingErrors) {
            return source.text();
        }

        /** A public class may stand in a file of any name. */
        @Override
        public boolean isNameCompatible(String simpleName, Kind kind) {
            return !simpleName.endsWith("-info");
        }
    }

    private static final class NoOutput extends ForwardingJavaFileManager<JavaFileManager> {
        NoOutput(JavaFileManager files) {
            super(files);
        }

        @Override
        public JavaFileObject getJavaFileForOutput(
                Location location, String name, JavaFileObject.Kind kind, FileObject sibling) {
            return new SimpleJavaFileObject(URI.create("discarded:///"), kind) {
                @Override
                public OutputStream openOutputStream() {
                    return OutputStream.nullOutputStream();
                }
            };
        }
    }
}

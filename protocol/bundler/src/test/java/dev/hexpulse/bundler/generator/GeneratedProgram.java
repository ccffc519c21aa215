package dev.hexpulse.bundler.generator;

import java.util.ArrayList;
import java.util.Collection;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;

/**
 * A random program that prints a trace of all that it runs.
 *
 * <p>The generator does not know Java's rules for access and scope. It writes code that is likely to compile, and
 * {@link #simplify} takes out each line that the compiler refuses. So the programs include legal cases that nobody
 * thought of.
 */
public final class GeneratedProgram {
    private static final String TRACE = """
            public class Trace {
                private static int depth;
                public static boolean enter(int id) { log(id); return depth < 3 && ++depth > 0; }
                public static void leave() { depth--; }
                public static int log(Object value) {
                    System.out.print(value.toString().replaceAll(".*@.*", "object") + " ");
                    return 7;
                }
            }""".replace("\n", " ");

    private final String rootPackage;
    private final String mainClass;
    private final Map<String, Block> files = new TreeMap<>();

    /** Programs of different seeds have different packages, so that they can be compiled together. */
    public GeneratedProgram(long seed) {
        Choices choose = new Choices(seed);
        rootPackage = "seed" + seed;
        List<GeneratedType> types = TypeGenerator.generate(choose, rootPackage);
        for (GeneratedType type : types) {
            if (type.outer == null) {
                Block file = newFile(type.packageName, type.name);
                new DeclarationWriter(choose, new StatementWriter(choose, types, file.nest("", ""))).write(file, type);
            }
        }
        String name = choose.of("Main", "Player");
        mainClass = rootPackage + "." + name;
        Block file = newFile(rootPackage, name);
        StatementWriter statements = new StatementWriter(choose, types, file.nest("", ""));
        Block main = file.nest("} }", "public class " + name + " { public static void main(String[] args) {");
        for (String packageName :
                types.stream().map(type -> type.packageName).distinct().toList()) {
            addDriver(choose, types, packageName);
            main.line(packageName + ".Driver.run();");
        }
        for (int left = choose.below(10); left > 0; left--) {
            statements.statement(main, List.of(), 0);
        }
        newFile(rootPackage, "Trace").line(TRACE);
    }

    /** Adds a class that uses the types of its package, whose package-private members no other package reaches. */
    private void addDriver(Choices choose, List<GeneratedType> types, String packageName) {
        Block file = newFile(packageName, "Driver");
        List<GeneratedType> used = types.stream()
                .filter(type -> type.packageName.equals(packageName) || choose.percent(30))
                .toList();
        StatementWriter statements = new StatementWriter(choose, used, file.nest("", ""));
        Block run = file.nest("} }", "public class Driver { public static void run() {");
        for (int left = 3 + choose.below(10); left > 0; left--) {
            statements.statement(run, List.of(), 0);
        }
    }

    private Block newFile(String packageName, String type) {
        Block file = new Block("", "package " + packageName + "; import " + rootPackage + ".Trace;");
        files.put(packageName.replace('.', '/') + "/" + type + ".java", file);
        return file;
    }

    /** Returns the full name of the class to start. */
    public String mainClass() {
        return mainClass;
    }

    /** Returns the package that contains all its others. */
    public String rootPackage() {
        return rootPackage;
    }

    /** Returns the text of each file by its path. */
    public Map<String, String> sources() {
        Map<String, String> sources = new TreeMap<>();
        files.forEach((path, file) -> {
            StringBuilder text = new StringBuilder();
            file.print(text, new ArrayList<>());
            sources.put(path, text.toString());
        });
        return sources;
    }

    /** Simplifies or removes some lines of a file, which count from 1. */
    public void simplify(String path, Collection<Integer> lines) {
        List<Block> owners = new ArrayList<>();
        files.get(path).print(new StringBuilder(), owners);
        lines.stream().map(line -> owners.get(line - 1)).distinct().forEach(Block::simplify);
    }
}

package dev.hexpulse.harness.internal.tuning;

import dev.hexpulse.harness.internal.match.BotVariant;
import dev.hexpulse.harness.internal.sources.JavaSource;
import dev.hexpulse.harness.internal.sources.KnobCall;
import dev.hexpulse.harness.internal.sources.SourceEdit;
import dev.hexpulse.harness.internal.sources.SourceTree;
import dev.hexpulse.harness.internal.usage.UsageException;
import dev.hexpulse.json.internal.Excerpt;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;

/** Makes a tuned bot's values the defaults of its knobs in its Java sources. Where it is unsure, it writes nothing. */
public final class KnobWriter {
    /** The bundler's shortened names of classes are no longer than this. */
    private static final int SHORTENED_NAME = 3;

    private final Path root;
    private final List<KnobDeclaration> declarations;

    /** The knobs that the bot was entered with other values for, as in {@code mine:guards=6}, are written too. */
    private final Map<String, Double> entered = new LinkedHashMap<>();

    /**
     * Checks now that the knobs can be written, so that a long search does not end in a refusal.
     *
     * @param root a folder of sources, or one file
     * @param declarations the calls that the bot has made
     */
    public KnobWriter(Path root, List<KnobDeclaration> declarations, List<String> searched) throws IOException {
        this.root = root;
        this.declarations = declarations;
        declarations.stream()
                .filter(knob -> knob.value() != knob.declared().start()
                        && !knob.declared().isBudget())
                .forEach(knob -> entered.put(knob.name(), knob.value()));
        Set<String> names = new LinkedHashSet<>(searched);
        names.addAll(entered.keySet());
        SourceTree sources = SourceTree.read(root);
        for (String name : names) {
            for (KnobCall call : callsOf(name, sources)) {
                JavaSource file = call.editTo("0", sources).file();
                Path real = file.path().toRealPath();
                UsageException.require(
                        Files.isWritable(real) && Files.isWritable(real.resolveSibling(".")),
                        file.path() + " cannot be written; check its permissions and those of its folder");
            }
        }
    }

    /** Writes all values or none, and returns a line for each change. It reads the sources anew. */
    List<String> write(Map<String, Double> best) throws IOException {
        Map<String, Double> values = new LinkedHashMap<>(entered);
        values.putAll(best);
        try {
            SourceTree sources = SourceTree.read(root);
            List<SourceEdit> edits = new ArrayList<>();
            List<String> changes = new ArrayList<>();
            values.forEach((name, value) -> {
                for (KnobCall call : callsOf(name, sources)) {
                    UsageException.require(
                            call.allows(value), call.place() + ": the range of " + name + " lacks the new value");
                    String number = BotVariant.text(value);
                    SourceEdit edit =
                            call.editTo(call.isWhole() || number.contains(".") ? number : number + ".0", sources);
                    if (!call.hasDefault(value, sources)) {
                        edits.add(edit);
                        changes.add(edit.place() + ": " + name + " was "
                                + Excerpt.of(edit.oldText().replaceAll("\\s+", " ")) + ", and is now "
                                + edit.newText());
                    }
                }
            });
            SourceEdit.applyAll(edits);
            return List.copyOf(changes);
        } catch (IOException | UsageException e) {
            String settings = new BotVariant("", values).toString().substring(1);
            throw new IOException("the better values " + settings + " were not written: " + e.getMessage(), e);
        }
    }

    /** Returns the calls in the sources that the tuned bot has made for one knob, and no other bot's. */
    private Set<KnobCall> callsOf(String name, SourceTree sources) {
        Map<String, List<KnobDeclaration>> byClass = declarations.stream()
                .filter(knob -> knob.name().equals(name))
                .collect(Collectors.groupingBy(
                        knob -> knob.caller().replaceAll("\\$\\d+(?=\\$|$)", ""),
                        LinkedHashMap::new,
                        Collectors.toList()));
        UsageException.require(
                !byClass.isEmpty(),
                "--write changes calls of Knob, but " + name
                        + " is a placeholder in the command; declare it with Knob, or leave out --write");
        List<KnobCall> named = sources.knobCalls(name);
        Set<KnobCall> calls = new LinkedHashSet<>();
        byClass.forEach((caller, made) -> calls.addAll(choose(named, caller, made)));
        return calls;
    }

    private List<KnobCall> choose(List<KnobCall> named, String caller, List<KnobDeclaration> made) {
        String name = made.get(0).name();
        List<KnobCall> calls = named.stream().filter(call -> call.isIn(caller)).toList();
        boolean isShortened = calls.isEmpty() && caller.split("\\$", -1)[0].length() <= SHORTENED_NAME;
        if (isShortened || calls.size() > made.size() || files(calls) > 1) {
            List<KnobCall> fitting = (isShortened ? named : calls)
                    .stream()
                            .filter(call -> made.stream().anyMatch(knob -> call.canBe(knob.declared())))
                            .toList();
            calls = fitting.isEmpty() ? calls : fitting;
        }
        UsageException.require(
                !calls.isEmpty() && !made.get(0).declared().isBudget(),
                root + " has no call Knob.whole(\"" + name + "\", ...) or Knob.real(\"" + name
                        + "\", ...) in the class "
                        + Excerpt.of(caller) + ", which reads that knob; give --write the bot's sources, or leave the"
                        + " knob out by naming the others with --knob");
        UsageException.require(
                calls.size() <= made.size() && files(calls) == 1,
                "the knob " + name + " could be any of "
                        + calls.stream().map(KnobCall::place).collect(Collectors.joining(", "))
                        + "; give --write only the tuned bot's folder or file, or rename one of these knobs");
        return calls;
    }

    private static long files(List<KnobCall> calls) {
        return calls.stream().map(KnobCall::file).distinct().count();
    }
}

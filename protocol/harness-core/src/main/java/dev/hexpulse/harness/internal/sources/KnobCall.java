package dev.hexpulse.harness.internal.sources;

import dev.hexpulse.harness.internal.knobs.KnobContext;
import dev.hexpulse.harness.internal.sources.JavaLexer.Lexeme;
import dev.hexpulse.harness.internal.usage.UsageException;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** One call of {@code Knob.whole} or {@code Knob.real} in a source file. Two are equal if they are the same call. */
public final class KnobCall {
    private static final Set<String> CASTS = Set.of("int", "long", "float", "double");

    private final String name;
    private final boolean isWhole;
    private final String packageName;
    private final List<String> classes;
    private final TokenSpan defaultValue;
    private final TokenSpan low;
    private final TokenSpan high;

    /** Takes the named classes around the call from the outside in, and its four arguments. */
    KnobCall(String name, boolean isWhole, String packageName, List<String> classes, List<TokenSpan> arguments) {
        this.name = name;
        this.isWhole = isWhole;
        this.packageName = packageName;
        this.classes = classes;
        defaultValue = arguments.get(1);
        low = arguments.get(2);
        high = arguments.get(3);
    }

    /** Returns the knob's name. */
    public String name() {
        return name;
    }

    /** Tells whether it calls {@code Knob.whole}. */
    public boolean isWhole() {
        return isWhole;
    }

    /** Returns the file that it is in. */
    public JavaSource file() {
        return defaultValue.file();
    }

    /** Returns the file and line of its default. */
    public String place() {
        return defaultValue.replacedBy("").place();
    }

    /** Tells whether it is in the class of this binary name. In a bundle that has no package, and maybe a wrapper. */
    public boolean isIn(String binaryName) {
        int dot = binaryName.lastIndexOf('.');
        List<String> names = Stream.of(binaryName.substring(dot + 1).split("\\$\\d*", -1))
                .filter(part -> !part.isEmpty())
                .toList();
        if (dot >= 0) {
            return ascii(packageName).equals(ascii(binaryName.substring(0, dot))) && isNested(names);
        }
        return isNested(names)
                || (names.size() > 1 && names.get(0).endsWith("_") && isNested(names.subList(1, names.size())));
    }

    private boolean isNested(List<String> names) {
        return ascii(String.join(".", names)).equals(ascii(String.join(".", classes)));
    }

    /** The source's encoding is not known, so letters beyond ASCII cannot be compared. */
    private static String ascii(String name) {
        return name.replaceAll("[^ -~]+", "?");
    }

    /** Tells whether a running bot can have got this range from this call. Only literals are compared. */
    public boolean canBe(KnobContext.Range knob) {
        return isWhole == knob.isWhole()
                && defaultValue.number().orElse(knob.start()) == knob.start()
                && low.number().orElse(knob.low()) == knob.low()
                && high.number().orElse(knob.high()) == knob.high();
    }

    /** Tells whether the call can take this default, as far as its literals show. */
    public boolean allows(double value) {
        return low.number().orElse(value) <= value
                && value <= high.number().orElse(value)
                && (!isWhole || value == Math.rint(value));
    }

    /** Tells whether its default is this number already, as a literal or as a constant that is one. */
    public boolean hasDefault(double value, SourceTree sources) {
        return constant(sources).map(SourceConstant::value).orElse(defaultValue).number().stream()
                .anyMatch(number -> number == value);
    }

    /**
     * Returns the edit that makes a literal the default. A named constant gets it if nothing else uses that constant.
     * Otherwise the literal replaces the argument, since the search has changed only the knob.
     *
     * @throws UsageException if the default depends on a variable, so that one number cannot replace it
     */
    public SourceEdit editTo(String literal, SourceTree sources) {
        Optional<SourceConstant> own = constant(sources)
                .filter(constant -> constant.type().equals(isWhole ? "int" : "double")
                        && constant.value().number().isPresent()
                        && !constant.value().hasComment()
                        && isUsedOnce(constant, sources));
        if (own.isPresent()) {
            return own.get().value().replacedBy(literal);
        }
        UsageException.require(
                !defaultValue.hasComment()
                        && IntStream.range(defaultValue.first(), defaultValue.end())
                                .allMatch(this::isFixed),
                place() + ": the default of " + name + " has a variable, a call or a comment in it, which --write would"
                        + " remove; write a number there");
        return defaultValue.replacedBy(literal);
    }

    private String lastName() {
        return file().token(defaultValue.end() - 1);
    }

    /** Returns the constant that is the whole default, if only one has that name. */
    private Optional<SourceConstant> constant(SourceTree sources) {
        if (!defaultValue.tokens().stream()
                .allMatch(token -> token.isName() || token.text().equals("."))) {
            return Optional.empty();
        }
        List<SourceConstant> near = SourceConstant.declaredIn(file(), lastName());
        List<SourceConstant> found =
                near.isEmpty() || defaultValue.tokens().size() > 1 ? constantsNamed(lastName(), sources) : near;
        return found.size() == 1 ? Optional.of(found.get(0)) : Optional.empty();
    }

    private static List<SourceConstant> constantsNamed(String name, SourceTree sources) {
        return sources.files.stream()
                .flatMap(file -> SourceConstant.declaredIn(file, name).stream())
                .toList();
    }

    private boolean isUsedOnce(SourceConstant constant, SourceTree sources) {
        JavaSource home = constant.value().file();
        long mentions = (constant.isPrivate() ? List.of(home) : sources.files)
                .stream()
                        .flatMap(file -> file.tokens.stream())
                        .filter(token -> token.text().equals(lastName()))
                        .count();
        return mentions == 2 && (constant.isPrivate() ? home.equals(file()) : sources.isFolder);
    }

    /** Tells whether a token of the default is the same for every bot and on every turn. */
    private boolean isFixed(int at) {
        Lexeme token = file().tokens.get(at);
        String next = file().token(at + 1);
        if (!token.isName() || CASTS.contains(token.text())) {
            return true;
        } else if (next.equals(".")) {
            return Character.isUpperCase(token.text().charAt(0));
        }
        return !next.equals("(")
                && (token.text().matches("[A-Z][A-Z\\d_]*")
                        || SourceConstant.declaredIn(file(), token.text()).stream()
                                .anyMatch(constant -> constant.value().number().isPresent()));
    }

    @Override
    public boolean equals(@Nullable Object other) {
        return other instanceof KnobCall call && call.defaultValue.equals(defaultValue);
    }

    @Override
    public int hashCode() {
        return Objects.hashCode(defaultValue);
    }
}

import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.regex.MatchResult;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import tools.jackson.databind.json.JsonMapper;

/**
 * Lays the manual out for Maven's site plugin. Whatever the README leads to becomes a page, the names of exported types
 * lead to the Javadoc, and each section goes into the index of the search.
 */
final class Staging {
    private static final Pattern LINK_OR_TYPE =
            Pattern.compile("(!?\\[(?:[^]`]|`[^`]*`)*])\\(([^)#]*)(#[^)]*)?\\)|`(\\w*)[^`]*`");
    private static final Pattern MENU = Pattern.compile("(?m)^- \\*\\*(.*?):\\*\\*(.*(?:\n  .*)*)");
    private static final Pattern ITEM = Pattern.compile("\\[([^]]*)]\\(([^)]*)\\)");
    private static final Pattern TYPE = Pattern.compile(
            "(?s)class=\"col-first[^>]*><a href=\"([^\"]*)\"[^>]*>([\\w.]+)</a>.*?class=\"block\">(.*?)</div>");
    private static final String SEARCH_LIBRARY = "/META-INF/resources/webjars/lunr/2.3.9/lunr.min.js";

    /** One hit of the search. Its id is its address. */
    public record Section(String id, String title, String text) {}

    private final Path root;
    private final Path staged;
    private final Deque<Path> waiting = new ArrayDeque<>();
    private final Set<Path> known = new HashSet<>();
    private final Map<String, List<String>> javadocOfType = new HashMap<>();
    private final List<Section> sections = new ArrayList<>();

    private Staging(Path root, Path staged) {
        this.root = root;
        this.staged = staged;
    }

    /** Takes the project's root, the site with the Javadoc in it, and the folder to fill. */
    public static void main(String[] args) throws IOException {
        new Staging(Path.of(args[0]).toRealPath(), Path.of(args[2])).run(Path.of(args[1]));
    }

    private void run(Path site) throws IOException {
        readTypes(site.resolve("apidocs/allclasses-index.html"));
        write(
                "site.xml",
                Files.readString(root.resolve(".build/site/site.xml"))
                        .replaceFirst("<!--.*-->", Matcher.quoteReplacement(menus())));
        address(root.resolve("README.md"));
        while (!waiting.isEmpty()) {
            stage(waiting.remove());
        }
        write(
                "resources/js/sections.js",
                "globalThis.SECTIONS = " + new JsonMapper().writeValueAsString(sections) + ";");
        try (InputStream library = Staging.class.getResourceAsStream(SEARCH_LIBRARY)) {
            Files.write(place("resources/js/lunr.js"), library.readAllBytes());
        }
        for (String file : List.of("resources/js/search.js", "resources/css/site.css")) {
            write(file, Files.readString(root.resolve(".build/site").resolve(file)));
        }
    }

    private void readTypes(Path allClasses) throws IOException {
        Set<String> ofExamples;
        try (Stream<Path> files = Files.walk(root.resolve("examples"))) {
            ofExamples = files.map(file -> file.getFileName().toString()).collect(Collectors.toSet());
        }
        for (Matcher type = TYPE.matcher(Files.readString(allClasses)); type.find(); ) {
            String address = "apidocs/" + type.group(1);
            sections.add(new Section(
                    address,
                    type.group(2) + " (Javadoc)",
                    type.group(3).replaceAll("<[^>]*>", "").replaceAll("\\s+", " ")));
            // A name that an example has too could mean either.
            if (!ofExamples.contains(type.group(2) + ".java")) {
                javadocOfType
                        .computeIfAbsent(type.group(2), name -> new ArrayList<>())
                        .add(address);
            }
        }
        if (sections.isEmpty()) {
            throw new IOException(allClasses + " lists no type; its layout may have changed with the JDK");
        }
    }

    private String menus() throws IOException {
        return MENU.matcher(Files.readString(root.resolve("README.md"))
                        .replace("\r", "")
                        .replaceFirst("(?s).*## Manual", ""))
                .results()
                .map(menu -> ITEM.matcher(menu.group(2))
                        .results()
                        .map(item -> "<item name=\"%s\" href=\"%s\"/>"
                                .formatted(item.group(1), address(root.resolve(item.group(2)))))
                        .collect(Collectors.joining("", "<menu name=\"" + menu.group(1) + "\">", "</menu>")))
                .collect(Collectors.joining());
    }

    /** Returns where a file of the project is on the site, and sees to it that it gets there. */
    private String address(Path linked) {
        Path file = (Files.isDirectory(linked) ? linked.resolve("README.md") : linked).normalize();
        if (known.add(file)) {
            waiting.add(file);
        }
        String name = root.relativize(file).toString().replace('\\', '/').replaceFirst("^docs/", "");
        if (name.startsWith("images/")) {
            return name;
        }
        return name.replaceFirst("^README", "index")
                        .replaceAll("/README|\\.md$|/src/.*(?=/)", "")
                        .replaceAll("[/.]", "-")
                + ".html";
    }

    private void stage(Path file) throws IOException {
        String address = address(file);
        if (address.startsWith("images/")) {
            Files.write(place("resources/" + address), Files.readAllBytes(file));
            return;
        }
        String text = Files.readString(file);
        String name = file.getFileName().toString();
        write(
                "markdown/" + address.replaceFirst("html$", "md"),
                name.endsWith(".md")
                        ? page(file, text)
                        : "# %s\n\n`%s`\n\n````%s\n%s````\n"
                                .formatted(name, root.relativize(file), name.replaceFirst("^[^.]*\\.?", ""), text));
    }

    private String page(Path file, String markdown) {
        StringBuilder page = new StringBuilder();
        String title = markdown.lines().findFirst().orElseThrow().substring(2);
        boolean inCode = false;
        // The README places its picture with HTML; the page about the viewer brings that along.
        for (String line :
                markdown.replace("src=\"docs/images/", "src=\"images/").lines().toList()) {
            inCode ^= line.startsWith("```");
            if (!inCode && line.startsWith("#")) {
                String heading = line.replaceAll("^#+ |`", "");
                // The plugin spells anchors in a way of its own, so the usual ones are added.
                String anchor = heading.toLowerCase(Locale.ROOT)
                        .replaceAll("[^\\w -]", "")
                        .replace(' ', '-');
                page.append(line).append("<a id=\"").append(anchor).append("\"></a>\n");
                sections.add(new Section(
                        address(file) + "#" + anchor, heading.equals(title) ? title : title + ": " + heading, ""));
            } else {
                page.append(
                                inCode
                                        ? line
                                        : LINK_OR_TYPE
                                                .matcher(line)
                                                .replaceAll(match -> Matcher.quoteReplacement(relink(file, match))))
                        .append('\n');
                Section last = sections.remove(sections.size() - 1);
                String words = line.replaceAll("]\\([^)]*\\)|^(```|<img |<br ).*|[`*\\[]|---", "")
                        .replace('|', ' ');
                sections.add(new Section(last.id(), last.title(), (last.text() + " " + words).strip()));
            }
        }
        return page.toString();
    }

    private String relink(Path page, MatchResult match) {
        if (match.group(1) == null) {
            List<String> types = javadocOfType.getOrDefault(match.group(4), List.of());
            return types.size() == 1 ? "[" + match.group() + "](" + types.get(0) + ")" : match.group();
        }
        String target = match.group(2);
        return target.isEmpty() || target.contains(":")
                ? match.group()
                : match.group(1) + "(" + address(page.resolveSibling(target)) + Objects.toString(match.group(3), "")
                        + ")";
    }

    private void write(String name, String text) throws IOException {
        Files.writeString(place(name), text);
    }

    private Path place(String name) throws IOException {
        Path file = staged.resolve(name);
        Files.createDirectories(file.getParent());
        return file;
    }
}

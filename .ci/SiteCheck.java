import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/**
 * Fails if a page of the site's manual, or the Javadoc's overview, has a dead link or loads anything from a network.
 */
final class SiteCheck {
    private static final Pattern LINK = Pattern.compile("<(\\w+) (?:[^>]* )?(?:href|src)=\"([^\"#]*)#?([^\"]*)\"");

    private SiteCheck() {}

    public static void main(String[] args) throws IOException {
        Path site = Path.of(args[0]);
        List<Path> pages = new ArrayList<>(List.of(site.resolve("apidocs/index.html"), site.resolve("index.html")));
        try (Stream<Path> files = Files.list(site)) {
            files.filter(file -> file.toString().endsWith(".html")).forEach(pages::add);
        }
        List<String> faults = new ArrayList<>();
        for (Path page : pages) {
            for (Matcher link = LINK.matcher(Files.readString(page)); link.find(); ) {
                if (!works(page, link.group(1), link.group(2), link.group(3))) {
                    faults.add(site.relativize(page) + ": " + link.group());
                }
            }
        }
        faults.forEach(System.err::println);
        System.exit(faults.isEmpty() ? 0 : 1);
    }

    private static boolean works(Path page, String tag, String address, String anchor) throws IOException {
        if (address.contains(":")) {
            return tag.equals("a") || address.startsWith("data:");
        }
        Path target = address.isEmpty() ? page : page.resolveSibling(address);
        return Files.isRegularFile(target)
                && (anchor.isEmpty() || Files.readString(target).contains("id=\"" + anchor + "\""));
    }
}

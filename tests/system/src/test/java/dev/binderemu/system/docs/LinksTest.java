package dev.binderemu.system.docs;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.net.URI;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class LinksTest {
    private static final Path REPOSITORY = Path.of("../..").toAbsolutePath().normalize();
    private static final Set<String> NOT_SOURCE = Set.of("target", "build", ".git", ".gradle", ".idea");

    /** A file of the manual, named from the top of the repository. The look-behind leaves out parts of URLs. */
    private static final Pattern DOCS_PATH =
            Pattern.compile("(?<![\\w/.-])(?:\\.\\./)*(docs/[\\w/-]+\\.\\w+(?:#[\\w-]+)?)");

    @Test
    void everyRelativeLinkLeadsToAFileAndAHeading() throws IOException {
        assertThat(sources(REPOSITORY)).contains(REPOSITORY.resolve("docs/guides/first-test.md"));
        assertThat(brokenLinks(REPOSITORY)).isEmpty();
    }

    @Test
    void everyPathIntoTheManualExists() throws IOException {
        assertThat(brokenDocsPaths(REPOSITORY)).isEmpty();
    }

    @Test
    void aMissingFileHeadingOrImageIsReported(@TempDir Path root) throws IOException {
        Files.writeString(root.resolve("b.md"), "# A driver's `limits`\n# Twice\n# Twice\n```sh\n# comment\n```\n");
        Files.writeString(root.resolve("a.md"), """
                # Top
                [ok](b.md#a-drivers-limits) [ok](b.md#twice-1) [ok](#top) [ok](https://example.com/x) `[code](no.md)`
                [file](c.md) [on two
                lines](b.md#comment) ![image](d.png) [heading](#bottom)
                """);

        assertThat(brokenLinks(root))
                .containsExactly("a.md: c.md", "a.md: b.md#comment", "a.md: d.png", "a.md: #bottom");
    }

    @Test
    void aMissingPageThatSourceNamesIsReported(@TempDir Path root) throws IOException {
        Path gone = Path.of("docs", "gone.md");
        Files.writeString(root.resolve("A.java"), "// See " + gone + ". Or see https://example.com/docs/other.md.");

        assertThat(brokenDocsPaths(root)).containsExactly("A.java: " + gone);
    }

    private static List<String> brokenLinks(Path root) throws IOException {
        List<String> broken = new ArrayList<>();
        for (Path file : sources(root)) {
            if (isMarkdown(file)) {
                for (String link : MarkdownPage.parse(Files.readString(file)).links) {
                    if (!leadsSomewhere(file, link)) {
                        broken.add(root.relativize(file) + ": " + link);
                    }
                }
            }
        }
        return broken;
    }

    private static List<String> brokenDocsPaths(Path root) throws IOException {
        List<String> broken = new ArrayList<>();
        for (Path file : sources(root)) {
            // Unlike readString, this accepts the files that are not text.
            Matcher path = DOCS_PATH.matcher(new String(Files.readAllBytes(file), UTF_8));
            while (path.find()) {
                if (!leadsSomewhere(root.resolve("README.md"), path.group(1))) {
                    broken.add(root.relativize(file) + ": " + path.group(1));
                }
            }
        }
        return broken;
    }

    private static boolean leadsSomewhere(Path page, String link) throws IOException {
        URI uri = URI.create(link);
        if (uri.isAbsolute()) {
            return true;
        }
        Path target = uri.getPath().isEmpty() ? page : page.resolveSibling(uri.getPath());
        if (!Files.exists(target)) {
            return false;
        }
        return uri.getFragment() == null
                || !isMarkdown(target)
                || MarkdownPage.parse(Files.readString(target)).anchors.contains(uri.getFragment());
    }

    private static boolean isMarkdown(Path file) {
        return file.toString().endsWith(".md");
    }

    /** This does not ask git, so that it also works in an unpacked archive of the sources. */
    private static List<Path> sources(Path folder) throws IOException {
        List<Path> files = new ArrayList<>();
        try (Stream<Path> entries = Files.list(folder)) {
            for (Path entry : entries.sorted().toList()) {
                if (Files.isRegularFile(entry)) {
                    files.add(entry);
                } else if (Files.isDirectory(entry)
                        && !NOT_SOURCE.contains(entry.getFileName().toString())) {
                    files.addAll(sources(entry));
                }
            }
        }
        return files;
    }
}

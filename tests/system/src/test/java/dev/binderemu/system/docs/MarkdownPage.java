package dev.binderemu.system.docs;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import org.commonmark.node.AbstractVisitor;
import org.commonmark.node.Code;
import org.commonmark.node.Heading;
import org.commonmark.node.Image;
import org.commonmark.node.Link;
import org.commonmark.node.Text;
import org.commonmark.parser.Parser;

/** Where a page's links and images lead, and the anchors that GitHub gives its headings. */
final class MarkdownPage extends AbstractVisitor {
    final List<String> links = new ArrayList<>();
    final Set<String> anchors = new HashSet<>();

    private final StringBuilder textOfHeading = new StringBuilder();

    private MarkdownPage() {}

    static MarkdownPage parse(String markdown) {
        MarkdownPage page = new MarkdownPage();
        Parser.builder().build().parse(markdown).accept(page);
        return page;
    }

    @Override
    public void visit(Link link) {
        links.add(link.getDestination());
        visitChildren(link);
    }

    @Override
    public void visit(Image image) {
        links.add(image.getDestination());
    }

    @Override
    public void visit(Text text) {
        textOfHeading.append(text.getLiteral());
    }

    @Override
    public void visit(Code code) {
        textOfHeading.append(code.getLiteral());
    }

    @Override
    public void visit(Heading heading) {
        textOfHeading.setLength(0);
        visitChildren(heading);
        String name = textOfHeading
                .toString()
                .toLowerCase(Locale.ROOT)
                .replaceAll("[^\\p{L}\\p{N} _-]", "")
                .replace(' ', '-');
        String anchor = name;
        for (int repeat = 1; !anchors.add(anchor); repeat++) {
            anchor = name + "-" + repeat;
        }
    }
}

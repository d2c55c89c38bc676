package android.os;

import static java.nio.charset.StandardCharsets.UTF_8;
import static javax.xml.stream.XMLStreamConstants.START_ELEMENT;

import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.io.StringReader;
import java.lang.reflect.Array;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;
import javax.xml.stream.XMLInputFactory;
import javax.xml.stream.XMLStreamException;
import javax.xml.stream.XMLStreamReader;
import org.jspecify.annotations.NullMarked;
import org.jspecify.annotations.Nullable;

/** A {@link PersistableBundle} as XML: an element for each entry, named for the type of its value. */
@NullMarked
final class PersistableBundleXml {
    private static final String NESTED = "pbundle_as_map";
    private static final String ARRAY = "-array";

    private record Kind(String tag, Class<?> boxed, Class<?> item, Function<String, Object> parser) {}

    private static final List<Kind> KINDS = List.of(
            new Kind("int", Integer.class, int.class, Integer::valueOf),
            new Kind("long", Long.class, long.class, Long::valueOf),
            new Kind("double", Double.class, double.class, Double::valueOf),
            new Kind("boolean", Boolean.class, boolean.class, Boolean::valueOf),
            new Kind("string", String.class, String.class, text -> text));

    private PersistableBundleXml() {}

    static void write(PersistableBundle bundle, OutputStream out) throws IOException {
        out.write(("<bundle>\n" + entries(bundle) + "</bundle>\n").getBytes(UTF_8));
        out.flush();
    }

    private static String entries(PersistableBundle bundle) throws IOException {
        StringBuilder xml = new StringBuilder();
        for (String key : bundle.keySet()) {
            xml.append(entry(attribute("name", key), bundle.get(key)));
        }
        return xml.toString();
    }

    private static String entry(String name, @Nullable Object value) throws IOException {
        if (value == null) {
            return element("null", name, "");
        } else if (value instanceof PersistableBundle nested) {
            return element(NESTED, name, entries(nested));
        } else if (value instanceof String text) {
            return element("string", name, escape(text));
        }
        for (Kind kind : KINDS) {
            if (kind.boxed().isInstance(value)) {
                return element(kind.tag(), name + attribute("value", value), "");
            } else if (kind.item() == value.getClass().getComponentType()) {
                StringBuilder items = new StringBuilder();
                for (int i = 0; i < Array.getLength(value); i++) {
                    items.append(element("item", attribute("value", Array.get(value, i)), ""));
                }
                return element(kind.tag() + ARRAY, name + attribute("num", Array.getLength(value)), items.toString());
            }
        }
        throw new IOException(
                "A PersistableBundle cannot hold a " + value.getClass().getName());
    }

    private static String element(String tag, String attributes, String content) {
        return "<" + tag + attributes + (content.isEmpty() ? " />\n" : ">" + content + "</" + tag + ">\n");
    }

    private static String attribute(String name, @Nullable Object value) {
        return value == null ? "" : " " + name + "=\"" + escape(value.toString()) + "\"";
    }

    /** The JDK's writer leaves line breaks in an attribute as they are, and a parser turns those into spaces. */
    private static String escape(String text) {
        StringBuilder escaped = new StringBuilder();
        text.codePoints().forEach(c -> {
            boolean special = c < ' ' || "<>&\"".indexOf(c) >= 0;
            escaped.append(special ? "&#" + c + ";" : Character.toString(c));
        });
        return escaped.toString();
    }

    static PersistableBundle read(InputStream in) throws IOException {
        XMLInputFactory factory = XMLInputFactory.newDefaultFactory();
        factory.setProperty(XMLInputFactory.SUPPORT_DTD, false);
        // Android writes control characters as references, which only XML 1.1 allows.
        String body = new String(in.readAllBytes(), UTF_8).replaceFirst("^<\\?xml[^>]*>", "");
        if (body.isBlank()) {
            return new PersistableBundle();
        }
        try {
            XMLStreamReader xml = factory.createXMLStreamReader(new StringReader("<?xml version='1.1'?>" + body));
            xml.nextTag();
            return readEntries(xml);
        } catch (XMLStreamException | IllegalArgumentException e) {
            throw new IOException("Not the XML of a PersistableBundle: " + e.getMessage(), e);
        }
    }

    private static PersistableBundle readEntries(XMLStreamReader xml) throws XMLStreamException {
        PersistableBundle bundle = new PersistableBundle();
        while (xml.nextTag() == START_ELEMENT) {
            bundle.putObject(xml.getAttributeValue(null, "name"), readValue(xml));
        }
        return bundle;
    }

    private static @Nullable Object readValue(XMLStreamReader xml) throws XMLStreamException {
        String tag = xml.getLocalName();
        return switch (tag) {
            case NESTED -> readEntries(xml);
            case "string" -> xml.getElementText();
            case "null" -> readAttribute(xml, text -> text);
            default -> {
                Kind kind = KINDS.stream()
                        .filter(each -> tag.equals(each.tag()) || tag.equals(each.tag() + ARRAY))
                        .findFirst()
                        .orElseThrow(() -> new IllegalArgumentException("unknown element " + tag));
                yield tag.endsWith(ARRAY) ? readArray(xml, kind) : readAttribute(xml, kind.parser());
            }
        };
    }

    private static Object readArray(XMLStreamReader xml, Kind kind) throws XMLStreamException {
        List<@Nullable Object> items = new ArrayList<>();
        while (xml.nextTag() == START_ELEMENT) {
            Object item = readAttribute(xml, kind.parser());
            if (item == null && kind.item().isPrimitive()) {
                throw new IllegalArgumentException("an item has no value");
            }
            items.add(item);
        }
        Object array = Array.newInstance(kind.item(), items.size());
        for (int i = 0; i < items.size(); i++) {
            Array.set(array, i, items.get(i));
        }
        return array;
    }

    private static @Nullable Object readAttribute(XMLStreamReader xml, Function<String, Object> parser)
            throws XMLStreamException {
        String text = xml.getAttributeValue(null, "value");
        xml.getElementText();
        return text == null ? null : parser.apply(text);
    }
}

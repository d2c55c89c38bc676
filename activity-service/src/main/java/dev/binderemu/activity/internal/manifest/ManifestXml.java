package dev.binderemu.activity.internal.manifest;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Deque;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import javax.xml.XMLConstants;
import javax.xml.parsers.ParserConfigurationException;
import javax.xml.parsers.SAXParser;
import javax.xml.parsers.SAXParserFactory;
import org.jspecify.annotations.Nullable;
import org.xml.sax.Attributes;
import org.xml.sax.Locator;
import org.xml.sax.SAXException;
import org.xml.sax.SAXParseException;
import org.xml.sax.ext.DefaultHandler2;
import org.xml.sax.ext.Locator2;

/** Parses a manifest's bytes into elements. A manifest is data, so it can make the parser read nothing else. */
final class ManifestXml extends DefaultHandler2 {
    static final int MAX_BYTES = ManifestReader.MAX_BYTES;

    private static final Map<String, String> PREFIXES = Map.of(
            "",
            "",
            "http://schemas.android.com/apk/res/android",
            "android:",
            "http://schemas.android.com/tools",
            "tools:");
    private static final byte[] COMPILED_XML = {3, 0, 8, 0};
    private static final byte[] ZIP = {'P', 'K', 3, 4};

    private final byte[] bytes;
    private final String file;
    private final List<ManifestElement> roots = new ArrayList<>();
    private final Deque<ManifestElement> open = new ArrayDeque<>();
    private List<String> lines = List.of();
    private @Nullable Locator2 locator;
    private int previousTagLine = 1;

    private ManifestXml(byte[] bytes, String file) {
        this.bytes = bytes;
        this.file = file;
    }

    static ManifestElement parse(byte[] bytes, String file) {
        ManifestLocation start = new ManifestLocation(file, 1);
        if (bytes.length > MAX_BYTES) {
            throw start.mistake("the manifest has " + bytes.length + " bytes, and the limit is " + MAX_BYTES);
        }
        if (bytes.length == 0) {
            throw start.mistake("the manifest is empty");
        }
        byte[] magic = Arrays.copyOf(bytes, 4);
        if (Arrays.equals(magic, COMPILED_XML) || Arrays.equals(magic, ZIP)) {
            throw start.mistake("this is a compiled manifest or an archive; give the AndroidManifest.xml as text");
        }
        ManifestXml handler = new ManifestXml(bytes, file);
        try {
            SAXParserFactory factory = SAXParserFactory.newDefaultNSInstance();
            factory.setFeature(XMLConstants.FEATURE_SECURE_PROCESSING, true);
            SAXParser parser = factory.newSAXParser();
            parser.setProperty(XMLConstants.ACCESS_EXTERNAL_DTD, "");
            parser.setProperty("http://xml.org/sax/properties/lexical-handler", handler);
            parser.parse(new ByteArrayInputStream(bytes), handler);
        } catch (SAXParseException e) {
            throw new ManifestLocation(file, Math.max(1, e.getLineNumber()))
                    .mistake("malformed XML: " + e.getMessage());
        } catch (IOException e) {
            throw start.mistake("the manifest's encoding cannot be read: " + e.getMessage());
        } catch (ParserConfigurationException | SAXException e) {
            throw new IllegalStateException("The JDK's XML parser cannot be set up", e);
        }
        return handler.roots.get(0);
    }

    @Override
    public void setDocumentLocator(Locator given) {
        locator = (Locator2) given;
    }

    /** The parser calls this before it reads any declaration of the DTD, so no entity is ever defined. */
    @Override
    public void startDTD(String name, @Nullable String publicId, @Nullable String systemId) {
        throw new ManifestLocation(file, Objects.requireNonNull(locator).getLineNumber())
                .mistake("a manifest may not have a DOCTYPE");
    }

    @Override
    public void startElement(String uri, String localName, String qualifiedName, Attributes given) {
        Locator2 position = Objects.requireNonNull(locator);
        if (lines.isEmpty()) {
            String encoding = position.getEncoding();
            lines = new String(
                            bytes, Charset.isSupported(encoding) ? Charset.forName(encoding) : StandardCharsets.UTF_8)
                    .lines()
                    .toList();
        }
        Map<String, String> attributes = new HashMap<>();
        for (int i = 0; i < given.getLength(); i++) {
            String prefix = PREFIXES.get(given.getURI(i));
            if (prefix != null) {
                attributes.put(prefix + given.getLocalName(i), given.getValue(i));
            }
        }
        // The parser tells where a start tag ends. It began on the nearest line above that has its name.
        int last = Math.min(position.getLineNumber(), lines.size());
        int first = last;
        while (first > previousTagLine && !lines.get(first - 1).contains("<" + qualifiedName)) {
            first--;
        }
        previousTagLine = last;
        ManifestElement element = new ManifestElement(
                qualifiedName,
                attributes,
                new ArrayList<>(),
                new ManifestLocation(file, first),
                lines.subList(first - 1, last));
        (open.isEmpty() ? roots : open.element().children()).add(element);
        open.push(element);
    }

    @Override
    public void endElement(String uri, String localName, String qualifiedName) {
        open.pop();
    }
}

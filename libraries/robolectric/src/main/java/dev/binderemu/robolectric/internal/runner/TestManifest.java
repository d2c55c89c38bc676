package dev.binderemu.robolectric.internal.runner;

import static java.util.Objects.requireNonNull;

import dev.binderemu.robolectric.internal.bridge.TestPlan;
import java.io.IOException;
import java.io.StringReader;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashSet;
import java.util.List;
import java.util.Properties;
import java.util.Set;
import java.util.regex.Matcher;
import javax.xml.XMLConstants;
import javax.xml.parsers.DocumentBuilderFactory;
import javax.xml.parsers.ParserConfigurationException;
import org.jspecify.annotations.Nullable;
import org.w3c.dom.Document;
import org.w3c.dom.Element;
import org.w3c.dom.NodeList;
import org.xml.sax.InputSource;
import org.xml.sax.SAXException;

/**
 * The manifest of the app under test.
 *
 * @param name the file as the user knows it
 * @param remoteProcesses how many processes its services have beside the main one
 */
record TestManifest(String name, String text, String packageName, int remoteProcesses, boolean namesSdk) {
    static final String PROPERTY = "binder.manifest";
    static final String GRADLE_KEY = "android_merged_manifest";

    private static final String PACKAGE_PROPERTY = "binder.package";
    private static final Path USUAL = Path.of("src", "main", "AndroidManifest.xml");
    private static final String ANDROID = "http://schemas.android.com/apk/res/android";

    /** The oldest SDK that the runner supports. Robolectric would choose its own oldest for a manifest that names none. */
    static final int OLDEST_SDK = 34;

    /** @param configured what {@code @Config(manifest = …)} names, if it does */
    static TestManifest locate(Class<?> testClass, @Nullable Path configured, @Nullable Properties gradle) {
        String merged = gradle == null ? null : gradle.getProperty(GRADLE_KEY);
        String named = merged == null ? System.getProperty(PROPERTY) : merged;
        Path file =
                configured != null ? configured : named != null ? Path.of(named) : Files.exists(USUAL) ? USUAL : null;
        String usualPackage = System.getProperty(PACKAGE_PROPERTY, testClass.getPackageName());
        try {
            return file == null
                    ? parse(
                            "AndroidManifest.xml",
                            "<manifest package='org.robolectric.default'><application/></manifest>",
                            usualPackage)
                    : parse(file.toString(), Files.readString(file), usualPackage);
        } catch (IOException | SAXException | ParserConfigurationException e) {
            throw new IllegalArgumentException(
                    "Cannot read the manifest " + requireNonNull(file).toAbsolutePath() + " (" + e + ").", e);
        }
    }

    static TestManifest of(TestPlan plan) {
        try {
            return parse(plan.manifestName(), plan.manifest(), plan.packageName());
        } catch (IOException | SAXException | ParserConfigurationException e) {
            throw new IllegalStateException(e);
        }
    }

    private static TestManifest parse(String name, String text, String usualPackage)
            throws IOException, SAXException, ParserConfigurationException {
        DocumentBuilderFactory factory = DocumentBuilderFactory.newDefaultNSInstance();
        factory.setFeature(XMLConstants.FEATURE_SECURE_PROCESSING, true);
        Document document =
                factory.newDocumentBuilder().parse(new InputSource(new StringReader(text.replace("\uFEFF", ""))));
        String written = document.getDocumentElement().getAttribute("package");
        String packageName = written.isEmpty() ? usualPackage : written;
        Set<String> processes = new HashSet<>();
        NodeList services = document.getElementsByTagName("service");
        for (int index = 0; index < services.getLength(); index++) {
            Element service = (Element) services.item(index);
            boolean isolated =
                    service.getAttributeNS(ANDROID, "isolatedProcess").equals("true");
            processes.add(service.getAttributeNS(ANDROID, isolated ? "name" : "process"));
        }
        processes.removeAll(List.of("", packageName));
        boolean namesSdk = document.getElementsByTagName("uses-sdk").item(0) instanceof Element sdk
                && sdk.hasAttributeNS(ANDROID, "targetSdkVersion");
        return new TestManifest(name, text, packageName, processes.size(), namesSdk);
    }

    /** What Gradle's merging would have made of the text, as far as Robolectric cares. */
    String merged() {
        String filled = text.replace("${applicationId}", packageName);
        String sdk = "<uses-sdk xmlns:android='" + ANDROID + "' android:targetSdkVersion='" + OLDEST_SDK + "'/>";
        return namesSdk ? filled : filled.replaceFirst("<manifest\\b[^>]*[^/]>", "$0" + Matcher.quoteReplacement(sdk));
    }
}

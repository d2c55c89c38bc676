package dev.binderemu.activity.internal.manifest;

import java.util.List;
import java.util.Map;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * An element of a manifest, as it was written.
 *
 * @param attributes by name, with the prefixes {@code android:} and {@code tools:} whichever ones the file uses
 * @param startTag the lines of the start tag, of which the first is at {@code location}
 */
record ManifestElement(
        String name,
        Map<String, String> attributes,
        List<ManifestElement> children,
        ManifestLocation location,
        List<String> startTag) {

    /** The children with one of these names, without those that Gradle's merger is told to remove. */
    List<ManifestElement> children(String... names) {
        return children.stream()
                .filter(child -> List.of(names).contains(child.name))
                .filter(child ->
                        !child.attributes.getOrDefault("tools:node", "").startsWith("remove"))
                .toList();
    }

    /** An attribute in Android's namespace. */
    @Nullable
    String android(String attribute) {
        String name = "android:" + attribute;
        boolean removed = List.of(attributes.getOrDefault("tools:remove", "").split("[,\\s]+"))
                .contains(name);
        return removed ? null : attributes.get(name);
    }

    /** Whether the element only adjusts one that a library's manifest declares in full. */
    boolean adjustsLibrary() {
        return Stream.of("tools:node", "tools:replace", "tools:remove").anyMatch(attributes::containsKey);
    }

    ManifestLocation locationOf(String attribute) {
        Pattern written = Pattern.compile("\\b" + attribute + "\\s*=");
        for (int i = 0; i < startTag.size(); i++) {
            if (written.matcher(startTag.get(i)).find()) {
                return new ManifestLocation(location.file(), location.line() + i);
            }
        }
        return location;
    }
}

package dev.binderemu.activity.internal.manifest;

import android.content.IntentFilter;
import android.os.PatternMatcher;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.function.ObjIntConsumer;

/** Reads a component's {@code <intent-filter>} elements. */
final class IntentFilterReader {
    /** The endings of attributes such as {@code pathPrefix}, in the order in which Android adds their patterns. */
    private static final List<Map.Entry<String, Integer>> PATTERNS = List.of(
            Map.entry("", PatternMatcher.PATTERN_LITERAL),
            Map.entry("Prefix", PatternMatcher.PATTERN_PREFIX),
            Map.entry("Pattern", PatternMatcher.PATTERN_SIMPLE_GLOB),
            Map.entry("AdvancedPattern", PatternMatcher.PATTERN_ADVANCED_GLOB),
            Map.entry("Suffix", PatternMatcher.PATTERN_SUFFIX));

    private final AttributeValues values;

    IntentFilterReader(AttributeValues values) {
        this.values = values;
    }

    List<IntentFilter> read(ManifestElement component) {
        List<IntentFilter> filters = new ArrayList<>();
        for (ManifestElement element : component.children("intent-filter")) {
            IntentFilter filter = new IntentFilter();
            filter.setPriority(values.number(element, "priority", 0));
            element.children("action").forEach(action -> filter.addAction(values.required(action, "name")));
            element.children("category").forEach(category -> filter.addCategory(values.required(category, "name")));
            element.children("data").forEach(data -> addData(filter, data));
            if (filter.countActions() == 0) {
                values.warn(element.location(), "an <intent-filter> without an <action> is ignored, as on Android");
            } else {
                filters.add(filter);
            }
        }
        return List.copyOf(filters);
    }

    private void addData(IntentFilter filter, ManifestElement data) {
        String type = values.text(data, "mimeType");
        if (type != null) {
            try {
                filter.addDataType(
                        AttributeValues.isUnresolved(type) && !type.contains("/") ? "unresolved/" + type : type);
            } catch (IntentFilter.MalformedMimeTypeException e) {
                throw AttributeValues.mistake(data, "mimeType", "must have the form type/subtype");
            }
        }
        String scheme = values.text(data, "scheme");
        if (scheme != null) {
            filter.addDataScheme(scheme);
        }
        String host = values.text(data, "host");
        if (host != null) {
            int port = values.number(data, "port", -1);
            filter.addDataAuthority(host, port < 0 ? null : Integer.toString(port));
        }
        addPatterns(data, "ssp", filter::addDataSchemeSpecificPart);
        addPatterns(data, "path", filter::addDataPath);
    }

    void addPatterns(ManifestElement element, String prefix, ObjIntConsumer<String> target) {
        for (Map.Entry<String, Integer> kind : PATTERNS) {
            String attribute = prefix + kind.getKey();
            String pattern = values.text(element, attribute);
            if (pattern != null) {
                try {
                    target.accept(pattern, kind.getValue());
                } catch (IllegalArgumentException e) {
                    throw AttributeValues.mistake(element, attribute, "is not a pattern: " + e.getMessage());
                }
            }
        }
    }
}

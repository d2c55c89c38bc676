package dev.binderemu.activity.internal.manifest;

import android.os.Bundle;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import javax.lang.model.SourceVersion;
import org.jspecify.annotations.Nullable;

/** Reads attributes as Gradle and aapt would, as far as that is possible without the app's build and resources. */
final class AttributeValues {
    private static final Pattern NAME = Pattern.compile("[A-Za-z]\\w*+(?:\\.[A-Za-z]\\w*+)*+");
    private static final Pattern INTEGER = Pattern.compile("-?\\d{1,10}|0[xX]\\p{XDigit}{1,8}");
    private static final Pattern DECIMAL = Pattern.compile("[-+]?(\\d++\\.?\\d*+|\\.\\d++)([eE][-+]?\\d++)?");
    private static final Pattern ESCAPE = Pattern.compile("\\\\(u\\p{XDigit}{4}|.)");

    private final String packageName;
    private final String namespace;
    private final Set<String> warnings = new LinkedHashSet<>();

    /** Relative class names begin with {@code namespace}, which an application id does not change. */
    AttributeValues(String packageName, String namespace) {
        this.packageName = packageName;
        this.namespace = namespace;
    }

    static boolean isName(String text) {
        return NAME.matcher(text).matches();
    }

    /** Whether only the app's build knows the value. */
    static boolean isUnresolved(String value) {
        return value.startsWith("@") || value.startsWith("?") || value.contains("${");
    }

    String packageName() {
        return packageName;
    }

    List<String> warnings() {
        return List.copyOf(warnings);
    }

    void warn(ManifestLocation location, String text) {
        warnings.add(location + ": " + text);
    }

    /** For a value that IPC does not depend on, so an unresolved one needs no warning. */
    @Nullable
    String description(ManifestElement element, String attribute) {
        String value = element.android(attribute);
        if (value == null) {
            return null;
        }
        String filled = value.replace("${applicationId}", packageName).replace("${packageName}", namespace);
        return ESCAPE.matcher(filled).replaceAll(escape -> Matcher.quoteReplacement(unescape(escape.group(1))));
    }

    private static String unescape(String escape) {
        return switch (escape) {
            case "n" -> "\n";
            case "t" -> "\t";
            default -> escape.length() == 5 ? Character.toString(Integer.parseInt(escape.substring(1), 16)) : escape;
        };
    }

    @Nullable
    String text(ManifestElement element, String attribute) {
        String value = description(element, attribute);
        if (value != null && isUnresolved(value)) {
            warnUnresolved(element, attribute, "kept as it is written");
        }
        return value;
    }

    String required(ManifestElement element, String attribute) {
        String value = text(element, attribute);
        if (value == null || value.isBlank()) {
            String hint =
                    element.attributes().containsKey(attribute) ? "; its \"" + attribute + "\" lacks the prefix" : "";
            throw element.location().mistake("<" + element.name() + "> needs android:" + attribute + hint);
        }
        return value;
    }

    boolean flag(ManifestElement element, String attribute, boolean fallback) {
        String value = element.android(attribute);
        if (value == null) {
            return fallback;
        }
        if (isUnresolved(value.strip())) {
            warnUnresolved(element, attribute, "taken as " + fallback);
            return fallback;
        }
        Boolean flag = asBoolean(value.strip());
        if (flag == null) {
            throw mistake(element, attribute, "must be true or false");
        }
        return flag;
    }

    int number(ManifestElement element, String attribute, int fallback) {
        String value = element.android(attribute);
        if (value == null) {
            return fallback;
        }
        if (isUnresolved(value.strip())) {
            warnUnresolved(element, attribute, "taken as " + fallback);
            return fallback;
        }
        Integer number = asInteger(value.strip());
        if (number == null) {
            throw mistake(element, attribute, "must be a whole number of 32 bits");
        }
        return number;
    }

    String className(ManifestElement element) {
        String name = required(element, "name").strip();
        if (isUnresolved(name)) {
            return name;
        }
        String full = name.startsWith(".") ? namespace + name : name.contains(".") ? name : namespace + "." + name;
        if (!SourceVersion.isIdentifier(full.replace('.', '_')) || full.contains("..") || full.endsWith(".")) {
            throw mistake(element, "name", "is not the name of a class");
        }
        return full;
    }

    String process(ManifestElement element, String inherited) {
        String name = text(element, "process");
        if (name == null || name.isEmpty()) {
            return inherited;
        }
        boolean own = name.startsWith(":");
        boolean valid = own
                ? isName(name.substring(name.startsWith(":.") ? 2 : 1))
                : name.equals("system") || (name.contains(".") && isName(name.substring(name.startsWith(".") ? 1 : 0)));
        if (!valid && !isUnresolved(name)) {
            throw mistake(element, "process", "must be a name such as \":remote\" or \"com.example.shared\"");
        }
        return own ? packageName + name : name;
    }

    /** An empty permission lifts the one that would be inherited. */
    @Nullable
    String permission(ManifestElement element, String attribute, @Nullable String inherited) {
        String name = text(element, attribute);
        if (name == null) {
            return inherited;
        }
        return name.isEmpty() ? null : name;
    }

    /** The {@code <meta-data>} children, each with the type that aapt gives its value. */
    @Nullable
    Bundle metaData(ManifestElement parent) {
        Bundle data = new Bundle();
        for (ManifestElement element : parent.children("meta-data")) {
            String name = required(element, "name");
            String value = description(element, "value");
            if (element.android("resource") != null) {
                data.putInt(name, 0);
            } else if (value != null) {
                put(data, name, value);
            } else if (!element.adjustsLibrary()) {
                throw element.location().mistake("<meta-data> needs android:value or android:resource");
            }
        }
        return data.isEmpty() ? null : data;
    }

    private static void put(Bundle data, String name, String value) {
        Boolean flag = asBoolean(value);
        Integer number = asInteger(value);
        if (flag != null) {
            data.putBoolean(name, flag);
        } else if (number != null) {
            data.putInt(name, number);
        } else if (DECIMAL.matcher(value).matches()) {
            data.putFloat(name, Float.parseFloat(value));
        } else {
            data.putString(name, value);
        }
    }

    private static @Nullable Boolean asBoolean(String value) {
        return switch (value) {
            case "true", "True", "TRUE" -> true;
            case "false", "False", "FALSE" -> false;
            default -> null;
        };
    }

    static @Nullable Integer asInteger(@Nullable String value) {
        if (value == null || !INTEGER.matcher(value).matches()) {
            return null;
        }
        if (value.regionMatches(true, 0, "0x", 0, 2)) {
            return Integer.parseUnsignedInt(value.substring(2), 16);
        }
        long number = Long.parseLong(value);
        return number == (int) number ? Integer.valueOf((int) number) : null;
    }

    static IllegalArgumentException mistake(ManifestElement element, String attribute, String cause) {
        return element.locationOf(attribute).mistake(quote(element, attribute) + " " + cause);
    }

    void warnUnresolved(ManifestElement element, String attribute, String outcome) {
        warn(
                element.locationOf(attribute),
                quote(element, attribute) + " is known only to the app's build, and is " + outcome);
    }

    private static String quote(ManifestElement element, String attribute) {
        return "android:" + attribute + "=\"" + element.android(attribute) + "\"";
    }
}

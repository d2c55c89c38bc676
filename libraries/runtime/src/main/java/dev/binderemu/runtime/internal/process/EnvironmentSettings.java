package dev.binderemu.runtime.internal.process;

import dev.binderemu.runtime.ProcessState;
import java.io.File;
import java.time.Duration;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Properties;
import java.util.TreeMap;
import org.jspecify.annotations.Nullable;

/** A process's settings in {@code binder.*} system properties and {@code BINDER_*} variables. Properties win. */
public final class EnvironmentSettings {
    private static final String PROPERTY = "binder.";
    private static final String VARIABLE = "BINDER_";
    private static final String ENDPOINT_OF = "endpoint.";

    /** By the property's name without its prefix. Sorted, so that a context's own endpoint follows the general one. */
    private final Map<String, Setting> settings = new TreeMap<>();

    private record Setting(String source, String value) {}

    EnvironmentSettings(Map<String, String> variables, Properties properties) {
        for (Map.Entry<String, String> variable : variables.entrySet()) {
            if (variable.getKey().startsWith(VARIABLE)) {
                add(keyOf(variable.getKey()), variable.getKey(), variable.getValue());
            }
        }
        for (String property : properties.stringPropertyNames()) {
            if (property.startsWith(PROPERTY)) {
                add(property.substring(PROPERTY.length()), property, properties.getProperty(property));
            }
        }
    }

    public static EnvironmentSettings ofJvm() {
        return new EnvironmentSettings(System.getenv(), System.getProperties());
    }

    private static String keyOf(String variable) {
        String name = variable.substring(VARIABLE.length()).toLowerCase(Locale.ROOT);
        return name.startsWith("endpoint_")
                ? ENDPOINT_OF + name.substring(ENDPOINT_OF.length())
                : name.replace('_', '-');
    }

    private void add(String key, String source, @Nullable String value) {
        if (value != null && !value.isBlank()) {
            settings.put(key, new Setting(source, value.strip()));
        }
    }

    public void applyTo(ProcessState.Builder builder) {
        Optional.ofNullable(strict()).ifPresent(builder::strict);
        for (Map.Entry<String, Setting> setting : settings.entrySet()) {
            try {
                apply(builder, setting.getKey(), setting.getValue().value());
            } catch (IllegalArgumentException e) {
                throw new IllegalArgumentException(setting.getValue().source() + " is not valid: " + e.getMessage(), e);
            }
        }
    }

    private void apply(ProcessState.Builder builder, String key, String value) {
        switch (key) {
            case "context" -> builder.defaultContext(value);
            case "endpoint" -> builder.endpoint(defaultContext(), value);
            case "credential" -> builder.credential(value);
            case "name" -> builder.name(value);
            case "max-threads" -> builder.maxThreads(number(value));
            case "transport" -> builder.sharedMemory(allowsSharedMemory(value));
            case "silence-timeout" -> builder.silenceTimeout(duration(value));
            default -> {
                if (key.startsWith(ENDPOINT_OF)) {
                    builder.endpoint(key.substring(ENDPOINT_OF.length()), value);
                }
            }
        }
    }

    /** What {@code binder.strict} says, or null if it is not set. */
    public @Nullable Boolean strict() {
        Setting strict = settings.get("strict");
        if (strict == null) {
            return null;
        }
        return switch (strict.value().toLowerCase(Locale.ROOT)) {
            case "true", "1" -> true;
            case "false", "0" -> false;
            default ->
                throw new IllegalArgumentException(
                        strict.source() + " is not valid: '" + strict.value() + "' is neither true nor false");
        };
    }

    private String defaultContext() {
        Setting context = settings.get("context");
        return context == null ? "binder" : context.value();
    }

    private static boolean allowsSharedMemory(String transport) {
        if (!transport.equalsIgnoreCase("auto") && !transport.equalsIgnoreCase("tcp")) {
            throw new IllegalArgumentException("'" + transport + "' is neither auto nor tcp");
        }
        return transport.equalsIgnoreCase("auto");
    }

    private static Duration duration(String text) {
        if (text.endsWith("ms")) {
            return Duration.ofMillis(number(text.substring(0, text.length() - 2)));
        }
        if (text.endsWith("s") || text.endsWith("m")) {
            int count = number(text.substring(0, text.length() - 1));
            return text.endsWith("s") ? Duration.ofSeconds(count) : Duration.ofMinutes(count);
        }
        throw new IllegalArgumentException("'" + text + "' needs a unit, as in 500ms, 20s or 2m");
    }

    private static int number(String text) {
        try {
            return Integer.parseInt(text.strip());
        } catch (NumberFormatException e) {
            throw new IllegalArgumentException("'" + text + "' is not a whole number", e);
        }
    }

    /** The JVM's main class or jar, without its arguments, which may be private. */
    public static String mainName() {
        String command = Objects.requireNonNullElse(System.getProperty("sun.java.command"), "");
        int space = command.indexOf(' ');
        String main = space < 0 ? command : command.substring(0, space);
        return main.isEmpty() ? "java" : main.substring(main.lastIndexOf(File.separatorChar) + 1);
    }
}
